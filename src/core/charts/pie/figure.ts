import { lazy } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { compileExpression } from '../../base/format/expression.js';
import { tokenText, type Tokens, type TokenValue } from '../../base/format/tokens.js';
import type { Point, Rect } from '../../base/geometry.js';
import { defineWords } from '../../base/words.js';
import type { Figure, Hit, Lane } from '../../visual/figure.js';
import { Path } from '../../visual/scene/path.js';
import type { Label, Paint, Scene, Shape } from '../../visual/scene/scene.js';
import { shorten, textSize, wrap } from '../../visual/scene/text.js';
import { subjectOf } from '../../visual/series/amount-lane.js';
import { unitOfValues } from '../../visual/series/unit.js';
import { pickedPoints } from '../../visual/series/label-points.js';
import { rowTokens } from '../../visual/series/row-tokens.js';
import { isNone } from '../../visual/series/spec.js';
import { drawSector, gapTo } from '../polar/sector.js';
import { insideLabel, isEnclosed, LEADER, outsideLabels, squeezedLabel, type Note } from './labels.js';
import { layOutPie, middleOf, type PieLayout, type Wedge } from './layout.js';
import type { Ring } from './model.js';

export interface PieFigure extends Figure {
  hole: Rect;
  /** Each ring's wedges, and the way to draw others in their place. A sunburst has neither. */
  wedges?: Wedge[][];
  drawSlices?(wedges: Wedge[][]): Shape[];
}

const say = defineWords({ ringOrder: 'From the centre out: {names}' });

export const EDGE = 4;

function drawWedge({ series: { spec } }: Ring, wedge: Wedge, paint: Paint, { theme }: Context): Shape {
  const path = new Path();
  if (wedge.share) drawSector(path, wedge);
  // The line between slices must not swallow a thin one.
  const parting = wedge.share < 1 ? Math.min(1.5, ((wedge.to - wedge.from) * wedge.outer) / 8) : 0;
  const { stroke = theme.background, strokeWidth = spec.stroke ? 1 : parting } = spec;
  return { kind: 'path', path, stroke, strokeWidth, ...paint };
}

function tokensOf({ series }: Ring, { slice, share }: Wedge, context: Context): Tokens {
  const fromRow = rowTokens(series, series.rows.indexAt(slice.row), context);
  return (name, field): TokenValue | undefined => {
    if (name === 'X' || name === 'XCAT' || name === 'LABEL') return slice.token;
    if (name === 'Y') return { value: slice.value, unit: unitOfValues(series, context) };
    if (name === '%' || name === 'STPERCENT') return { value: share };
    // What its first row says is not true of a merged slice.
    const own = slice.merged && name !== 'SERIESLABEL' ? undefined : fromRow(name, field);
    return name === 'LEGENDLABEL' && !own?.value ? slice.token : own;
  };
}

function ringLane(ring: Ring, wedges: Wedge[], context: Context): Lane {
  const { spec, name, rows, dataset, columns } = ring.series;
  const percent = compileExpression('P1', context, '%');
  const tokens = (position: number): Tokens => {
    const own = tokensOf(ring, wedges[position], context);
    return (token, field) =>
      token === 'STSUM'
        ? { value: ring.slices.reduce((sum, { value }) => sum + value, 0) }
        : own(token, field);
  };
  return {
    name,
    element: spec.element,
    length: wedges.length,
    columns: { x: columns.label ?? columns.x, y: columns.y },
    format: spec.tooltipFormat,
    subjectOf,
    hitAt(position): Hit | null {
      if (!wedges[position]) return null;
      const { label: x, value: y, color, row } = wedges[position].slice;
      const index = rows.indexAt(row);
      return { series: name, element: spec.element, index, x, y, color, datum: dataset.row(index) };
    },
    positionOf: (index) => ring.slices.indexOf(ring.sliceOf(rows.positionOf(index))!),
    locate: (position) => middleOf(wedges[position]),
    tokens,
    caption(position) {
      const own = tokens(position);
      const text = (token: string): string => tokenText(own(token), context);
      return { title: text('X'), value: text('TOOLTIP') || `${text('Y')} (${percent(own)})` };
    },
    emphasize(position, fill) {
      const paint = fill ? { fill } : { fill: context.theme.text, opacity: 0.2 };
      return [drawWedge(ring, wedges[position], paint, context)];
    },
    emphasizeAll: (fill) => wedges.map((wedge) => drawWedge(ring, wedge, { fill }, context)),
  };
}

