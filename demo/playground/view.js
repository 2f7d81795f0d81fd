// Shows the state of the playground. What changes it is in main.js.
import { CHARTS } from './charts.js';
import { listOf } from './columns.js';

const MAX_PREVIEW_HEIGHT = 2000;
const LONG_CODE = 100_000;
const MOST_COLUMNS_NAMED = 12;

/** The form's elements, by id. */
export const ui = Object.fromEntries(
  Array.from(document.querySelectorAll('main [id]'), (element) => [element.id, element]),
);

const create = (tag, properties) => Object.assign(document.createElement(tag), properties);
export const addOptions = (select, pairs) =>
  select.append(...pairs.map(([text, value]) => new Option(text, value)));
const count = (number, noun) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

export function showColumns({ all, rows }) {
  const named = all.slice(0, MOST_COLUMNS_NAMED).map(({ name, type }) => `${name} (${type})`);
  const more = all.length > named.length ? ', …' : '';
  ui.summary.textContent = all.length
    ? `${count(rows, 'row')}, ${count(all.length, 'column')}: ${named.join(', ')}${more}`
    : '';
}

export function showPickers({ kind, picks }, columns) {
  ui.kind.value = kind ?? '';
  // The selects stay while the chart does, so that the one in use keeps the focus.
  if (ui.fields.dataset.kind !== ui.kind.value) {
    ui.fields.dataset.kind = ui.kind.value;
    const picker = ({ attribute, label }) => {
      const element = create('label', { textContent: `${label} ` });
      element.append(create('select', { name: attribute }));
      return element;
    };
    ui.fields.replaceChildren(...(CHARTS[kind]?.fields ?? []).map(picker));
  }
  for (const { attribute, takes } of CHARTS[kind]?.fields ?? []) {
    const select = ui.fields.querySelector(`[name="${attribute}"]`);
    const names = (takes === 'any' ? columns.all : columns.numbers).map((column) => column.name);
    const choices = new Map([['', 'None'], ...names.map((name) => [name, name])]);
    const others = columns.measures.filter((column) => column.name !== picks.x);
    if (takes === 'numbers' && others.length > 1) choices.set(listOf(others), 'All the numbers');
    if (!choices.has(picks[attribute])) choices.set(picks[attribute], picks[attribute]);
    select.replaceChildren();
    addOptions(
      select,
      Array.from(choices, ([value, text]) => [text, value]),
    );
    select.value = picks[attribute];
  }
}

/** The embed code. A long one enters its field only on demand, since laying it out would slow each edit. */
export const embed = {
  value: '',
  select() {
    ui.embed.focus();
    ui.embed.select();
  },
};

export function showEmbed(code) {
  embed.value = code;
  const isLong = code.length > LONG_CODE && document.activeElement !== ui.embed;
  ui.embed.value = isLong ? '' : code;
  ui.embed.placeholder = isLong ? `${count(code.length, 'character')}. Click here to see them.` : '';
}

ui.embed.addEventListener('focus', () => ui.embed.value || showEmbed(embed.value));

let shown = { turn: 0, markup: '', problems: [] };
const send = () => ui.preview.contentWindow.postMessage({ turn: shown.turn, markup: shown.markup }, '*');

/** `problems` are the playground's own; the chart's join them when the frame answers. */
export function showPreview(markup, problems) {
  shown = { turn: shown.turn + 1, markup, problems };
  ui.problems.setAttribute('aria-busy', 'true');
  send();
}

addEventListener('message', ({ source, data }) => {
  if (source !== ui.preview.contentWindow) return;
  if (data.isReady) return send();
  if (data.turn !== shown.turn) return;
  ui.preview.style.height = `${Math.min(data.height || 360, MAX_PREVIEW_HEIGHT)}px`;
  const items = [...shown.problems, ...data.problems].map(({ severity, message }) => {
    const isError = severity === 'error';
    return create('li', {
      className: isError ? 'error' : '',
      textContent: `${isError ? 'Error' : 'Warning'}: ${message}`,
    });
  });
  // An unchanged list is not announced again.
  if (items.map((item) => item.textContent).join('') !== ui.problems.textContent)
    ui.problems.replaceChildren(...items);
  ui.problems.setAttribute('aria-busy', 'false');
});
