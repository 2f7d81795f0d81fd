import { forgetTextWidths } from '../../paint/measure.js';

/** A chart's update in steps that only read the page, or only write to it. */
export interface Updatable {
  readStyle(): void;
  prepare(): void;
  readSize(): void;
  draw(): void;
  invalidateData(): void;
  isOnScreen(): boolean;
}

const STEPS = ['readStyle', 'prepare', 'readSize', 'draw'] as const;
// A message that appears while drawing changes the room for the picture, which takes another round.
const MAX_ROUNDS = 3;
// How many charts out of sight are drawn in one frame.
const BATCH = 8;

const waiting = new Set<Updatable>();
const watched = new Map<Element, Updatable>();
let frame = 0;
let hasBacklog = false;
let flushing = false;
let sizes: ResizeObserver | undefined;

/** Asks for an update before the next frame. A hidden tab has no frames, so nothing piles up there. */
export function schedule(chart: Updatable): void {
  waiting.add(chart);
  requestFrame();
}

function requestFrame(): void {
  frame ||= requestAnimationFrame(() => {
    frame = 0;
    flush(onScreenFirst(hasBacklog ? BATCH : 0));
    hasBacklog = waiting.size > 0;
    if (hasBacklog) requestFrame();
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
      for (const step of STEPS) for (const chart of charts) chart[step]();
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

function watchPixelRatio(): void {
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener(
    'change',
    () => {
      watchPixelRatio();
      updateAll();
    },
    { once: true },
  );
}

function watchPage(): ResizeObserver {
  watchPixelRatio();
  matchMedia('print').addEventListener('change', updateAll);
  new MutationObserver(updateAll).observe(document.documentElement, { attributeFilter: ['lang'] });
  document.fonts.addEventListener('loadingdone', () => {
    forgetTextWidths();
    invalidateAll();
  });
  return new ResizeObserver((entries) => {
    for (const { target } of entries) if (watched.has(target)) schedule(watched.get(target)!);
    flush(onScreenFirst(0));
  });
}

/** Updates a chart when one of these elements is resized, or the page changes around it. */
export function watch(chart: Updatable, elements: Element[]): void {
  sizes ??= watchPage();
  for (const element of elements) {
    watched.set(element, chart);
    sizes.observe(element);
  }
}

export function unwatch(chart: Updatable, elements: Element[]): void {
  waiting.delete(chart);
  for (const element of elements) {
    watched.delete(element);
    sizes?.unobserve(element);
  }
}
