import { tokenText } from '../core/base/format/tokens.js';
import { clamp, contains, OVERHANG, type Point } from '../core/base/geometry.js';
import type { OnDemand } from '../core/base/on-demand.js';
import { defineWords } from '../core/base/words.js';
import type { CartesianFigure } from '../core/charts/cartesian/figure.js';
import type { Lookup } from '../core/charts/plane/lookup.js';
import type { Hit } from '../core/visual/figure.js';
import type { TrackballHost } from './host.js';
import { css, tint } from './support/css.js';
import { contextOf, describe, findSpot, nameOf } from './support/hits.js';
import { HoverController, type Aim } from './support/hover-controller.js';
import { kitHostOf, localeOf } from './support/kit-host.js';
import { createPart, slideTo, type PlotLayer } from './support/plot-layer.js';
import type { Teardown } from './support/teardown.js';
import type * as TrackballExtras from './support/trackball-extras.js';
import { Rows } from './support/tooltip-content.js';
import {
  closest,
  readFigure,
  readHost,
  readPanels,
  readPlace,
  type Place,
  type Section,
  type Value,
} from './support/values-at-x.js';

export const SNAPS = ['closest', 'all-close', 'none'] as const;
export type Snap = (typeof SNAPS)[number];

export interface TrackballOptions {
  /** Where the line stands: on the `closest` point, through each series' nearest, or at the pointer. */
  snap?: Snap;
  /** How a series is read between its points. */
  lookup?: Lookup;
  /** Adds a second line, and shows the values on the axes. Only the kit's own charts have them. */
  axisLabels?: boolean;
  /** Each value's text, with tokens such as `#Y{C2}`. A series' own `tooltip-format` outranks it. */
  format?: string;
  /** Gives the content as text, a node or a Lit template; `null` for no box. */
  renderer?(hits: Hit[]): unknown;
}

const say = defineWords({ more: 'and {count} more', otherX: 'at {x}:' });

/** Axis labels and polar charts need the kit's own hosts, so `<chart-trackball>` brings their code. */
export const extras: { demand?: OnDemand<typeof TrackballExtras> } = {};

const RANK = 0;
/** The room that a row of the box is taken to need, in px. */
const ROW = { width: 190, height: 19 };

const styles = css`
  [part='crosshair'] {
    height: 1px;
    margin-top: -0.5px;
    background: currentColor;
    opacity: 0.45;
    transform-origin: 0;
    will-change: transform;
  }
  [part='trackball-dot'] {
    width: 11px;
    height: 11px;
    margin: -5.5px;
    /* With no var() here, moving a dot takes the browser's short way through the cascade. */
    border: 1.5px solid;
    border-color: inherit;
    border-radius: 50%;
    z-index: 1;
    will-change: transform;
  }
`;

/** The middle of a point's pixel, on which a straight line and a dot are sharp. */
const centred = ({ x, y }: Point): Point => ({ x: Math.floor(x) + 0.5, y: Math.floor(y) + 0.5 });

const trackballs = new Set<TrackballController>();

/** Shows a crosshair, a dot on each series, and one box with every series' value at that x. */
export class TrackballController extends HoverController<TrackballHost, TrackballOptions> {
  readonly #lines: HTMLElement[] = [];
  readonly #dots: HTMLElement[] = [];
  #key?: string;
  #content: unknown;
  /** The x of the trackball that the reader moves on a synced chart. */
  #synced?: Place;
  #followers: TrackballController[] = [];

  constructor(host: TrackballHost, options: TrackballOptions = {}) {
    super(host, options);
    this.attach();
  }

  /** @internal */
  protected override connect(plot: PlotLayer, teardown: Teardown): void {
    super.connect(plot, teardown);
    teardown.adopt(styles);
    trackballs.add(this);
    teardown.defer(() => {
      trackballs.delete(this);
      this.#synced = undefined;
    });
  }

