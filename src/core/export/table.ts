import { cached } from '../cache.js';
import type { Lane } from '../figure.js';
import type { TokenValue } from '../format/expression.js';
import type { Channel } from '../series/spec.js';

export type Cell = TokenValue | undefined;

/** What a chart plots, as rows that are made when asked for. */
export interface PlottedTable {
  headers: string[];
  length: number;
  row(index: number): Cell[];
}

const TOKENS: [Channel, token: string][] = [
  ['x', 'X'],
  ['y', 'Y'],
  ['z', 'Z'],
  ['yOpen', 'OPEN'],
  ['yHigh', 'HIGH'],
  ['yLow', 'LOW'],
  ['yClose', 'CLOSE'],
  ['size', 'BUBBLESIZE'],
  ['label', 'LABEL'],
];

/** The header of each token that a lane has values for. */
function fieldsOf(lane: Lane): Map<string, string> {
  const { columns = {} } = lane;
  const hit = lane.hitAt(0) ?? lane.hitAt(lane.length - 1);
  if (hit?.lat !== undefined) {
    const fields = Object.entries({ LABEL: columns.label?.name, lat: 'lat', lon: 'lon', Z: columns.z?.name });
    return new Map(fields.filter(([, header]) => header) as [string, string][]);
  }
  const has = (channel: Channel): unknown =>
    channel === 'label'
      ? columns.label && columns.label.name !== columns.x?.name
      : (columns[channel] ??
        (channel === 'x' ||
          (channel === 'y' && !columns.yClose) ||
          (channel === 'z' && hit?.z !== undefined)));
  return new Map(
    TOKENS.filter(([channel]) => has(channel)).map(([channel, token]) => [
      token,
      columns[channel]?.name ?? channel,
    ]),
  );
}

function cellsOf(lane: Lane, position: number, names: string[]): Cell[] {
  const tokens = lane.tokens(position);
  return names.map((name) =>
    name === 'lat' || name === 'lon' ? { value: lane.hitAt(position)?.[name] } : tokens(name),
  );
}

/** One row for each x and one column for each series. An x that a series repeats gets more rows. */
function joined(lanes: Lane[], xHeader: string): PlottedTable {
  const rowsAt = new Map<unknown, { x: Cell; positions: number[] }[]>();
  lanes.forEach((lane, at) => {
    const seen = new Map<unknown, number>();
    for (let position = 0; position < lane.length; position++) {
      const x = lane.tokens(position)('X');
      const repeat = seen.get(x?.value) ?? 0;
      seen.set(x?.value, repeat + 1);
      (cached(rowsAt, x?.value, () => [])[repeat] ??= { x, positions: [] }).positions[at] = position;
    }
  });
  const rows = [...rowsAt.values()].flat();
  // Categories keep their order; only what a later series adds to a continuous x needs sorting in.
  if (lanes.every((lane) => typeof lane.hitAt(0)?.x !== 'string')) {
    rows.sort((a, b) => Number(a.x?.value) - Number(b.x?.value));
  }
  return {
    headers: [xHeader, ...lanes.map((lane) => lane.name)],
    length: rows.length,
    row(index) {
      const { x, positions } = rows[index];
      return [x, ...lanes.map((lane, at) => (at in positions ? lane.tokens(positions[at])('Y') : undefined))];
    },
  };
}

/**
 * Series with just x and y lie side by side, joined on x. Others, and more than `joinLimit` points, lie one
 * below the other, with their name in the first column.
 */
export function plottedTable(all: Lane[], joinLimit = Infinity): PlottedTable {
  const lanes = all.filter((lane) => lane.length);
  const fields = new Map(lanes.flatMap((lane) => [...fieldsOf(lane)]));
  const names = [...fields.keys()];
  const length = lanes.reduce((sum, lane) => sum + lane.length, 0);
  const isPlain = names.join() === 'X,Y';
  if (isPlain && lanes.length > 1 && length <= joinLimit) return joined(lanes, fields.get('X')!);
  const isSeveral = lanes.length > 1;
  if (isSeveral && fields.has('Y')) fields.set('Y', 'y');
  else if (isPlain) fields.set('Y', lanes[0].name);
  return {
    headers: [...(isSeveral ? ['series'] : []), ...fields.values()],
    length,
    row(index) {
      let at = 0;
      while (index >= lanes[at].length) index -= lanes[at++].length;
      return [...(isSeveral ? [{ value: lanes[at].name }] : []), ...cellsOf(lanes[at], index, names)];
    },
  };
}
