import { ReactiveElement, type PropertyValues } from '@lit/reactive-element';
import { css } from '../chrome/css.js';
import type { Context } from '../../core/base/context.js';
import { attempt, type Problem } from '../../core/base/problem.js';
import { defineWords } from '../../core/base/words.js';
import { InputTag, type Option } from '../../core/tags/links/input.js';
import { choiceOf, Party } from '../../core/tags/links/party.js';
import type { Scope } from '../../core/tags/scope.js';
import { rare } from '../../core/table/read/rare-rules.js';
import { supplyRareRules } from '../../core/table/read/supply-rare.js';
import { withCore } from '../attributes/with-core.js';
import { createElement, setChildren, withPart, withText } from '../chrome/dom.js';
import { controlsFor } from '../data/controls.js';
import { PageFeed } from '../data/page-feed.js';
import { pageSurroundings } from '../update/page-context.js';
import { scanParts } from '../update/scan-parts.js';
import { localeOf } from '../update/theme.js';

const say = defineWords({ allValues: 'All' });

/** How many values a search box suggests. */
const MOST_HINTS = 500;

/**
 * A list, a slider or a search box, filled from a field of the data. It filters the charts of its `link`, and
 * formulas can read it as `@id`.
 *
 * @tag chart-input
 * @csspart label - The text before the control.
 * @csspart control - The `<select>` or `<input>`.
 * @csspart value - A slider's value.
 * @csspart clear-button - The button that takes a slider's value away.
 * @csspart message - What is wrong.
 * @fires {Event} input - The reader is changing the value.
 * @fires {Event} change - The reader has changed the value.
 * @fires {CustomEvent<Problem>} chart-problem - An error or warning has appeared.
 */
export class ChartInput extends withCore(ReactiveElement, InputTag) {
  static override styles = css`
    :host {
      display: inline-flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 0.3em 0.5em;
      max-width: 100%;
    }
    :host([hidden]) {
      display: none;
    }
    select,
    input,
    button {
      max-width: 100%;
      font: inherit;
    }
    [part='message'] {
      color: color-mix(in srgb, currentColor 40%, red);
    }
  `;

  #problems: Problem[] = [];
  readonly #party = new Party(() => {});
  readonly #memory = new Map<unknown, unknown>();
  readonly #loads = new Set<Promise<unknown>>();
  readonly #label = createElement('label', '');
  readonly #select = createElement('select', '');
  readonly #input = createElement('input', '');
  readonly #hints = createElement('datalist', '');
  readonly #shown = withPart('div', 'value');
  readonly #clear = withPart('button', 'clear-button');
  readonly #message = withPart('div', 'message');
  /** What the control was filled for. */
  #filled: unknown[] = [];