  /** @internal */
  protected show(aim: Aim | undefined, isStale: boolean): Hit[] {
    const { host } = this;
    const spot = aim?.hit && findSpot(host, aim.hit);
    const pixel = aim?.pixel ?? spot?.lane.locate(spot.position);
    const { axisLabels, snap } = this.options;
    const chart = kitHostOf<CartesianFigure>(host);
    const context = this.plot && (axisLabels || 'gridShape' in host) ? chart?.pipeline.context : undefined;
    if (extras.demand) context?.need(extras.demand);
    else context?.warn('For this trackball, import "tagchart/chart-trackball.js".');
    const section = this.#read(pixel, !!spot);
    extras.demand?.code?.labelAxes(
      this,
      this.plot,
      axisLabels && section ? (chart?.figure.panelAt?.(pixel) ?? chart?.figure) : undefined,
      section,
      pixel,
      !!spot,
    );
    const values = section?.values ?? [];
    this.#lead(pixel && section?.place);
    if (!values.length) {
      this.#draw([], []);
      this.box.set(RANK);
      this.#key = undefined;
      return [];
    }

    const { others } = section!;
    const plot = others?.plot ?? host.plotRect;
    // Points below are turned so that x runs along the data's x.
    const turn = ({ x, y }: Point): Point => (host.horizontal ? { x: y, y: x } : { x, y });
    const start = turn(plot);
    const end = turn({ x: plot.x + plot.width, y: plot.y + plot.height });
    const shown = values.filter((value) => contains(plot, value.pixel, 1));
    const bends = snap === 'all-close' ? shown.map((value) => turn(value.pixel)) : [];
    bends.sort((a, b) => a.y - b.y);
    const at = clamp(section!.at, start.x, end.x);
    const line = [{ x: bends[0]?.x ?? at, y: start.y }, ...bends, { x: bends.at(-1)?.x ?? at, y: end.y }];
    const isInView = Math.abs(at - section!.at) <= OVERHANG;
    this.#draw(section!.line ?? (isInView ? line.map(turn) : []), shown, others);

    const across = pixel ? clamp(turn(pixel).y, start.y, end.y) : (start.y + end.y) / 2;
    const hits = values.map((value) => value.hit);
    const listed = this.#fit(values, (value) =>
      Math.hypot(turn(value.pixel).y - across, others ? turn(value.pixel).x - at : 0),
    );
    const lead = closest(listed, (value) => value.offset ?? turn(value.pixel).x - at)!;
    // A line that stands at the pointer is titled by that x, whichever points it reads.
    const title = snap === 'none' && !spot ? tokenText(section!.x, contextOf(host)) : undefined;
    const key = [lead, ...listed].map(({ hit }) => [hit.series, hit.index, hit.x]).join() + title;
    if (isStale || key !== this.#key) {
      const { renderer } = this.options;
      this.#content = renderer ? renderer([...hits]) : this.#table(listed, lead, values.length, title);
      this.#key = key;
    }
    const content = this.#content;
    // The box keeps off the label on the x axis.
    const lowest = end.y - (axisLabels ? 10 * listed.length + 20 : 0);
    const anchor = turn({ x: isInView || !pixel ? at : turn(pixel).x, y: Math.min(across, lowest) });
    const above = host.horizontal || (aim?.pixel && !aim.event);
    this.box.set(RANK, content == null ? undefined : { content, at: anchor, above });
    return hits;
  }

  #read(pixel: Point | undefined, isPoint: boolean): Section | undefined {
    if (!pixel && !this.#synced) return undefined;
    const { host } = this;
    const { snap = 'closest', lookup = 'nearest' } = this.options;
    const whole = kitHostOf<CartesianFigure>(host)?.figure;
    const figure = whole?.panelAt?.(pixel) ?? whole;
    const how = [isPoint ? 'nearest' : lookup, isPoint || snap === 'closest'] as const;
    if (!figure) return readHost(host, pixel!, ...how);
    if (figure.empty) return undefined;
    const { projection, plot } = figure;
    const readRound = (panel: CartesianFigure): Section | undefined =>
      pixel &&
      extras.demand?.code?.readAngle(
        panel as never,
        { x: pixel.x + panel.plot.x - plot.x, y: pixel.y + panel.plot.y - plot.y },
        ...how,
      );
    const withOthers = (section: Section | undefined, read: typeof readRound): Section | undefined =>
      section && whole!.panels ? readPanels(whole!.panels, figure, section, read) : section;
    if (!projection) return withOthers(readRound(figure), readRound);
    const section = pixel
      ? readFigure(figure, projection.invert(pixel).x, ...how)
      : readPlace(figure, this.#synced!, lookup);
    // A point of the cursor, or another chart's x, may be out of view.
    const isInView = contains(plot, projection.point(section.at, projection.invert(plot).y), OVERHANG);
    return isInView || (pixel && !isPoint)
      ? withOthers(section, (panel) => readPlace(panel, section.place!, how[0]))
      : undefined;
  }

  /** Moves the trackballs of the charts with the same `sync`. */
  #lead(place?: Place): void {
    const syncOf = ({ host }: TrackballController): unknown => kitHostOf(host)?.sync;
    const name = place && syncOf(this);
    const followers = name ? [...trackballs].filter((other) => other !== this && syncOf(other) === name) : [];
    for (const other of new Set([...this.#followers, ...followers])) {
      const next = followers.includes(other) ? place : undefined;
      if (Object.is(other.#synced?.unit, next?.unit)) continue;
      other.#synced = next;
      other.refreshSoon();
    }
    this.#followers = followers;
  }

  #draw(own: Point[], shown: Value[], others?: Section['others']): void {
    const values = shown.concat(others?.shown ?? []);
    const segments = [own, ...(others?.lines ?? [])].flatMap((line) =>
      line.slice(1).map((to, at) => [line[at], to]),
    );
    const fill = (pool: HTMLElement[], count: number, part: string): void => {
      while (pool.length < count) pool.push(this.plot!.layer.appendChild(createPart(part)));
      for (const spare of pool.splice(count)) spare.remove();
    };
    fill(this.#lines, segments.length, 'crosshair');
    fill(this.#dots, values.length, 'trackball-dot');
    this.#lines.forEach((element, at) => {
      const [from, to] = segments[at];
      const [x, y] = [to.x - from.x, to.y - from.y];
      slideTo(element, centred(from), `rotate(${Math.atan2(y, x)}rad)`);
      element.style.width = `${Math.hypot(x, y)}px`;
    });
    values.forEach(({ pixel, hit }, at) => {
      slideTo(tint(this.#dots[at], hit.color), centred(pixel));
    });
  }

  get #room(): { rows: number; columns: number } {
    const { width, height } = this.box.room;
    const rows = clamp(Math.floor(height / ROW.height) - 4, 1, 24);
    return { rows, columns: clamp(Math.floor(width / ROW.width), 1, 3) };
  }

  /** The values that fit on screen, in their order: of too many, those nearest the pointer. */
  #fit(values: Value[], distance: (value: Value) => number): Value[] {
    if (values.length < 3) return values;
    const { rows, columns } = this.#room;
    if (values.length <= rows * columns) return values;
    const byDistance = [...values].sort((a, b) => Math.abs(distance(a)) - Math.abs(distance(b)));
    const kept = new Set(byDistance.slice(0, rows * columns));
    return values.filter((value) => kept.has(value));
  }

  #table(values: Value[], lead: Value, total: number, given?: string): unknown {
    const { host } = this;
    const captions = values.map((value) => describe(host, value, this.options.format, value.tokens));
    const heading = given ?? captions[values.indexOf(lead)].title;
    const rows = captions.map(({ title, value, isWhole }, at) => {
      const { series, color } = values[at].hit;
      const name = isWhole && value.includes(series) ? '' : nameOf(host, values[at].lane);
      return {
        color,
        name,
        value,
        aside: title === heading ? '' : say('otherX', localeOf(host), { x: title }),
      };
    });
    const room = this.#room;
    const columns = Math.min(room.columns, Math.ceil(rows.length / Math.min(12, room.rows)));
    const count = total - rows.length;
    return new Rows(heading, rows, columns, count ? say('more', localeOf(host), { count }) : '');
  }
}
