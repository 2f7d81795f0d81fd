import type { Context } from '../../base/context.js';
import { clamp, overlaps, type Point, type Rect } from '../../base/geometry.js';
import { readableOn } from '../../visual/color/readable.js';
import type { Figure, Legend } from '../../visual/figure.js';
import { Path } from '../../visual/scene/path.js';
import type { Label, Scene } from '../../visual/scene/scene.js';
import { spread } from '../../visual/scene/spread.js';
import { labelBox, shorten, textSize, wrap } from '../../visual/scene/text.js';
import type { Series } from '../../visual/series/series.js';
import { inkTest } from '../plane/label-ink.js';
import { readTrack } from '../plane/lookup.js';
import { sidesAt } from '../plane/marks/bands.js';
import { baseAt, inView, locate } from '../plane/marks/frame.js';
import { place, type Frame, type MarkSpec } from '../plane/marks/mark.js';
import type { PlaneTrack } from '../plane/model.js';
import { isStacked } from '../plane/track.js';
import type { CartesianFigure } from './figure.js';

/** The px between the plot and the names, where leaders run. */
const GAP = 14;
/** The share of a chart's width at which names wrap, and the most that they take to keep a word whole. */
const USUAL_SHARE = 0.25;
const MAX_SHARE = 0.38;

/** Where a track ends on the right, as far as it is in view; for a stack, the middle of its layer. */
function endOf(track: PlaneTrack, frame: Frame): Point | undefined {
  const { banded } = track.series.spec.kind;
  const [from, to] = inView(track, frame, 0.5);
  const runsRight = frame.x.scale > 0 || !track.sorted;
  const edge = frame.x.range[+runsRight];
  const isCut = track.sorted && !banded && (runsRight ? to < track.x.length : from > 0);
  const crossing = isCut ? readTrack(track, edge, 'interpolate') : undefined;
  let position = crossing?.position ?? (runsRight ? to - 1 : from);
  while (!crossing && position >= from && position < to && isNaN(track.y[position]))
    position += runsRight ? -1 : 1;
  if (!crossing && (position < from || position >= to)) return undefined;
  const end = crossing
    ? { x: place(frame.x, edge), y: place(frame.y, crossing.y) }
    : locate(track, frame, position);
  if (track.stack || track.base)
    end.y += (baseAt(track, frame, position) - place(frame.y, track.y[position])) / 2;
  if (banded) end.x = Math.max(...sidesAt(track, frame, position));
  return end;
}

/** `legend="direct"`: each line, area and layer of a stack has its name at its end. */
export class DirectLabels {
  readonly #context: Context;
  #named = new Set<Series>();
  #isPicked: (series: Series) => boolean = () => false;

  constructor(context: Context) {
    this.#context = { ...context, measure: (text) => context.measure(text, true) };
  }

  choose(all: Series[], isPicked: (series: Series) => boolean): void {
    const hasEnd = (spec: MarkSpec): boolean => spec.kind.connected || isStacked(spec);
    this.#named = new Set(all.filter((series) => hasEnd(series.spec as MarkSpec)));
    this.#isPicked = isPicked;
  }

