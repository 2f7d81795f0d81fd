// Which rows are drawn, in what order, and in how many panels.
import { html, nothing } from 'lit/html.js';
import type { Profile } from '../../src/suggest/columns.js';
import { control, plainChoices, select, valueOf, type Choices, type Editing, type View } from './controls.js';
import type { Session } from './session.js';
import { holderIn, valuesOf } from './survey.js';
import { hasFacets, readChoice, seriesIn } from './tags.js';

const MOST_VALUES_OFFERED = 200;
const TEXT_TESTS: Choices = [
  ['=', 'is'],
  ['!=', 'is not'],
  ['contains', 'contains'],
];
const NUMBER_TESTS: Choices = [
  ['=', 'is'],
  ['!=', 'is not'],
  ['>=', 'is at least'],
  ['<=', 'is at most'],
  ['>', 'is over'],
  ['<', 'is under'],
];
const RESERVED = /^(and|or|not|in|is|null|true|false|between|as|desc|asc)$/i;

/** The condition that is being put together. */
export interface Condition {
  column: string;
  test: string;
  value: string;
}

/** A filter with one more condition. */
export function withCondition(
  filter: string,
  { name, type }: Pick<Profile, 'name' | 'type'>,
  test: string,
  value: string,
): string {
  const field = /^[a-z_]\w*$/i.test(name) && !RESERVED.test(name) ? name : `[${name.replaceAll(']', ']]')}]`;
  const isNumber = type === 'number' && /^-?\d+(\.\d+)?$/.test(value);
  const literal = isNumber ? value : `'${value.replaceAll("'", "''")}'`;
  const condition = test === 'contains' ? `contains(${field}, ${literal})` : `${field} ${test} ${literal}`;
  if (!filter.trim()) return condition;
  return `${/\bor\b/i.test(filter) ? `(${filter})` : filter} and ${condition}`;
}

/** A series with data of its own skips its host's filter. */
function filterer({ source }: Session): string {
  const series = seriesIn(source);
  return series && holderIn(source) === series ? 'series' : 'host';
}

function conditionBuilder({ session, change }: Editing, condition: Condition, show: () => void): View {
  const { table, columns } = session.survey;
  const column = columns.all.find(({ name }) => name === condition.column) ?? columns.all[0];
  if (!column) return nothing;
  const tests = column.type === 'text' ? TEXT_TESTS : NUMBER_TESTS;
  const test = tests.some(([each]) => each === condition.test) ? condition.test : '=';
  const choose =
    (part: keyof Condition) =>
    (value: string): void => {
      condition[part] = value;
      show();
    };
  const add = (event: Event): void => {
    event.preventDefault();
    const filter = withCondition(
      session.find(filterer(session))?.attributes.filter ?? '',
      column,
      test,
      condition.value.trim(),
    );
    condition.value = '';
    change(() => session.set(filterer(session), 'filter', filter));
  };
  return html`<form class="pairs" @submit=${add}>
    ${select('where-column', 'Keep rows where', plainChoices(columns.all.map(({ name }) => name)), column.name, choose('column'))}
    ${select('where-test', 'Test', tests, test, choose('test'))}
    <div class="field">
      <label for="where-value">Value</label>
      <input type="text" id="where-value" list="where-values" required autocomplete="off" .value=${condition.value} @input=${(event: Event) => choose('value')(valueOf(event))}>
      <datalist id="where-values">${valuesOf(table, column.name, MOST_VALUES_OFFERED).map((value) => html`<option value=${value}></option>`)}</datalist>
    </div>
    <button id="where-add">Add to the filter</button>
  </form>`;
}

export function arrangePanel(editing: Editing, condition: Condition, show: () => void): View {
  const { session } = editing;
  const { all } = session.survey.columns;
  const { kind = '', picks } = readChoice(session.source);
  const orders: Choices = [
    ['', 'As in the data'],
    ['desc', 'Largest first'],
    ['asc', 'Smallest first'],
    ['x', 'By name'],
    ['x desc', 'By name, reversed'],
  ];
  const columns: Choices = [['', 'None'], ...plainChoices(all.map(({ name }) => name))];
  const series = (name: string, label: string, choices?: Choices): View =>
    control(editing, 'series', name, { label, choices, hint: '' });
  const isRanked = !/^(histogram|candles|surface|map|symbols|routes|regions)$/.test(kind);
  const { limit, 'by-limit': byLimit } = session.find('series')?.attributes ?? {};
  const facet = (name: string, label: string, choices?: Choices): View =>
    control(editing, 'chart-facet', name, { label, choices, hint: '' });
  const scales: Choices = [
    ['', 'The same in all'],
    ['y', 'Each its own y'],
    ['x', 'Each its own x'],
    ['x y', 'Each its own x and y'],
  ];
  return html`
    <fieldset>
      <legend>Filter</legend>
      ${conditionBuilder(editing, condition, show)}
      ${control(editing, filterer(session), 'filter', { label: 'Filter, as a formula' })}
    </fieldset>
    ${
      isRanked
        ? html`<fieldset><legend>Order</legend><div class="pairs">
          ${series('sort', 'Sort', orders)} ${series('limit', 'Keep the first')}
          ${picks.by || byLimit ? series('by-limit', 'Keep the largest series') : nothing}
          ${limit || byLimit ? series('other', 'Merge the rest as') : nothing}
        </div></fieldset>`
        : nothing
    }
    ${
      hasFacets(session.find('host')?.name ?? '')
        ? html`<fieldset><legend>Panels</legend><div class="pairs">
          ${facet('by', 'A panel for each', columns)}
          ${session.find('chart-facet') ? [facet('row-by', 'And a row for each', columns), facet('columns', 'Panels across'), facet('free', 'Scales', scales)] : nothing}
        </div></fieldset>`
        : nothing
    }`;
}
