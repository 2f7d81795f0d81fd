// Reads a large file a few ms at a time, so that the page stays alive, and shows how far it is.
import type { Converter, Dataset } from '../../core/table/dataset.js';
import { parsingInPieces } from '../../core/table/read/in-pieces.js';
import type { ParseOptions } from '../../core/table/read/options.js';
import { supplyRareRules } from '../../core/table/read/supply-rare.js';
import type { Work } from '../../core/table/read/work.js';

/** What this needs of a download. */
export interface Loading {
  /** The tags that have nothing to show until it ends. */
  readonly waiters: Set<Element>;
  /** How many readings of its file are under way. */
  readings: number;
  readonly isWanted: boolean;
  tell(): void;
}

/** The ms of work between two pauses. */
const SLICE = 8;

/** The shares of the bar at which the download ends, and the search for cells. The rest is for the columns. */
const FETCHED = 0.4;
const SCANNED = 0.6;

const bars = new WeakMap<Element, HTMLProgressElement>();

/** Puts a bar under "Loading…", which goes when that does. A share that is not known leaves it indeterminate. */
function showProgress({ waiters }: Loading, share: number): void {
  for (const waiter of waiters) {
    let status: Element | null | undefined;
    for (let tag: Element | null = waiter; tag && !status; tag = tag.parentElement)
      status = tag.shadowRoot?.querySelector('[part~=status]');
    if (!status) continue;
    const bar = bars.get(status) ?? document.createElement('progress');
    if (!bar.parentNode) {
      bars.set(status, bar);
      bar.part.add('progress');
      bar.ariaLabel = status.textContent;
      bar.style.display = 'block';
      bar.style.margin = '0.4em auto 0';
      bar.style.maxWidth = '100%';
      status.append(bar);
    }
    if (share >= 0) bar.value = share;
    else bar.removeAttribute('value');
  }
}

/** Unlike a timer, a message is not held back in a hidden tab. */
const nextTask = (): Promise<void> =>
  new Promise((resume) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => resume(port1.close());
    port2.postMessage(0);
  });

/** Every column is typed now: the first tooltip would ask for them all, and stop the page then. */
function* readWhole(parsing: Work<Dataset>): Work<Dataset> {
  let step = parsing.next();
  for (; !step.done; step = parsing.next()) yield FETCHED + (step.value ?? 0) * (SCANNED - FETCHED);
  const { names, typeAhead } = step.value;
  for (let at = 0; typeAhead && at < names.length; at++) {
    yield;
    for (const share of typeAhead(at)) yield SCANNED + ((at + (share ?? 0)) / names.length) * (1 - SCANNED);
  }
  return step.value;
}

/** Gives a function that answers with nothing until the file is read, and then as `parseDataset` would have. */
function readInSlices(
  bytes: Uint8Array,
  options: ParseOptions,
  convert: Converter | undefined,
  loading: Loading,
): () => Dataset | undefined {
  const work = readWhole(parsingInPieces(bytes, options, convert));
  let outcome: (() => Dataset) | undefined;
  let isRunning = false;
  let reached = FETCHED;

  function slice(): void {
    try {
      for (const until = performance.now() + SLICE; !outcome && performance.now() < until;) {
        const step = work.next();
        if (step.done) outcome = (): Dataset => step.value;
        else reached = Math.max(reached, step.value ?? 0);
      }
    } catch (error) {
      outcome = (): never => {
        throw error;
      };
    }
  }

  async function run(): Promise<void> {
    isRunning = true;
    loading.readings++;
    // Work that no tag wants rests until one asks again.
    for (await nextTask(); !outcome && loading.isWanted; await nextTask()) {
      slice();
      showProgress(loading, reached);
    }
    isRunning = false;
    loading.readings--;
    if (outcome) loading.tell();
  }

  return () => {
    if (!outcome && !isRunning) void run();
    return outcome?.();
  };
}

let breathedAt = 0;

/** For a loop that only awaits what is already there, and so would never let the page run. */
async function breathe(): Promise<void> {
  if (performance.now() - breathedAt < SLICE) return;
  await nextTask();
  breathedAt = performance.now();
}

function showFetched(loading: Loading, bytes: number, total: number): Promise<void> {
  // A server that compresses a file tells only its packed size, and some tell none.
  showProgress(loading, bytes <= total ? (FETCHED * bytes) / total : NaN);
  return breathe();
}

const LARGE_FILES = { readInSlices, showFetched, breathe };

export function largeFiles(): typeof LARGE_FILES {
  // Were a rule missed, the whole file would have to be read again.
  supplyRareRules();
  return LARGE_FILES;
}
