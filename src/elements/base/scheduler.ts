import { forgetTextWidths } from '../../paint/measure.js';

/** A chart's update in steps that only read the page, or only write to it. */
export interface Updatable {
  readStyle(): void;
  prepare(): void;
  readSize(): void;
  draw(): void;
  invalidateData(): void;
}

const STEPS = ['readStyle', 'prepare', 'readSize', 'draw'] as const;
// A message that appears while drawing changes the room for the picture, which takes another round.
const MAX_ROUNDS = 3;

const waiting = new Set<Updatable>();
const watched = new Map<Element, Updatable>();
let frame = 0;
let flushing = false;
let sizes: ResizeObserver | undefined;

/** Asks for an update before the next frame. A hidden tab has no frames, so nothing piles up there. */
export function schedule(chart: Updatable): void {
  waiting.add(chart);
  frame ||= requestAnimationFrame(() => {
    frame = 0;
    flush();
  });
}

/** Updates every waiting chart now. All take each step together, so the browser lays the page out once. */
export function flush(): void {
  if (flushing) return;
  flushing = true;
  try {
    for (let round = 0; round < MAX_ROUNDS && waiting.size; round++) {
      const charts = [...waiting];
      waiting.clear();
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
    flush();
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