function notesOf(ring: Ring, wedges: Wedge[], context: Context): Note[] {
  const { labelFormat, labelPoints, labelPosition, opacity = 1 } = ring.series.spec;
  const source = labelFormat ?? 'P0';
  if (isNone(source)) return [];
  const format = compileExpression(source, context, subjectOf(source));
  const { tokens } = ringLane(ring, wedges, context);
  const picked = pickedPoints(
    labelPoints,
    wedges.map(({ share }) => share || NaN),
  );
  return wedges.flatMap((wedge, position) => {
    const text = format(tokens(position));
    return wedge.share && text.trim() && (picked?.includes(position) ?? true)
      ? { wedge, text, opacity, position: labelPosition }
      : [];
  });
}

/** The pie takes all the room unless labels must go outside it. Margins only grow, so a few rounds settle it. */
function arrange(rings: Ring[], area: Rect, context: Context, margin: Point): [PieLayout, Scene] {
  for (let round = 0; ; round++) {
    const layout = layOutPie(rings, area, margin);
    const notes = rings.flatMap((ring, at) => notesOf(ring, layout.wedges[at], context));
    const outside: Note[] = [];
    const squeezed = (note: Note): Label | never[] => squeezedLabel(note, context) ?? [];
    const inside = notes.flatMap(
      (note) =>
        insideLabel(note, context) ??
        (isEnclosed(note, layout) || /inside|center/.test(note.position!)
          ? squeezed(note)
          : (outside.push(note), [])),
    );
    const widest = outside.reduce((most, { text }) => Math.max(most, textSize(text, context).width), 0);
    const needed = widest && Math.min(widest + LEADER, area.width * 0.27);
    // A small pie keeps its room, and does without the labels that would take it.
    if (!round && Math.min(area.width - 2 * needed, area.height) < 5 * context.theme.lineHeight) {
      return [layout, { shapes: [], labels: [...inside, ...outside.flatMap(squeezed)] }];
    }
    if (needed <= margin.x || round === 3) {
      const { shapes, labels } = outsideLabels(outside, layout, area, context);
      return [layout, { shapes, labels: [...inside, ...labels] }];
    }
    margin.x = needed;
    margin.y = Math.min(LEADER + context.theme.lineHeight, area.height / 6);
  }
}

/** The legend names the slices, so a line at the foot names the rings. */
function ringKey(rings: Ring[], { x, y, width, height }: Rect, context: Context): Label | undefined {
  const names = rings.map(({ series }) => series.name);
  if (names.length < 2 || names.every((name) => /^Series \d+$/.test(name))) return undefined;
  const whole = say('ringOrder', context.locale, { names: names.join(', ') });
  const text = shorten(wrap(whole, width, 3, context), width, context);
  if (textSize(text, context).height > height / 4) return undefined;
  const title = text.includes('…') ? whole : undefined;
  return { text, title, x: x + width / 2, y: y + height, anchorX: 0.5, anchorY: 1, part: 'ring-label' };
}

/** `margin` grows to the room that outside labels need. */
export function pieFigure(
  rings: Ring[],
  area: Rect,
  context: Context,
  margin = { x: EDGE, y: EDGE },
): PieFigure {
  const key = ringKey(rings, area, context);
  const room = { ...area, height: area.height - (key ? textSize(key.text, context).height + EDGE : 0) };
  const [{ plot, hole, wedges }, { shapes: leaders, labels }] = arrange(rings, room, context, margin);
  if (key) labels.push(key);
  const lanes = rings.map((ring, at) => ringLane(ring, wedges[at], context));
  const drawSlices = (all: Wedge[][]): Shape[] =>
    rings.flatMap((ring, at) =>
      all[at].map((wedge) =>
        drawWedge(ring, wedge, { fill: wedge.slice.color, opacity: ring.series.spec.opacity }, context),
      ),
    );
  return {
    plot,
    hole,
    lanes,
    empty: !rings.length,
    wedges,
    drawSlices,
    scene: lazy(() => ({ shapes: [...drawSlices(wedges), ...leaders], labels })),
    hitTest(pixel, reach = 0) {
      let best: [ring: number, position: number] | undefined;
      wedges.forEach((own, ring) =>
        own.forEach((wedge, position) => {
          const gap = gapTo(wedge, pixel);
          if (wedge.share && gap <= reach) [best, reach] = [[ring, position], gap];
        }),
      );
      return best ? lanes[best[0]].hitAt(best[1]) : null;
    },
  };
}
