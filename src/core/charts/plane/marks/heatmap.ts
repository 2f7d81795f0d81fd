import type { Context } from '../../../base/context.js';
import { tokenText } from '../../../base/format/tokens.js';
import { clamp, rectBetween, type Pair } from '../../../base/geometry.js';
import { nearestIndex } from '../../../base/numbers/arrays.js';
import { extentOf, joinExtents } from '../../../base/numbers/extremes.js';
import { defineWords } from '../../../base/words.js';
import { colorBy } from '../../../visual/color/color-by.js';
import { inkOn } from '../../../visual/scene/ink.js';
import { Path } from '../../../visual/scene/path.js';
import { unitOf } from '../../../visual/scale/unit-code.js';
import type { Label, Shape } from '../../../visual/scene/scene.js';
import { textSize } from '../../../visual/scene/text.js';
import { colorOf } from '../heatmap/colors.js';
import { contourCode } from '../heatmap/contour-code.js';
import { gridOf, indexAt, type HeatSpec, type HeatTrack, type Side } from '../heatmap/grid.js';
import { cornersOf, drawCells, eachCell, isCrowded } from '../heatmap/paint.js';
import { DIRECTIONS } from '../model.js';
import { drawCurve } from './curves.js';
import { fail, withTokens, xFields } from './derived.js';
import { rowAt } from './frame.js';
import { ON_INK, place, unplace, type Frame, type Mark, type Track } from './mark.js';
import { describeEnds } from './range.js';

const say = defineWords({ cellCount: 'count' });

const endsOf = ({ lows, highs }: Side): Pair => [lows[0], highs[highs.length - 1]];

/** The column and row of a point's cell. */
const cellOf = ({ grid, x, y }: HeatTrack, position: number): Pair => [
  nearestIndex(grid.x.units, x[position]),
  nearestIndex(grid.y.units, y[position]),
];

function reduce(track: Track, context: Context): void {
  const { series } = track;
  const { colorizer, contours, fill } = series.spec as HeatSpec;
  const grid = gridOf(track, context);
  const { z } = grid;
  const coloring = colorBy({ ...z, name: series.spec.name ?? z.name }, colorizer, context);
  if (fill === 'none') series.sample = { swatch: 'line' };
  else {
    series.coloring = coloring;
    // Its colours have their own legend. Those that `by` makes lie on each other, and need a way to be hidden.
    if (!series.key) series.sample = { name: '' };
  }
  Object.assign(track, { grid, coloring });
  if (!grid.cells.length || (z.type !== 'text' && !isFinite(extentOf(z.values)[0])))
    fail(track, 'no cell has a value.');
  if (!contours) return;
  if (z.type === 'text') context.warn(`<${series.spec.tag}>: contours need numbers in z.`);
  else (track as HeatTrack).lines = context.need(contourCode)?.traceContours(grid, z.values, contours);
}

/** The axes end at the outer cells, and draw no lines behind them. */
function settle(track: Track): void {
  const { axes, grid } = track as HeatTrack;
  const { spec, scale, tracks, limits } = axes.y;
  // The point of a bin lies in its middle, while its values are its lower edges.
  for (const direction of DIRECTIONS) {
    const side = grid[direction];
    if (track.series.columns[`${direction}2`])
      track[direction] = track[direction].map((unit) => side.units[indexAt(side, unit)]);
  }
  track.extent = endsOf(grid.x);
  track.centreOf = (unit) => grid.x.units[indexAt(grid.x, unit)];
  if (tracks.find((other) => 'grid' in other) !== track) return;
  spec.grid ??= 'none';
  axes.x.spec.grid ??= 'none';
  // Named rows read from the top down, as in a table.
  if (scale.slots) spec.inverse = !spec.inverse;
  else {
    const ends = joinExtents(
      tracks.flatMap((other) =>
        'grid' in other
          ? [endsOf((other as HeatTrack).grid.y)]
          : other.measures.map((units) => extentOf(units)),
      ),
    );
    axes.y.limits = limits.map((limit, at) => (isNaN(limit) ? ends[at] : limit)) as Pair;
  }
}

