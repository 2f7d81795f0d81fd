// Shows the state of the playground. What changes it is in editor.ts.
import type { Problem } from '../../src/core/base/problem.js';
import { CHARTS } from '../../src/suggest/charts.js';
import { listOf, type Columns } from '../../src/suggest/columns.js';
import { addOptions, ui } from './form.js';
import type { PreviewAnswer, PreviewRequest } from './messages.js';
import type { Choice } from './tags.js';

const MAX_PREVIEW_HEIGHT = 2000;
const LONG_CODE = 100_000;
const MOST_COLUMNS_NAMED = 12;

const create = (tag: string, properties: object): HTMLElement =>
  Object.assign(document.createElement(tag), properties);
const count = (number: number, noun: string): string =>
  `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

export function showColumns({ all, rows }: Columns): void {
  const named = all.slice(0, MOST_COLUMNS_NAMED).map(({ name, type }) => `${name} (${type})`);
  const more = all.length > named.length ? ', …' : '';
  ui.summary.textContent = all.length
    ? `${count(rows, 'row')}, ${count(all.length, 'column')}: ${named.join(', ')}${more}`
    : '';
}

export function showPickers({ kind, picks }: Choice, columns: Columns): void {
  const fields = kind ? CHARTS[kind].fields : [];
  ui.kind.value = kind ?? '';
  // The selects stay while the chart does, so that the one in use keeps the focus.
  if (ui.fields.dataset.kind !== ui.kind.value) {
    ui.fields.dataset.kind = ui.kind.value;
    const picker = ({ attribute, label }: { attribute: string; label: string }): HTMLElement => {
      const element = create('label', { textContent: `${label} ` });
      element.append(create('select', { name: attribute }));
      return element;
    };
    ui.fields.replaceChildren(...fields.map(picker));
  }
  for (const { attribute, takes } of fields) {
    const select = ui.fields.querySelector<HTMLSelectElement>(`[name="${attribute}"]`)!;
    const names = (takes === 'any' ? columns.all : columns.numbers).map((column) => column.name);
    const choices = new Map([['', 'None'], ...names.map((name) => [name, name] as const)]);
    const others = columns.measures.filter((column) => column.name !== picks.x);
    if (takes === 'numbers' && others.length > 1) choices.set(listOf(others)!, 'All the numbers');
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
  select(): void {
    ui.embed.focus();
    ui.embed.select();
  },
};

export function showEmbed(code: string): void {
  embed.value = code;
  const isLong = code.length > LONG_CODE && document.activeElement !== ui.embed;
  ui.embed.value = isLong ? '' : code;
  ui.embed.placeholder = isLong ? `${count(code.length, 'character')}. Click here to see them.` : '';
}

ui.embed.addEventListener('focus', () => ui.embed.value || showEmbed(embed.value));

let shown: PreviewRequest & { problems: Problem[] } = { turn: 0, markup: '', problems: [] };
const send = (): void =>
  ui.preview.contentWindow?.postMessage(
    { turn: shown.turn, markup: shown.markup } satisfies PreviewRequest,
    '*',
  );

/** `problems` are the playground's own; the chart's join them when the frame answers. */
export function showPreview(markup: string, problems: Problem[]): void {
  shown = { turn: shown.turn + 1, markup, problems };
  ui.problems.setAttribute('aria-busy', 'true');
  send();
}

addEventListener('message', ({ source, data }: MessageEvent<PreviewAnswer>) => {
  if (source !== ui.preview.contentWindow) return;
  if ('isReady' in data) return send();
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
