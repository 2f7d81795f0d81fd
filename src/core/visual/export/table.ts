import { cached } from '../../base/cache.js';
import type { Lane } from '../figure.js';
import type { AxisToken } from '../scale/scale.js';
import type { Channel } from '../series/channels.js';

export type Cell = AxisToken | undefined;

/** What a chart plots, as rows that are made when asked for. */
export interface PlottedTable {
  headers: string[];
  length: number;
  row(index: number): Cell[];
}

const TOKENS: [Channel, token: string][] = [
  ['x', 'X'],
  ['x2', 'X2'],
  ['y', 'Y'],
  ['y2', 'Y2'],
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
  if (lane.fields) return new Map(Object.entries(lane.fields));
  const { columns = {} } = lane;
  const hit = lane.hitAt(0) ?? lane.hitAt(lane.length - 1);
  if (hit?.lat !== undefined) {
    const fields = Object.entries({
      LABEL: columns.label?.name,
      lat: 'lat',
      lon: 'lon',
      Y2: columns.y2 && 'lat2',
      X2: columns.x2 && 'lon2',
      Z: columns.z?.name,
      BUBBLESIZE: columns.size?.name !== columns.z?.name && columns.size?.name,
    });
    return new Map(fields.filter(([, header]) => header) as [string, string][]);
  }
  const has = (channel: Channel): unknown =>
    channel === 'label'
      ? columns.label && columns.label.name !== columns.x?.name
      : channel[1] === '2'
        ? lane.tokens(0)(channel.toUpperCase())
        : (columns[channel] ??
          (channel === 'x' ||
            (channel === 'y' && !columns.yClose) ||
            (channel === 'z' && hit?.z !== undefined)));
  return new Map(
    TOKENS.filter(([channel]) => has(channel)).map(([channel, token]) => [
      token,
      columns[channel]?.name.replace(/^\$[A-Z]+$/, '') || channel,
    ]),
  );
}

function cellsOf(lane: Lane, position: number, names: string[]): Cell[] {
  const tokens = lane.tokens(position);
  return names.map((name) =>
    name === 'lat' || name === 'lon' ? { value: lane.hitAt(position)?.[name] } : tokens(name),
  );
}

/**
 * One row for each x and one column for each series. An x that a series repeats gets more rows. Nothing when
 * that would lose the order of a series' points, or mix dates with other numbers.
 */
function joined(lanes: Lane[], xHeader: string): PlottedTable | undefined {
  const isContinuous = lanes.every((lane) => {
    let hit = null;
    for (let position = 0; !hit && position < lane.length; position++) hit = lane.hitAt(position);
    return typeof hit?.x !== 'string';
  });
  if (isContinuous && new Set(lanes.map((lane) => !lane.tokens(0)('X')?.time)).size > 1) return undefined;
  const rowsAt = new Map<unknown, { x: Cell; positions: number[] }[]>();
  for (const [at, lane] of lanes.entries()) {
    const seen = new Map<unknown, number>();
    for (let position = 0, last = -Infinity; position < lane.length; position++) {
      const x = lane.tokens(position)('X');
      if (isContinuous && Number(x?.value) < last) return undefined;
      last = Number(x?.value);
      const repeat = seen.get(x?.value) ?? 0;
      seen.set(x?.value, repeat + 1);
      (cached(rowsAt, x?.value, () => [])[repeat] ??= { x, positions: [] }).positions[at] = position;
    }
  }
  const rows = [...rowsAt.values()].flat();
  // Categories go as on their axis; slices, which have none, keep their order.
  const rankOf = ({ x }: { x: Cell }): number => x?.slot ?? (isContinuous ? Number(x?.value) : 0);
  rows.sort((a, b) => rankOf(a) - rankOf(b));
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
 * below the other, with their name in the first column. Facets go before that.
 */
export function plottedTable(all: Lane[], joinLimit = Infinity): PlottedTable {
  const lanes = all.filter((lane) => lane.length);
  const fields = new Map(lanes.flatMap((lane) => [...fieldsOf(lane)]));
  const names = [...fields.keys()];
  const length = lanes.reduce((sum, lane) => sum + lane.length, 0);
  const isPlain = names.join() === 'X,Y';
  const facets = lanes[0]?.facets ?? [];
  const isSeveral = (facets[0] ? new Set(lanes.map(({ name }) => name)).size : lanes.length) > 1;
  const wide = isPlain && isSeveral && !facets[0] && length <= joinLimit && joined(lanes, fields.get('X')!);
  if (wide) return wide;
  if (isSeveral && !fields.has('lat'))
    for (const name of ['Y', 'Y2']) if (fields.has(name)) fields.set(name, name.toLowerCase());
  if (isPlain && !isSeveral) fields.set('Y', lanes[0].name);
  return {
    headers: [...facets.map(([header]) => header), ...(isSeveral ? ['series'] : []), ...fields.values()],
    length,
    row(index) {
      let at = 0;
      while (index >= lanes[at].length) index -= lanes[at++].length;
      return [
        ...(lanes[at].facets ?? []).map(([, cell]) => cell),
        ...(isSeveral ? [{ value: lanes[at].name }] : []),
        ...cellsOf(lanes[at], index, names),
      ];
    },
  };
}
