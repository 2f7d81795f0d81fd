import { cached, sameInputs } from '../../base/cache.js';
import type { FilterStep, Step } from '../../table/steps/plan.js';
import { columnsIn, type Span, type Test } from './terms.js';

/** What a reader has chosen in one chart or control, as a step for the others. */
export interface Choice {
  step: FilterStep;
  span?: Span;
  /** The chooser's steps that wrote its columns, as JSON. Where a table has the same step, the choice follows it. */
  makers: string[];
  isBrushed?: boolean;
  /** Rises with each new choice. */
  time: number;
  clear(): void;
}

/** The names of the columns that a step writes. */
export const namesMadeBy = (step: Step): unknown[] =>
  (step.type === 'derive' ? step.columns : step.type === 'group' ? [...step.by, ...step.compute] : []).map(
    ({ name, field }) => field ?? name,
  );

let clock = 0;

export function choiceOf({ root, name, text, span }: Test, clear: () => void, steps: Step[] = []): Choice {
  const columns = columnsIn(root);
  const makers = steps.filter((step) => namesMadeBy(step).some((made) => columns.includes(made as string)));
  return {
    step: { type: 'filter', where: { text: `${name}: ${text}`, root } },
    span,
    makers: makers.map((step) => JSON.stringify(step)),
    time: ++clock,
    clear,
  };
}

const pages = new WeakMap<object, Map<string, Set<Party>>>();

/** A chart or a control, as the others of its link know it. */
export class Party {
  choices: Choice[] = [];
  /** Called when its own choices have changed. */
  chose?: () => void;
  #link?: Set<Party>;

  /** `changed` is called when the others' choices have. */
  constructor(readonly changed: () => void) {}

  get #peers(): Party[] {
    return [...(this.#link ?? [])].filter((party) => party !== this);
  }

  /** The others' choices. The newest is last, so that the work of those before it is kept while it moves. */
  get others(): Choice[] {
    return this.#peers.flatMap(({ choices }) => choices).sort((a, b) => a.time - b.time);
  }

  /** Enters a link of a page, or with no name leaves. */
  join(page?: object, name?: string): void {
    const links = page && cached(pages, page, () => new Map<string, Set<Party>>());
    const link = links && name ? cached(links, name, () => new Set<Party>()) : undefined;
    if (link === this.#link) return;
    if (this.choices.length) this.#tell();
    this.#link?.delete(this);
    this.#link = link?.add(this);
    if (this.choices.length) this.#tell();
  }

  /** A choice that says the same stays the same object, since results are kept by step. */
  choose(choices: Choice[]): void {
    const idOf = ({ step, makers }: Choice): string => JSON.stringify([step, makers]);
    const before = this.choices;
    this.choices = choices.map((choice) =>
      Object.assign(before.find((old) => idOf(old) === idOf(choice)) ?? choice, { clear: choice.clear }),
    );
    if (sameInputs(this.choices, before)) return;
    this.#tell();
    this.chose?.();
  }

  #tell(): void {
    for (const peer of this.#peers) peer.changed();
  }
}