  constructor() {
    super();
    this.#label.part = 'label';
    this.#label.htmlFor = 'control';
    this.#hints.id = 'hints';
    this.#message.role = 'alert';
    this.#clear.onclick = () => (this.#choose(''), this.#input.focus());
    for (const control of [this.#select, this.#input]) {
      control.part = control.id = 'control';
      // The control's own `input` goes on to the page, but its `change` ends at the shadow root.
      control.oninput = () => this.#take(control);
      control.onchange = () => (
        this.#take(control),
        this.dispatchEvent(new Event('change', { bubbles: true }))
      );
    }
  }

  /** The errors and warnings of the present state. */
  get problems(): Problem[] {
    return [...this.#problems];
  }

  /** @internal */
  protected override coreChanged(name: string): void {
    const { value } = this.core;
    // Formulas that read it as `@id` watch the attribute.
    if (name === 'value' && (this.getAttribute(name) ?? '') !== value) this.setAttribute(name, value);
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#party.join();
    queueMicrotask(() => this.isConnected || this.core.source.stop());
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    while (!(await super.getUpdateComplete()) || (this.#loads.size && this.isConnected))
      if (this.#loads.size) await Promise.race(this.#loads).catch(() => {});
    return true;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (!this.isConnected) return;
    const { core } = this;
    const problems: Problem[] = [];
    const scope = this.#scopeFor(problems);
    const { context } = scope;
    for (const fault of core.faults.values()) context.error(fault);
    if (!rare.rules) supplyRareRules();
    core.read(scope);
    const test = attempt(context, () => core.test());
    this.#party.join(this.ownerDocument, core.link);
    this.#party.choose(test ? [choiceOf(test, () => this.#choose(''), core.steps)] : []);
    const fresh = problems.filter(({ message }) => !this.#problems.some((old) => old.message === message));
    this.#problems = problems;
    this.#show(say('allValues', context.locale));
    for (const detail of fresh)
      this.dispatchEvent(new CustomEvent('chart-problem', { detail, bubbles: true, composed: true }));
  }

  #scopeFor(problems: Problem[]): Scope {
    const [error, warn] = (['error', 'warning'] as const).map(
      (severity) => (message: string) => void problems.push({ severity, message }),
    );
    const wait = (load: Promise<unknown>): void => {
      const done = (): unknown => this.#loads.delete(load) && this.requestUpdate();
      this.#loads.add(load);
      load.then(done, done);
    };
    // Reading and shaping rows need no theme.
    const page = pageSurroundings({ locale: localeOf(this), swatch: this, wait }, {} as never, {
      error,
      warn,
    });
    const context = { ...page, error, warn, memory: this.#memory } as Context;
    const reader = { invalidateData: () => this.requestUpdate() };
    return {
      context,
      wait,
      generation: 0,
      parts: scanParts(this.core, this, context),
      feed: ({ element }, changed) => new PageFeed(element as HTMLElement, changed),
      controls: () => controlsFor(this, reader),
      hasText: ({ element }) => !!(element as Element).textContent.trim(),
    };
  }

  #show(all: string): void {
    const { type, value, options, label, subject, field } = this.core;
    const [select, input] = [this.#select, this.#input];
    const chosen = this.#chosen;
    const filled = [type, options, all, type === 'select' && !chosen && value];
    if (filled.some((part, at) => part !== this.#filled[at])) this.#fill(all);
    this.#filled = filled;
    const control = type === 'select' ? select : input;
    const isSlider = type === 'range';
    const wanted = isSlider
      ? `${chosen?.place ?? (value || (this.core.compare[0] === '<' ? input.max : input.min))}`
      : type === 'select'
        ? (chosen?.value ?? value)
        : value;
    if (control.value !== wanted) control.value = wanted;
    control.disabled = !subject;
    const text = chosen?.text ?? (value || all);
    input.ariaValueText = isSlider ? text : null;
    const errors = this.#problems.flatMap(({ severity, message }) => (severity === 'error' ? message : []));
    setChildren(this.renderRoot as unknown as Element, [
      withText(this.#label, label ?? subject?.[1] ?? field ?? ''),
      control,
      type === 'search' && this.#hints,
      isSlider && withText(this.#shown, text),
      isSlider && !!value && withText(this.#clear, all),
      errors.length > 0 && withText(this.#message, errors.join(' ')),
    ]);
  }

  get #chosen(): Option | undefined {
    const value = this.core.value.trim();
    return this.core.options.find((option) => option.value === value || (value && option.place === +value));
  }

  #fill(all: string): void {
    const { type, value, options } = this.core;
    const input = this.#input;
    if (type === 'select') {
      // A value that no row has still shows, since it still filters.
      const stray = value && !this.#chosen ? [{ value, text: value }] : [];
      const items = [{ value: '', text: all }, ...stray, ...options];
      return this.#select.replaceChildren(...items.map((item) => new Option(item.text, item.value)));
    }
    input.type = type;
    if (type === 'search') {
      input.setAttribute('list', 'hints');
      return this.#hints.replaceChildren(
        ...options.slice(0, MOST_HINTS).map((item) => new Option('', item.value)),
      );
    }
    const places = options.map(({ place }) => place);
    const [min = 0, max = 0] = [places[0], places.at(-1)];
    const step = max > min ? (max - min) / (places.length - 1) : 1;
    const isEven = places.every((place, at) => place === min + at * step);
    Object.assign(input, { min, max, step: isEven ? step : 'any' });
  }

  /** A slider rests only on the field's values. A small move, as by a key, still reaches the next of them. */
  #take({ value }: { value: string }): void {
    const { type, options } = this.core;
    if (type !== 'range') return void (this.core.value = value);
    const from = this.#chosen;
    const gap = ({ place }: Option): number => Math.abs(place - +value);
    let to = options.reduce((best, option) => (gap(option) < gap(best) ? option : best));
    const isByKey = !this.#input.matches(':active');
    if (to === from && isByKey && gap(to) > Math.abs(to.place) * 1e-12)
      to = options[options.indexOf(to) + Math.sign(+value - to.place)] ?? to;
    this.core.value = to.value;
    this.requestUpdate();
  }

  #choose(value: string): void {
    this.core.value = value;
    for (const type of ['input', 'change'])
      this.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  }
}
