// The work in the two editors, and what follows from each change to it.
import { parseTable } from '../../src/core/table/index.js';
import type { Table } from '../../src/core/table/table.js';
import { CHARTS, suggestChart, writeTags, type Kept, type Picks } from '../../src/suggest/charts.js';
import { surveyColumns, type Columns } from '../../src/suggest/columns.js';
import { saveDraft, type Draft } from './draft.js';
import { compose, embedCode } from './embed.js';
import { MAX_DATA, TOO_LARGE } from './files.js';
import { messageOf, showControl, ui } from './form.js';
import type { Work } from './link.js';
import { readingOptions, readTags, withAttribute } from './tags.js';
import { takeTurn } from './turns.js';
import { showColumns, showEmbed, showPickers, showPreview } from './view.js';

let written = '';
let replaced: Draft['replaced'];
let sampleHeading: Draft['sampleHeading'];
let parsed: { data: string; key: string; failure?: string; columns: Columns } | undefined;

export const work = (): Work => ({ data: ui.data.value, tags: ui.tags.value });
const isEdited = (): boolean => ui.tags.value !== written && ui.tags.value.trim() !== '';

function columnsOf(kept: Kept): Columns {
  const data = ui.data.value;
  const options = readingOptions(kept);
  const key = JSON.stringify(options);
  if (parsed?.data === data && parsed.key === key) return parsed.columns;
  let table: Table = { length: 0, columns: [], warnings: [] };
  let failure: string | undefined;
  try {
    if (data.trim() && data.length <= MAX_DATA) table = parseTable(data, options);
  } catch (error) {
    failure = messageOf(error);
  }
  parsed = { data, key, failure, columns: surveyColumns(table) };
  return parsed.columns;
}

export function render(): void {
  const choice = readTags(ui.tags.value);
  const columns = columnsOf(choice.kept);
  showColumns(columns);
  if (parsed?.failure) ui.summary.textContent = parsed.failure;
  showPickers(choice, columns);
  showControl(ui.restore, replaced !== undefined);
  showControl(ui.link, false);
  ui.status.textContent = '';
  if (ui.data.value.length > MAX_DATA) {
    showEmbed('');
    return showPreview('', [{ severity: 'error', message: TOO_LARGE }]);
  }
  const { markup, preview, problems } = compose(work());
  showEmbed(markup && embedCode(markup, ui.script.value.trim()));
  showPreview(preview, problems);
}

/** The work has changed: the address no longer stands for it, and a reload must bring it back. */
export function changed(): void {
  takeTurn();
  ui.linkProblem.textContent = '';
  if (location.hash) history.replaceState(null, '', location.pathname + location.search);
  saveDraft({ ...work(), written, replaced, sampleHeading });
  render();
}

function writeChart(kind: string | undefined, kept: Kept, picks?: Picks): void {
  const columns = columnsOf(kept);
  const chart = CHARTS[kind ?? suggestChart(columns)];
  if (isEdited()) replaced = ui.tags.value;
  ui.tags.value = written = writeTags(chart, picks ?? chart.suggest(columns), columns, kept);
}

/** Keeps the user's tags, or choice of chart, while it fits the data. Otherwise starts a chart that does. */
export function dataChanged(isNewFile = false): void {
  const { kind, picks, kept } = readTags(ui.tags.value);
  const before = parsed?.columns;
  const columns = columnsOf(kept);
  const listed = (property: 'name' | 'type', table?: Columns): string =>
    JSON.stringify(table?.all.map((column) => column[property]));
  const hasSame = (property: 'name' | 'type'): boolean =>
    listed(property, before) === listed(property, columns);
  const isKnown = (field: string): boolean =>
    columns.all.some(({ name, listName }) => [name, listName].includes(field.trim()));
  const fits = Object.values(picks).every((pick) => !pick || isKnown(pick) || pick.split(',').every(isKnown));
  const isChosen = kind && before && kind !== suggestChart(before);
  const isUnchanged = ui.tags.value.trim() && hasSame('name') && hasSame('type');
  if (columns.all.length && !isUnchanged && !(fits && (isEdited() || isChosen))) {
    const heading = kept.host.heading === sampleHeading ? undefined : kept.host.heading;
    // How one file had to be read says nothing about another.
    const data = isNewFile ? {} : kept.data;
    writeChart(isChosen && hasSame('type') ? kind : undefined, { host: { ...kept.host, heading }, data });
  }
  changed();
}

/** Starts a chart for a sample, whose data is in its editor. */
export function chartSample(heading: string): void {
  sampleHeading = heading;
  writeChart(undefined, { host: { heading }, data: {} });
  changed();
}

export function pickChart(kind: string): void {
  writeChart(kind, readTags(ui.tags.value).kept);
  changed();
}

export function pickColumn(attribute: string, column: string): void {
  const { kind, picks, kept } = readTags(ui.tags.value);
  if (!kind) return;
  if (isEdited()) ui.tags.value = withAttribute(ui.tags.value, CHARTS[kind].series, attribute, column);
  else writeChart(kind, kept, { ...picks, [attribute]: column });
  changed();
}

/** Brings back the user's tags that a new chart replaced. */
export function restoreTags(): void {
  [ui.tags.value, replaced] = [replaced ?? '', isEdited() ? ui.tags.value : undefined];
  ui.tags.focus();
  changed();
}

export function showDraft(draft: Draft): void {
  ui.data.value = draft.data;
  ui.tags.value = draft.tags;
  ({ written = '', replaced, sampleHeading } = draft);
  render();
}
