import { cached } from '../core/base/cache.js';
import { messageOf } from '../core/base/problem.js';
import type { Scope } from '../core/tags/scope.js';

/** The ms for which a request that is no longer wanted may run on, so that a gesture makes few of them. */
const GRACE = 200;
/** How many answers a chart keeps beyond those that it shows. */
const SPARE = 12;

/** Neither while it is on its way. */
export interface Answer<T> {
  value?: T;
  failure?: string;
}

type Load = (signal: AbortSignal) => Promise<unknown>;

/** Asks for what one series needs, as a pass over the chart's data would. */
export type Asker = () => unknown;

interface Flight {
  key: string;
  controller: AbortController;
  started: number;
  ended: Promise<unknown>;
}

/**
 * One chart's requests. In each pass over its data it asks for all that it wants. One request is in flight, only
 * those of the latest pass wait, and an answer is found only by its key, so a late one replaces nothing.
 */
export class Requests {
  /** When the answers that it holds were first asked for. */
  now = Date.now();
  /** The least lately used comes first. */
  readonly #answers = new Map<string, Answer<unknown>>();
  readonly #wanted = new Map<string, Asker | undefined>();
  #scope?: Scope;
  #flight?: Flight;
  #pause?: Promise<unknown>;
  #isAhead = false;

  get isBusy(): boolean {
    return !!this.#flight;
  }

  /**
   * The answer for a key. If there is none yet, the chart waits for `load`, and for all that `asker` then asks for.
   * After that it reads its data again.
   */
  ask<T>(scope: Scope, key: string, load: (signal: AbortSignal) => Promise<T>, asker?: Asker): Answer<T> {
    if (scope.context !== this.#scope?.context) {
      this.#wanted.clear();
      queueMicrotask(() => this.#advance());
    }
    this.#scope = scope;
    this.#wanted.set(key, asker);
    const answer = this.#answers.get(key) as Answer<T> | undefined;
    if (answer && this.#answers.delete(key)) this.#answers.set(key, answer);
    else {
      const { ended } = this.#flight ?? this.#start(key, load);
      if (!this.#isAhead) scope.wait(ended);
    }
    return answer ?? {};
  }

  /**
   * Resolves when it is worth asking for another view: at once, unless a request has only just been sent.
   * If the way is free then, it also waits for what `asker` asks for.
   */
  pause(scope?: Scope, asker?: Asker): Promise<unknown> {
    const flight = this.#flight;
    const left = flight ? flight.started + GRACE - performance.now() : 0;
    return (this.#pause ??= Promise.race([
      flight?.ended,
      left > 0 ? new Promise((end) => setTimeout(end, left)) : 0,
    ]).then(() => {
      this.#pause = undefined;
      return scope?.context === this.#scope?.context && this.#askAhead(asker);
    }));
  }

  /** Drops the answers, so that the next pass asks again. */
  forget(): void {
    this.#answers.clear();
    this.now = Date.now();
  }

  stop(): void {
    this.#wanted.clear();
    this.#scope = undefined;
    this.#flight?.controller.abort();
  }

  /** Sends the next request without the pass, and the frame, that would only draw the same picture again. */
  #askAhead(asker?: Asker): unknown {
    if (this.isBusy) return;
    this.#isAhead = true;
    try {
      asker?.();
    } catch {
      // It waits, or the next pass will meet the same fault and report it.
    }
    this.#isAhead = false;
    return this.#flight?.ended;
  }

  /** A pass has ended. */
  #advance(): void {
    if (this.#flight && !this.#wanted.has(this.#flight.key)) this.#flight.controller.abort();
    let excess = this.#answers.size - this.#wanted.size - SPARE;
    for (const [key, { failure }] of this.#answers)
      if (!this.#wanted.has(key) && (failure || excess-- > 0)) this.#answers.delete(key);
  }

  #start(key: string, load: Load): Flight {
    const controller = new AbortController();
    const end = (answer: Answer<unknown>): unknown => {
      if (!controller.signal.aborted) this.#answers.set(key, answer);
      this.#flight = undefined;
      return this.#askAhead(this.#wanted.get(key));
    };
    const ended = load(controller.signal).then(
      (value) => end({ value }),
      (cause) => end({ failure: messageOf(cause) }),
    );
    return (this.#flight = { key, controller, ended, started: performance.now() });
  }
}

/** The requests of each chart that reads one source. */
export class RequestsByChart {
  readonly #byChart = new WeakMap<object, Requests>();
  /** A chart that has left the page is let go. */
  readonly #all = new Set<WeakRef<Requests>>();

  of({ context }: Scope): Requests {
    return cached(this.#byChart, context.memory, () => {
      const requests = new Requests();
      this.#all.add(new WeakRef(requests));
      return requests;
    });
  }

  get all(): Requests[] {
    return [...this.#all].flatMap((held) => held.deref() ?? (this.#all.delete(held), []));
  }

  /** A chart that still waits for an answer goes on with it, or a slow server would never be heard. */
  forget(): void {
    for (const requests of this.all) if (!requests.isBusy) requests.forget();
  }

  stop(): void {
    for (const requests of this.all) requests.stop();
  }
}
