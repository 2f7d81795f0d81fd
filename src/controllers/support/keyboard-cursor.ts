import type { CartesianFigure } from '../../core/charts/cartesian/figure.js';
import { laneFor } from '../../core/visual/emphasis.js';
import type { Figure, Hit, Lane } from '../../core/visual/figure.js';
import { clamp, contains, OVERHANG, type Point } from '../../core/base/geometry.js';
import { unplace } from '../../core/charts/plane/marks/mark.js';
import { walkOf, type Walk } from '../../core/charts/plane/lookup.js';
import { defineWords } from '../../core/base/words.js';
import { kitHostOf, localeOf } from './kit-host.js';
import type { PointHost } from '../host.js';
import { arrowOf, PlotLayer } from './plot-layer.js';
import { describe, findSpot, lanesOf, mark, nameOf } from './hits.js';
import type { Teardown } from './teardown.js';

const say = defineWords({ point: '{text}. {at} of {count}' });

/** How many missing or hidden points a key may pass over. */
const MOST_SKIPPED = 200_000;

interface Route extends Omit<Walk, 'rankNear'> {
  /** On a cartesian chart: whether ranks rise to the right or down, as 1 or −1. */
  sign: number;
  /** On a cartesian chart: the rank nearest a pixel along x. */
  near?(pixel: Point): number;
}

/** The point that the keyboard is on. All the controllers of a host share it. */
export class KeyboardCursor {
  hit?: Hit;
  /** The last Escape that cleared the cursor. */
  escape?: Event;
  readonly #host: PointHost;
  readonly #plot: PlotLayer;
  readonly #listeners = new Set<(hit?: Hit) => void>();

  constructor(teardown: Teardown) {
    const plot = (this.#plot = teardown.share(PlotLayer));
    const clear = (): void => this.hit && this.#set();
    this.#host = teardown.host;
    plot.onKey(teardown, (event) => this.#press(event), true);
    teardown.listen(plot.element, 'blur', clear);
    teardown.listen(teardown.host, 'pointerdown', clear);
    teardown.defer(clear);
  }

  watch(teardown: Teardown, listener: (hit?: Hit) => void): void {
    this.#listeners.add(listener);
    teardown.defer(() => this.#listeners.delete(listener));
  }

  get pixel(): Point | undefined {
    const spot = this.hit && findSpot(this.#host, this.hit);
    return spot?.lane.locate(spot.position);
  }

  #set(hit?: Hit): void {
    this.hit = hit;
    if (hit) this.#plot.reveal?.(this.pixel!);
    else this.#plot.announce('');
    mark(this.#host, this, hit);
    for (const listener of this.#listeners) listener(hit);
  }

  #routeOf(lane: Lane): Route {
    const figure = kitHostOf<CartesianFigure>(this.#host)?.figure;
    const at = figure?.lanes.indexOf(lane) ?? -1;
    if (!figure?.samplesAt || !figure.projection?.grid) {
      return { length: lane.length, sign: 1, positionAt: (rank) => rank, rankOf: (position) => position };
    }
    const { x } = figure.frames[at];
    const walk = walkOf(figure.model.tracks[at]);
    const near = (pixel: Point): number =>
      walk.rankNear(unplace(x, figure.projection.invert(figure.into?.(pixel, lane) ?? pixel).x));
    return { ...walk, sign: Math.sign(x.scale), near };
  }

  #press(event: KeyboardEvent): boolean {
    const { key } = event;
    const { hit } = this;
    if (key === 'Escape' && hit) {
      this.escape = event;
      this.#set();
    }
    if (key === 'Escape') return !!hit;
    const host = this.#host;
    const arrow = arrowOf(event);
    const leap = +(key === 'PageDown') - +(key === 'PageUp');
    const end = +(key === 'End') - +(key === 'Home');
    if (event.shiftKey || !(arrow || leap || end)) return false;
    const lanes = lanesOf(host).filter((lane) => lane.length);
    if (!lanes.length) return false;

    const at = hit ? lanes.indexOf(laneFor({ lanes } as Figure, hit)!) : -1;
    const lane = lanes[Math.max(0, at)];
    const position = at < 0 ? -1 : lane.positionOf(hit!.index);
    const route = this.#routeOf(lane);
    const { plotRect } = host;
    const canPan = !!this.#plot.reveal;
    const { x = 0, y = 0 } = arrow ?? {};
    const [along, across] = (host as { horizontal?: boolean }).horizontal ? [y, x] : [x, y];

    if (end) {
      const beyond = end * route.sign > 0 ? 1 : 0;
      const edge = { x: plotRect.x + beyond * plotRect.width, y: plotRect.y + beyond * plotRect.height };
      const rank = (canPan ? undefined : route.near?.(edge)) ?? (end > 0 ? route.length - 1 : 0);
      this.#go(lane, route, rank, -end, canPan);
    } else if (position < 0) {
      const enter = (first: Lane, way = this.#routeOf(first)): boolean =>
        this.#go(first, way, way.near?.(plotRect) ?? 0, way.sign, false);
      return lanes.some((first) => enter(first));
    } else if (
      arrow &&
      lane.beside &&
      (lanes.length < 2 || along || lane.beside(position, arrow) !== position)
    ) {
      this.#go(lane, route, route.rankOf(lane.beside(position, arrow)), Infinity, canPan);
    } else if (across && lanes.length > 1) {
      for (let step = 1; step < lanes.length; step++) {
        const next = lanes.at((at + step * across) % lanes.length)!;
        const way = this.#routeOf(next);
        const rank = way.near?.(lane.locate(position)) ?? position;
        if ([1, -1].some((direction) => this.#go(next, way, rank, direction, canPan))) break;
      }
    } else {
      const step = (along || across) * route.sign || leap * Math.ceil(route.length / 10);
      this.#go(lane, route, route.rankOf(position) + step, Math.sign(step), canPan);
    }
    return true;
  }

  /** Moves to the first point from `rank` on that has a value, and is in view or can be brought there. */
  #go(lane: Lane, route: Route, rank: number, step: number, canPan: boolean): boolean {
    const host = this.#host;
    const { plotRect } = host;
    const count = route.length;
    rank = clamp(rank, 0, count - 1);
    for (let left = MOST_SKIPPED; left-- && rank >= 0 && rank < count; rank += step) {
      const position = route.positionAt(rank);
      const hit = (canPan || contains(plotRect, lane.locate(position), OVERHANG)) && lane.hitAt(position);
      if (!hit) continue;
      const { title, value } = describe(host, { lane, position });
      const text = [...new Set([nameOf(host, lane), title]), value].filter(Boolean).join(', ');
      this.#set(hit);
      this.#plot.announce(say('point', localeOf(host), { text, at: rank + 1, count }));
      return true;
    }
    return false;
  }
}
