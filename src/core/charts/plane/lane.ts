import { cached } from '../../base/cache.js';
import { tokenText, type Tokens, type TokenValue } from '../../base/format/tokens.js';
import type { Hit, Lane } from '../../visual/figure.js';
import { rowTokens } from '../../visual/series/row-tokens.js';
import { colorAt, locate, rowAt } from './marks/frame.js';
import type { Frame } from './marks/mark.js';
import type { PlaneTrack } from './model.js';

const indexAt = (track: PlaneTrack, position: number): number =>
  track.series.rows.indexAt(rowAt(track, position));

const totals = new WeakMap<PlaneTrack, number>();

function totalOf(track: PlaneTrack): number {
  const values = track.values.at(-1) as Float64Array;
  return cached(totals, track, () => values.reduce((sum, value) => sum + (value || 0), 0));
}

function tokensAt(track: PlaneTrack, { context }: Frame, position: number): Tokens {
  const { axes, values, stack, series } = track;
  const y = values.at(-1)![position];
  const fromRow = rowTokens(series, indexAt(track, position), context);
  return (name, field): TokenValue | undefined => {
    if (name === 'X' || name === 'XCAT') return axes.x.scale.token(track.xValues[position]);
    if (name === 'Y') return axes.y.scale.token(y);
    if (name === 'BUBBLESIZE' && track.sizes && series.spec.aggregate)
      return { value: track.sizes.values[position] };
    if (name === '%') return { value: y / totalOf(track) };
    if (name === 'STSUM') return { value: stack?.(position)[0] ?? y };
    if (name === 'STPERCENT') return { value: y / (stack?.(position)[1] ?? Math.abs(y)) };
    return fromRow(name, field);
  };
}

export function laneOf(track: PlaneTrack, frame: Frame): Lane {
  const { series, axes, positions, dropped = 0 } = track;
  const { spec, name, rows, dataset } = series;
  const { context } = frame;
  const lane: Lane = {
    name,
    element: spec.element,
    length: track.x.length,
    columns: series.columns,
    format: spec.tooltipFormat,
    hitAt(position): Hit | null {
      if (isNaN(track.x[position] + track.y[position])) return null;
      const index = indexAt(track, position);
      return {
        series: name,
        element: spec.element,
        index,
        x: axes.x.scale.toDatum(track.xValues[position]),
        y: axes.y.scale.toDatum(track.values.at(-1)![position]),
        color: colorAt(track, frame, position),
        datum: dataset.row(index),
      };
    },
    positionOf(index) {
      const own = rows.positionOf(index);
      return positions && own >= 0 ? positions.indexOf(own + dropped) : own;
    },
    locate: (position) => locate(track, frame, position),
    tokens: (position) => tokensAt(track, frame, position),
    caption(position, between) {
      const tokens = between ?? lane.tokens(position);
      const text = (token: string): string => tokenText(tokens(token), context);
      const size = track.sizes ? ` (${text('BUBBLESIZE')})` : '';
      return { title: text('X'), value: text('TOOLTIP') || text('Y') + size };
    },
    emphasize: (position, color) => spec.kind.emphasize(track, frame, position, color),
    emphasizeAll(color) {
      const fill = spec.fill && spec.fill !== 'none' ? color : spec.fill;
      const recolored = { ...spec, color, fill, stroke: undefined, upColor: color, downColor: color };
      // Styled points keep their markers.
      const styleAt = series.styleAt && ((position: number) => ({ ...series.styleAt!(position), color }));
      return spec.kind.draw({ ...track, series: { ...series, spec: recolored, color, styleAt } }, frame);
    },
  };
  return Object.assign(
    lane,
    spec.kind.describe?.({ ...lane }, track, frame) ?? {
      amounts: axes.y.scale.type === 'linear' ? track.values.at(-1) : undefined,
    },
  );
}