  /** Leaves the legend only what has no name in the picture. */
  dropFrom(legend: Legend): void {
    if (!this.#named.size) return;
    const named = [...this.#named];
    legend.items = legend.items.filter(
      (item) => !named.some(({ spec, key }) => spec.element === item.element && key === item.key),
    );
    legend.wanted = true;
  }

  /** The px that the names take beside the plot. */
  roomIn(area: Rect): number {
    const names = this.#texts(area).values();
    const widest = Math.max(0, ...Array.from(names, (text) => textSize(text, this.#context).width));
    return widest && Math.ceil(widest) + GAP + 1;
  }

  addTo(given: Figure): void {
    const figure = given as CartesianFigure;
    if (!this.#named.size || !figure.request) return;
    const scene = figure.scene.bind(figure);
    figure.scene = () => this.#draw(figure, scene());
    const { lineHeight } = this.#context.theme;
    Object.defineProperty(figure, 'wantedHeight', { value: (this.#named.size + 3) * (lineHeight + 1) });
  }

  /** Long names take two lines for as long as there is height to spare, and are then cut short. */
  #texts({ width, height }: Rect): Map<Series, string> {
    const context = this.#context;
    const shown = [...this.#named].filter(({ visible }) => visible);
    const words = shown.flatMap(({ name }) => name.split(/\s+/).map((word) => context.measure(word)));
    const most = Math.max(30, width * MAX_SHARE - GAP);
    let spare = Math.floor(height / context.theme.lineHeight) - shown.length;
    const room =
      spare < shown.length / 2 ? most : clamp(Math.max(width * USUAL_SHARE - GAP, ...words), 30, most);
    return new Map(
      shown.map((series) => {
        const text = wrap(series.name.replace(/\s+/g, ' '), room, clamp(spare + 1, 1, 3), context);
        spare -= text.split('\n').length - 1;
        return [series, shorten(text, room, context)];
      }),
    );
  }

  #draw({ model, frames, plot, request: { area }, context }: CartesianFigure, scene: Scene): Scene {
    const texts = this.#texts(area);
    const right = area.x + area.width - this.roomIn(area);
    const shapes = [...scene.shapes];
    const taken = scene.labels
      .filter(({ part }) => !part.includes('tick'))
      .map((label) => labelBox(label, context));
    const entries = model.tracks.flatMap((track, at) => {
      const { series } = track;
      const text = texts.get(series);
      const end = text && endOf(track, frames[at]);
      if (!end) return [];
      end.y = clamp(end.y, plot.y, plot.y + plot.height);
      const size = textSize(text, this.#context);
      const label: Label = {
        text,
        x: right + GAP,
        y: end.y,
        anchorX: 0,
        anchorY: 0.5,
        part: 'series-label',
        color: readableOn(series.color, context),
        title: text === series.name ? undefined : series.name,
      };
      // A line that stops early is named where it stops, clear of other lines if it can be.
      const boxes = [0.5, 1, 0]
        .map((rise) => ({ x: end.x + 6, y: end.y - rise * size.height, ...size }))
        .filter((box) => !track.stack && box.x + box.width < plot.x + plot.width && box.y >= area.y)
        .filter((box) => !taken.some((other) => overlaps(other, box)));
      const box = boxes.find((each) => !inkTest(track, frames[at])(each)) ?? boxes[0];
      if (box) {
        taken.push(box);
        Object.assign(label, { x: box.x, y: box.y + box.height / 2 });
      }
      const staysThere = !!box;
      return { series, end, label, height: size.height, staysThere };
    });

    let column = entries.filter(({ staysThere }) => !staysThere);
    const most = Math.floor(area.height / context.theme.lineHeight);
    if (column.length > most) {
      context.warn(
        `Only ${most} of ${column.length} series have room for a name. Give the chart height="auto".`,
      );
      const rank = ({ series }: { series: Series }): number => +!this.#isPicked(series);
      column = column.sort((a, b) => rank(a) - rank(b) || a.end.y - b.end.y).slice(0, most);
    }
    // Of layers with no height, the later lies higher.
    column.reverse().sort((a, b) => a.end.y - b.end.y);
    // A little air tells a name on two lines from two names.
    const air = clamp(
      (plot.height - column.reduce((sum, { height }) => sum + height, 0)) / column.length,
      0,
      3,
    );
    const heights = column.map(({ height }) => height + air);
    const total = heights.reduce((sum, height) => sum + height, 0);
    // Names keep clear of the x axis's labels while they can.
    const bottom = clamp(plot.y + plot.height + 7, area.y + total, area.y + area.height);
    const tops = spread(
      column.map(({ end }, at) => end.y - heights[at] / 2),
      heights,
      area.y,
      bottom,
    );
    // Leaders would cross the labels of an axis on the right.
    const hasLeaders = right - plot.x - plot.width < GAP;
    // Among many layers, a name with no leader could be taken for its neighbour's.
    const isCrowd = column.length > 7;
    column.forEach(({ end, label }, at) => {
      label.y = tops[at] + heights[at] / 2;
      const isFar = right - end.x > 2 * GAP;
      if (!hasLeaders || (Math.abs(label.y - end.y) < 3 && !isFar && !isCrowd)) return;
      const path = new Path();
      path.moveTo(end.x + 3, end.y);
      path.lineTo(Math.max(end.x + 3, right), end.y);
      path.lineTo(right + GAP - 3, label.y);
      shapes.push({
        kind: 'path',
        path,
        // A long leader in the series' colour would be read as more data.
        stroke: isFar ? context.theme.axis : label.color,
        opacity: 0.7,
        strokeWidth: 1,
        dash: isFar ? [1, 3] : undefined,
      });
    });
    const labels = entries
      .filter((entry) => entry.staysThere || column.includes(entry))
      .map(({ label }) => label);
    return { shapes, labels: [...labels, ...scene.labels] };
  }
}
