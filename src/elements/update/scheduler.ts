import { cached } from '../../core/base/cache.js';
import { forgetTextWidths } from '../../paint/measure.js';
import { MANY_CHARTS } from '../attributes/loader-link.js';
import type { Backdrops } from './theme.js';

/** A chart's update in steps that only read the page, or only write to it. */
export interface Updatable {
  readStyle(backdrops: Backdrops): void;
  prepare(): void;
  readSize(): void;
  draw(): void;
  invalidateData(): void;
  isOnScreen(): boolean;
  /** Measures it again, and tells whether it has other sizes than it had. */
  isResized(): boolean;
  /** The window that it is in now: the page, an iframe or a pop-out. */
  readonly window: typeof window;
}

const STEPS = ['readStyle', 'prepare', 'readSize', 'draw'] as const;
// A message that appears while drawing changes the room for the picture, which takes another round.
const MAX_ROUNDS = 3;
// How many charts out of sight are drawn in one frame.
const BATCH = 8;

const waiting = new Set<Updatable>();
const watched = new Map<Element, Updatable>();
/** The windows that have been asked for a frame. Each has its own, and a hidden one has none. */
const asked = new WeakSet<Document>();
const observers = new WeakMap<Document, ResizeObserver>();
/** Which of them watches each element, since it may have moved to another document by the time it leaves. */
const observerOf = new WeakMap<Element, ResizeObserver>();
let hasBacklog = false;
let flushing = false;

export const isCrowded = (): boolean => watched.size > MANY_CHARTS;

/** Asks for an update before the next frame. A hidden tab has no frames, so nothing piles up there. */
export function schedule(chart: Updatable): void {
  waiting.add(chart);
  requestFrame(chart.window);
}

function requestFrame(view: typeof window): void {
  const page = view.document;
  if (asked.has(page)) return;
  asked.add(page);
  view.requestAnimationFrame(() => {
    asked.delete(page);
    flush(onScreenFirst(hasBacklog ? BATCH : 0));
    hasBacklog = waiting.size > 0;
    if (hasBacklog) requestFrame(view);
  });
}

/** Of many waiting charts: those on screen, and `more` of the others. The rest wait for later frames. */
function onScreenFirst(more: number): Set<Updatable> | undefined {
  if (waiting.size <= BATCH) return undefined;
  return new Set([...waiting].filter((chart) => chart.isOnScreen() || more-- > 0));
}

/** Updates the waiting charts now. All take each step together, so the browser lays the page out once. */
export function flush(only?: Set<Updatable>): void {
  if (flushing) return;
  flushing = true;
  try {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const charts = [...waiting].filter((chart) => (only?.has(chart) ?? true) && waiting.delete(chart));
      const backdrops: Backdrops = new Map();
      for (const step of STEPS) for (const chart of charts) chart[step](backdrops);
    }
  } finally {
    flushing = false;
  }
}

function updateAll(): void {
  for (const chart of watched.values()) schedule(chart);
  flush();
}

/** Something that every chart depends on has changed. */
export function invalidateAll(): void {
  for (const chart of watched.values()) chart.invalidateData();
}

function watchPixelRatio(view: typeof window): void {
  const changed = (): void => {
    watchPixelRatio(view);
    updateAll();
  };
  view
    .matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`)
    .addEventListener('change', changed, { once: true });
}

function watchPage(view: typeof window): ResizeObserver {
  const page = view.document;
  watchPixelRatio(view);
  view.matchMedia('print').addEventListener('change', updateAll);
  page.addEventListener('fullscreenchange', updateAll);
  new MutationObserver(updateAll).observe(page.documentElement, { attributeFilter: ['lang'] });
  page.fonts.addEventListener('loadingdone', () => {
    forgetTextWidths();
    invalidateAll();
  });
  return new view.ResizeObserver((entries) => {
    for (const { target } of entries) {
      const chart = watched.get(target);
      // An observer also tells of each new element, which may have been drawn at that size already.
      if (chart?.isResized()) schedule(chart);
    }
    flush(onScreenFirst(0));
  });
}

/** Updates a chart when its element is resized, or the page changes around it. */
export function watch(chart: Updatable, element: Element): void {
  const view = chart.window;
  const observer = cached(observers, view.document, () => watchPage(view));
  watched.set(element, chart);
  observerOf.set(element, observer);
  observer.observe(element);
}

export function unwatch(chart: Updatable, element: Element): void {
  waiting.delete(chart);
  watched.delete(element);
  observerOf.get(element)?.unobserve(element);
}