const describe: Mark['describe'] = (plain, given, frame) => {
  const track = given as HeatTrack;
  const { z, x, y, cells } = track.grid;
  const { context, projection } = frame;
  const { columns, rows } = track.series;
  const zone = z.type === 'time' && z.zoned ? context.timeZone : 'UTC';
  const hasValue = (position: number): boolean =>
    z.values[position] !== '' && !Number.isNaN(z.values[position]);
  const lane = {
    ...plain,
    tokens: withTokens(plain, {
      Z: (i) => ({ value: z.values[i], time: z.type === 'time', zone, unit: unitOf(z, context) }),
    }),
  };
  lane.hitAt = (position) => {
    const hit = hasValue(position) ? plain.hitAt(position) : null;
    return hit && { ...hit, z: z.values[position] };
  };
  lane.caption = (position) => ({
    ...plain.caption(position),
    value: tokenText(plain.tokens(position)('Y'), context),
  });
  for (const direction of DIRECTIONS) {
    const column = columns[`${direction}2`];
    const ends = column && track.axes[direction].scale.valuesOf(rows.pick(column));
    if (ends)
      Object.assign(
        lane,
        describeEnds({ ...lane }, track, frame, direction, (i) => ends[rowAt(track, i)]),
      );
  }
  return {
    ...lane,
    subjectOf: () => 'Z',
    fields: { ...xFields(track), Y: columns.y!.name, ...(columns.y2 && { Y2: columns.y2.name }), Z: z.name },
    caption(position) {
      const { title, value } = lane.caption(position);
      const [tooltip, text] = ['TOOLTIP', 'Z'].map((name) => tokenText(lane.tokens(position)(name), context));
      return { title: value === tooltip ? title : `${title}, ${value}`, value: tooltip || text };
    },
    beside(position, arrow) {
      const { x: a, y: b } = projection.grid === 'swapped' ? { x: arrow.y, y: arrow.x } : arrow;
      let [column, row] = cellOf(track, position);
      for (;;) {
        column += a * Math.sign(frame.x.scale);
        row += b * Math.sign(frame.y.scale);
        if (!(column in x.units && row in y.units)) return position;
        const next = cells[row * x.units.length + column];
        if (next >= 0 && hasValue(next)) return next;
      }
    },
    emphasizeAll: undefined,
  };
};

function drawContours({ lines = [], series }: HeatTrack, frame: Frame): Shape[] {
  const { stroke, strokeWidth = 1, dash, fill } = series.spec;
  const path = new Path();
  const pen = frame.projection.pen(path);
  for (const line of lines)
    drawCurve(
      pen,
      'linear',
      false,
      line.map((unit, at) => place(at % 2 ? frame.y : frame.x, unit)),
    );
  if (stroke ?? fill === 'none')
    return [{ kind: 'path', path, stroke: stroke ?? series.color, strokeWidth, dash }];
  // A pale line in a dark one shows on every colour.
  return [
    { kind: 'path', path, stroke: '#000', strokeWidth: strokeWidth + 1.5, opacity: 0.2, dash },
    { kind: 'path', path, stroke: '#fff', strokeWidth, opacity: 0.8, dash },
  ];
}

export const heatmapMark: Mark = {
  space: 'plane',
  measures: ['y'],
  swatch: 'box',
  takesEdges: true,
  adapt(series, _, { locale }) {
    const { columns, spec, key, dataset } = series;
    columns.z ??= columns.value;
    // A row's name such as "10 am" is no amount.
    columns.y = dataset.column(spec.y!) ?? columns.y;
    if (!spec.name && !key) series.name = columns.z?.name ?? say('cellCount', locale);
  },
  reduce,
  settle,
  describe,
  colorAt: (track, _, position) => colorOf(track as HeatTrack, position),
  draw: (track, frame) => [
    ...(track.series.spec.fill === 'none' ? [] : drawCells(track as HeatTrack, frame)),
    ...drawContours(track as HeatTrack, frame),
  ],
  pick(track, frame, pixel) {
    const { x, y, cells } = (track as HeatTrack).grid;
    const { invert, turn = 0 } = frame.projection;
    const at = invert(pixel);
    const column = Math.max(...[0, turn, -turn].map((lap) => indexAt(x, unplace(frame.x, at.x + lap))));
    const row = indexAt(y, unplace(frame.y, at.y));
    const position = column < 0 || row < 0 ? -1 : cells[row * x.units.length + column];
    return position < 0 ? undefined : { position, distance: ON_INK, solid: true };
  },
  emphasize(track, frame, position, color) {
    const { theme } = frame.context;
    const [a0, b0, a1, b1] = cornersOf(track as HeatTrack, frame, ...cellOf(track as HeatTrack, position));
    // A cell too small to see gets a frame round it. Its own colour stays, since that is its value.
    const [a, b] = [a1 - a0, b1 - b0].map((size) => clamp(8 - size, -1, 8) / 2);
    const corners = [a0 - a, b0 - b, a1 + a, b1 + b];
    return [
      frame.projection.boxes(corners, { stroke: theme.background, strokeWidth: color ? 5 : 3.5 }),
      frame.projection.boxes(corners, { stroke: color ?? theme.text, strokeWidth: color ? 3 : 1.5 }),
    ];
  },
  // In the middle of each cell that has room.
  label(given, frame, textAt) {
    const track = given as HeatTrack;
    const { projection, context } = frame;
    const { fill, opacity } = track.series.spec;
    const labels: Label[] = [];
    if (!projection.grid || isCrowded(track, frame)) return labels;
    eachCell(track, frame, (position, [a0, b0, a1, b1]) => {
      const cell = rectBetween(projection.point(a0, b0), projection.point(a1, b1));
      // A line of text is taller than its ink.
      if (cell.height < context.theme.lineHeight - 1) return;
      const text = textAt(position);
      const { width, height } = textSize(text, context);
      if (!text || width + 3 > cell.width || height - 1 > cell.height) return;
      const middle = projection.point((a0 + a1 - 1) / 2, (b0 + b1 - 1) / 2);
      const ink = fill !== 'none' && inkOn({ fill: colorOf(track, position), opacity }, middle, context);
      labels.push({ text, ...middle, anchorX: 0.5, anchorY: 0.5, part: 'point-label', ...ink });
    });
    return labels;
  },
};
