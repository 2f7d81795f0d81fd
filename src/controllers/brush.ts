import { sameInputs } from '../core/base/cache.js';
import { clamp, contains, type Pair, type Point } from '../core/base/geometry.js';
import { defineWords } from '../core/base/words.js';
import { brushRange, type Brush, type BrushMode, type BrushRange } from '../core/tags/links/range.js';
import { DragGesture, type Drag } from './gestures/drag.js';
import { watchTap } from './gestures/tap.js';
import type { BrushHost } from './host.js';
import { tracksOf, type BrushTrack } from './support/brush-track.js';
import { Controller } from './support/controller.js';
import { css } from './support/css.js';
import { kitHostOf, localeOf } from './support/kit-host.js';
import { arrowOf, createPart, moveTo, type PlotLayer } from './support/plot-layer.js';
import type { Teardown } from './support/teardown.js';

export interface BrushOptions {
  /** The directions that the range has; `x` by default. */
  mode?: BrushMode;
  /** Drawing this brush clears the other brushes of its chart's link. */
  exclusive?: boolean;
}

const say = defineWords({
  brush: 'Range. Arrow keys draw or move it, with Shift they resize it, and Escape clears it.',
  brushed: '{from} to {to}',
  brushCleared: 'Range cleared',
});

const styles = css`
  [part='brush']:not(.chart-idle) {
    border: 1px solid color-mix(in srgb, currentColor 60%, var(--paper));
    background: color-mix(in srgb, currentColor 4%, transparent);
  }
  [part='brush-handle'] {
    position: absolute;
    box-sizing: border-box;
    border: 1px solid color-mix(in srgb, currentColor 70%, var(--paper));
    border-radius: 3px;
    background: var(--paper);
    translate: -50% -50%;
  }
`;

/** How near an edge a mouse, and a finger, must be to take hold of it, in px. */
const REACH = [6, 14];

/** What a press takes hold of along one track: an end, the whole range, or nothing. */
type Grip = 0 | 1 | 'whole' | undefined;

function gripOf(track: BrushTrack, ends: Pair, at: Point, reach: number): Grip {
  const [low, high] = track.edgesOf(ends);
  const past = [low - at[track.side], at[track.side] - high];
  const end = past[0] > past[1] ? 0 : 1;
  if (past[end] > reach) return undefined;
  // The edges of a narrow range cover it, so its middle third still moves it.
  return past[end] < Math.max(-reach, (low - high) / 3) ? 'whole' : end;
}

/** Lets a reader draw, move, resize and clear a range by mouse, touch and keys. */
export class BrushController extends Controller<BrushHost, BrushOptions> implements Brush {
  readonly #box = createPart('brush');
  readonly #handles = [createPart('brush-handle'), createPart('brush-handle')];
  #range: BrushRange | null = null;
  /** Where it was drawn, which tells its panel among facets. */
  #near?: Point;
  /** What the box was last placed for. */
  #shown?: unknown[];

