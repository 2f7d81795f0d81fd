// A control for any attribute, chosen by what the tag's description says of it.
import { html, nothing, type TemplateResult } from 'lit/html.js';
import { live } from 'lit/directives/live.js';
import { splitList } from '../../src/core/table/formula/lists.js';
import type { Field } from '../../src/suggest/chart.js';
import { listOf } from '../../src/suggest/columns.js';
import { describe, namesColumn } from './kit.js';
import type { Session, Target } from './session.js';
import type { Value } from './source.js';

export type View = TemplateResult | typeof nothing;
export type Choices = (readonly [value: string, text: string])[];

/** What a control needs of the editor. */
export interface Editing {
  session: Session;
  /** The addresses of files of shapes to offer for a map. */
  shapes?: string[];
  /** The colours that the preview gave to names. */
  colours: Map<string, string>;
  /** Makes a change, and shows what follows from it. */
  change(action: () => void): void;
}

export const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;
export const isChecked = (event: Event): boolean => (event.target as HTMLInputElement).checked;
export const plainChoices = (values: string[]): Choices => values.map((value) => [value, value]);

/** Text from a doc comment, whose code is between backticks. */
export const prose = (text: string): unknown[] =>
  text.split('`').map((part, at) => (at % 2 ? html`<code>${part}</code>` : part));

/** A value that is none of the choices, such as a formula typed by hand, becomes one. */
export function select(
  id: string,
  label: string,
  choices: Choices,
  value: string,
  pick: (value: string) => void,
  hint = '',
): View {
  const all = choices.some(([each]) => each === value) ? choices : [...choices, [value, value]];
  return html`<div class="field">
    <label for=${id}>${label}</label>
    <select id=${id} aria-describedby=${hint ? `${id}-hint` : nothing} @change=${(event: Event) => pick(valueOf(event))}>
      ${all.map(([each, text]) => html`<option value=${each} .selected=${live(each === value)}>${text}</option>`)}
    </select>
    ${hintOf(id, hint)}
  </div>`;
}

const hintOf = (id: string, hint: string): View =>
  hint ? html`<p class="hint" id="${id}-hint">${prose(hint)}</p>` : nothing;

export const checkbox = (
  id: string,
  label: string,
  isOn: boolean,
  pick: (isOn: boolean) => void,
  hint = '',
): View =>
  html`<div class="field">
    <label class="check">
      <input type="checkbox" id=${id} aria-describedby=${hint ? `${id}-hint` : nothing} .checked=${live(isOn)} @change=${(event: Event) => pick(isChecked(event))}>
      ${label}
    </label>
    ${hintOf(id, hint)}
  </div>`;

interface Wording {
  label?: string;
  hint?: string;
  /** In place of those of the description. */
  choices?: Choices;
  /** Values to offer in a text field. */
  offers?: string[];
}

/** Nothing where the tag has no such attribute. */
export function control(
  { session, change }: Editing,
  target: Target,
  name: string,
  wording: Wording = {},
): View {
  const tag = session.find(target);
  const about = describe(tag?.name ?? String(target), name);
  if (!about) return nothing;
  const { label = name, hint = about.description } = wording;
  const id = `${typeof target === 'number' ? 'tag' : target}-${name}`;
  const written = tag?.attributes[name];
  const set = (value: Value): void => change(() => session.set(target, name, value));
  const columns = namesColumn(about) ? session.survey.columns.all.map((column) => column.name) : [];
  const unset = ['', about.fallback ? `Default (${about.fallback})` : 'Default'] as const;

  if (about.kind === 'boolean' && about.fallback) {
    const isUsual = about.fallback === 'true';
    const isOn = written === undefined ? isUsual : written !== 'false';
    return checkbox(id, label, isOn, (on) => set(on === isUsual ? undefined : on || 'false'), hint);
  }
  if (about.kind === 'boolean')
    return select(
      id,
      label,
      [unset, ['true', 'Yes'], ['false', 'No']],
      written === '' ? 'true' : (written ?? ''),
      set,
      hint,
    );
  const choices = wording.choices ?? (about.kind === 'keyword' && [unset, ...plainChoices(about.keywords!)]);
  if (choices) return select(id, label, choices, written ?? '', set, hint);
  const offers = wording.offers ?? [...(about.keywords ?? []), ...columns];
  // Some attributes mean something with no value, which an empty field cannot show.
  const placeholder = written === '' ? 'On' : (about.fallback ?? '');
  return html`<div class="field">
    <label for=${id}>${label}</label>
    <input type="text" id=${id} .value=${live(written ?? '')} placeholder=${placeholder || nothing}
      list=${offers.length ? `${id}-offers` : nothing} aria-describedby=${hint ? `${id}-hint` : nothing}
      autocomplete="off" autocapitalize="off" @input=${(event: Event) => set(valueOf(event))}>
    ${offers.length ? html`<datalist id="${id}-offers">${offers.map((offer) => html`<option value=${offer}></option>`)}</datalist>` : nothing}
    ${hintOf(id, hint)}
  </div>`;
}

/** A menu of columns; or where the field takes several, one for each and one to add another. */
export function columnPicker(
  { session, change }: Editing,
  { attribute, label, takes }: Field,
  pick = '',
): View {
  const { all, numbers } = session.survey.columns;
  const offered = takes.startsWith('number') ? numbers : all;
  const choices = plainChoices(offered.map(({ name }) => name));
  const set = (value?: string): void => change(() => session.pickColumn(attribute, value));
  const id = `pick-${attribute}`;
  if (takes === 'any' || takes === 'number') return select(id, label, [['', 'None'], ...choices], pick, set);

  const columnOf = (item: string): (typeof all)[number] | undefined =>
    all.find(({ name, listName }) => item === name || item === listName);
  const items = (!pick ? [] : columnOf(pick) ? [pick] : splitList(pick)).map(
    (item) => columnOf(item)?.name ?? item,
  );
  const setItem =
    (at: number) =>
    (value: string): void => {
      const next = items.toSpliced(at, 1, value).filter(Boolean);
      set(listOf(next.map((name) => columnOf(name) ?? { name, listName: name })));
    };
  const rest = choices.filter(([name]) => !items.includes(name));
  const rows = items.length && !rest.length ? items : [...items, ''];
  return html`${rows.map((item, at) =>
    select(
      at ? `${id}-${at + 1}` : id,
      at ? `${label.replace(/,.*/, '')} ${at + 1}` : label,
      [
        ['', at && !item ? 'Add…' : 'None'],
        ...choices.filter(([name]) => name === item || !items.includes(name)),
      ],
      item,
      setItem(at),
    ),
  )}`;
}