  constructor(host: BrushHost, options: BrushOptions = {}) {
    super(host, options);
    Object.assign(this.#box, { tabIndex: 0, role: 'application' });
    this.attach();
  }

  /** What is brushed, such as `{ x: [10, 20] }`, or `null`. Throws for a value that is no range. */
  get range(): BrushRange | null {
    return this.#range;
  }

  set range(range: BrushRange | null) {
    this.#set(brushRange(range ?? null) ?? null);
  }

  /** Takes the range away as a reader would, with an event. */
  clear(): void {
    if (this.#change(null)) this.#announce();
  }

  override attach(): void {
    const chart = kitHostOf(this.host);
    if (chart) (chart.core.brushes ??= new Set()).add(this);
    chart?.pipeline.invalidateData();
    super.attach();
  }

  override detach(): void {
    const chart = kitHostOf(this.host);
    chart?.core.brushes?.delete(this);
    chart?.pipeline.invalidateData();
    super.detach();
  }

  /** @internal */
  protected connect(plot: PlotLayer, teardown: Teardown): void {
    const { style } = plot.element;
    teardown.adopt(styles);
    plot.claimTouch(teardown, style.touchAction);
    plot.hasBrush = true;
    teardown.defer(() => {
      this.#box.remove();
      this.#shown = undefined;
      plot.hasBrush = false;
      style.cursor = '';
    });
    new DragGesture(teardown, (event, at) =>
      event.button || event.shiftKey ? undefined : this.#begin(event, at),
    );
    watchTap(teardown, (at, isMouse) => this.#gripsAt(at, REACH[+!isMouse]) || this.clear());
    teardown.listen(this.host, 'pointermove', (event) => {
      const at = !event.buttons && plot.locate(event);
      if (at) style.cursor = this.#cursorAt(at);
    });
    teardown.listen(this.#box, 'keydown', (event) => this.#press(event) && event.preventDefault());
    // On the plot, plain arrows go from point to point, and beside a zoom all arrows pan.
    plot.onKey(
      teardown,
      (event) => (event.key === 'Escape' || (event.shiftKey && !plot.reveal)) && this.#press(event),
    );
  }

  /** @internal */
  protected override refresh(plot: PlotLayer): void {
    const box = this.#box;
    const range = this.#range;
    // A chart renders several times for one picture.
    const inputs = [kitHostOf(this.host)?.figure ?? {}, range, this.options.mode, this.#near, plot.reveal];
    if (sameInputs(inputs, this.#shown)) return;
    this.#shown = inputs;
    const [tracks, whole] = tracksOf(this.host, range ? Object.keys(range) : this.#directions, this.#near);
    const rect = { ...whole };
    const handles = range
      ? tracks.flatMap((track) => {
          const edges = track.edgesOf(track.endsOf(range));
          const [low, high] = edges.map((edge) => clamp(edge, ...track.limits));
          const isLevel = track.side === 'x';
          Object.assign(rect, { [track.side]: low, [isLevel ? 'width' : 'height']: high - low });
          return (tracks.length > 1 ? [] : edges).flatMap((edge, end) => {
            const handle = this.#handles[end];
            const [along, across] = isLevel ? ['left', 'top'] : ['top', 'left'];
            const [thin, long] = isLevel ? ['width', 'height'] : ['height', 'width'];
            Object.assign(handle.style, {
              [along]: `${end * 100}%`,
              [across]: '50%',
              [thin]: '7px',
              [long]: 'min(20px,100%)',
            });
            return Math.abs(edge - [low, high][end]) < 2 ? handle : [];
          });
        })
      : [];
    // A range that is out of view still has a place for the keyboard.
    const isShown = range && rect.width * rect.height > 0;
    plot.toggle(box, !kitHostOf(this.host)?.figure.empty);
    moveTo(box, isShown ? rect : whole);
    box.classList.toggle('chart-idle', !isShown);
    // What stays in its place is not styled again.
    if (!sameInputs(isShown ? handles : [], [...box.children]))
      box.replaceChildren(...(isShown ? handles : []));
    box.ariaLabel = `${say('brush', localeOf(this.host))} ${range ? this.#text : ''}`.trim();
    // A swipe across the brush's direction scrolls the page.
    const [track, other] = this.#tracks();
    if (!plot.reveal)
      plot.element.style.touchAction = other ? 'none' : track?.side === 'y' ? 'pan-x' : 'pan-y';
  }

  get #directions(): string[] {
    const { mode = 'x' } = this.options;
    return mode === 'both' ? ['x', 'y'] : [mode];
  }

  #tracks(near = this.#near): BrushTrack[] {
    return tracksOf(this.host, this.#directions, near)[0];
  }

  get #text(): string {
    const range = this.#range!;
    const [tracks] = tracksOf(this.host, Object.keys(range), this.#near);
    const texts = tracks.map((track) => range[track.direction]!.map(track.textOf));
    return texts.map(([from, to]) => say('brushed', localeOf(this.host), { from, to })).join(', ');
  }

  #announce(): void {
    this.plot?.announce(this.#range ? this.#text : say('brushCleared', localeOf(this.host)));
  }

  /** What a press at a pixel would take hold of along each track, if it is on the range at all. */
  #gripsAt(at: Point, reach: number): Grip[] | undefined {
    const range = this.#range;
    const [tracks, panel] = tracksOf(this.host, this.#directions, this.#near);
    const grips =
      range &&
      contains(panel, at, reach) &&
      tracks.map((track) => gripOf(track, track.endsOf(range), at, reach));
    return grips && !grips.includes(undefined) ? grips : undefined;
  }

  #cursorAt(at: Point): string {
    const grips = this.#gripsAt(at, REACH[0]);
    const sides = this.#tracks().map(({ side }, nth) => ({ side, grip: grips?.[nth] }));
    const [ns, ew] = ['y', 'x'].map(
      (own, nth) => ['ns', 'we'][nth][sides.find(({ side }) => side === own)?.grip as 0] ?? '',
    );
    return !grips ? 'crosshair' : ns + ew ? `${ns}${ew}-resize` : 'move';
  }

  #begin(event: PointerEvent, from: Point): Drag | undefined {
    if (kitHostOf(this.host)?.figure.empty) return undefined;
    const isTouch = event.pointerType === 'touch';
    const before = this.#range;
    const grips = this.#gripsAt(from, REACH[+isTouch]);
    const near = grips ? this.#near : from;
    const tracks = this.#tracks(near);
    const starts = tracks.map((track) => track.endsOf(before ?? {}));
    const isMoved = grips?.every((grip) => grip === 'whole');
    const move = (to: Point): void => {
      const sides = this.#tracks((this.#near = near)).map((track, nth) => {
        const [grip, ends] = [grips?.[nth], starts[nth]];
        const by = to[track.side] - from[track.side];
        if (grip === undefined) return track.span(from[track.side], to[track.side]);
        if (grip !== 'whole') return track.stretched(before!, grip, ends[grip] + by);
        return isMoved ? track.moved(before!, ends, by) : { [track.direction]: before![track.direction] };
      });
      this.#change(Object.assign({}, ...sides));
    };
    return {
      move,
      threshold: grips && !isTouch ? 1 : undefined,
      cursor: this.#cursorAt(from),
      accepts: ({ x, y }) =>
        !isTouch || tracks.some(({ side }) => side === (Math.abs(x) > Math.abs(y) ? 'x' : 'y')),
      end: (completed) => (completed ? this.#announce() : this.#change(before)),
    };
  }

  #press(event: KeyboardEvent): boolean {
    const range = this.#range;
    const arrow = arrowOf(event);
    if (event.key === 'Escape' && range && !this.plot!.owner) return (this.clear(), true);
    if (!arrow || event.ctrlKey || event.metaKey || event.altKey) return false;
    const tracks = this.#tracks();
    if (!tracks.some(({ side }) => arrow[side])) return false;
    const sides = tracks.map((track) => {
      const [low, high] = track.limits;
      if (!range?.[track.direction]) return track.span(low + (high - low) * 0.4, low + (high - low) * 0.6);
      const ends = track.endsOf(range);
      const by = arrow[track.side] * track.step;
      if (!by) return { [track.direction]: range[track.direction] };
      // Right and up make it longer.
      const end = track.side === 'x' ? 1 : 0;
      const isCrossed = (ends[end] + by - ends[1 - end]) * (2 * end - 1) < -0.5;
      return event.shiftKey
        ? track.stretched(range, end, ends[end] + (isCrossed ? 0 : by))
        : track.moved(range, ends, by);
    });
    this.#change(Object.assign({}, ...sides));
    this.#announce();
    return true;
  }

  /** A reader's change. */
  #change(given: BrushRange | null): boolean {
    const range = brushRange(given) ?? null;
    if (JSON.stringify(range) === JSON.stringify(this.#range)) return false;
    if (range && this.options.exclusive) kitHostOf(this.host)?.core.linked?.clearBrushes();
    this.#set(range);
    this.emit('chart-brush', { range });
    return true;
  }

  /** To move the range needs no new pass over the chart's own data. */
  #set(range: BrushRange | null): void {
    const chart = kitHostOf(this.host);
    const changesAxes = !range?.y !== !this.#range?.y;
    this.#range = range;
    chart?.core.linked?.update();
    if (!chart) this.host.requestUpdate();
    else if (changesAxes || !range || chart.pipeline.problems.length) chart.pipeline.invalidateData();
    else chart.pipeline.invalidateLayout();
    this.refreshSoon();
  }
}
