import { parseTable } from '../../src/core/table/index.ts';
import { copyFrom } from '../copy.js';
import { CHARTS, suggestChart, writeTags } from './charts.js';
import { surveyColumns } from './columns.js';
import { compose, embedCode, wholePage } from './embed.js';
import { asDataUrl, ENCODINGS, fetchFile, MAX_DATA, onDrop, readFile, save, TOO_LARGE } from './files.js';
import { readLink, writeLink } from './link.js';
import { SAMPLES } from './samples.js';
import { readingOptions, readTags, withAttribute } from './tags.js';
import { addOptions, embed, showColumns, showEmbed, showPickers, showPreview, ui } from './view.js';

const DRAFT_KEY = 'tagchart-playground';
const TYPING_PAUSE = 200;
/** Mail and chat programs start to cut links at about this length. */
const SAFE_LINK_LENGTH = 2000;

/** The tags as the playground last wrote them. Any others are the user's work. */
let written = '';
/** The user's tags that a new chart replaced. */
let replaced;
/** The heading that came with a sample, which other data should not inherit. */
let sampleHeading;
/** The user's file, kept for a change of encoding. */
let file;
let parsed = {};
let typing;
/** Rises with each change, so that a slow load never overwrites what came after it. */
let revision = 0;

const work = () => ({ data: ui.data.value, tags: ui.tags.value });
const isEdited = () => ui.tags.value !== written && ui.tags.value.trim() !== '';

function columnsOf(kept) {
  const data = ui.data.value;
  const options = readingOptions(kept);
  const key = JSON.stringify(options);
  if (parsed.data === data && parsed.key === key) return parsed.columns;
  let table = { length: 0, columns: [] };
  let failure;
  try {
    if (data.trim() && data.length <= MAX_DATA) table = parseTable(data, options);
  } catch (error) {
    failure = error.message;
  }
  parsed = { data, key, failure, columns: surveyColumns(table) };
  return parsed.columns;
}

function render() {
  const choice = readTags(ui.tags.value);
  const columns = columnsOf(choice.kept);
  showColumns(columns);
  if (parsed.failure) ui.summary.textContent = parsed.failure;
  showPickers(choice, columns);
  ui.restore.parentElement.hidden = replaced === undefined;
  ui.link.parentElement.hidden = true;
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
function changed() {
  revision++;
  ui['link-problem'].textContent = '';
  if (location.hash) history.replaceState(null, '', location.pathname + location.search);
  try {
    sessionStorage.removeItem(DRAFT_KEY);
    sessionStorage.setItem(DRAFT_KEY, JSON.stringify({ ...work(), written, replaced, sampleHeading }));
  } catch {
    // Storage is off or full, which costs only the draft.
  }
  render();
}

function writeChart(kind, kept, picks) {
  const columns = columnsOf(kept);
  const chart = CHARTS[kind ?? suggestChart(columns)];
  if (isEdited()) replaced = ui.tags.value;
  ui.tags.value = written = writeTags(chart, picks ?? chart.suggest(columns), columns, kept);
}

/** Keeps the user's tags, or choice of chart, while it fits the data. Otherwise starts a chart that does. */
function dataChanged(isNewFile) {
  const { kind, picks, kept } = readTags(ui.tags.value);
  const before = parsed.columns;
  const columns = columnsOf(kept);
  const listed = (property, table) => JSON.stringify(table?.all.map((column) => column[property]));
  const hasSame = (property) => listed(property, before) === listed(property, columns);
  const isKnown = (field) =>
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

/** Does now what was waiting for a pause in typing. */
function finishTyping() {
  const waiting = typing;
  typing = undefined;
  clearTimeout(waiting?.timer);
  waiting?.action();
}

function afterTyping(action) {
  revision++;
  if (typing?.action !== action) finishTyping();
  clearTimeout(typing?.timer);
  typing = { action, timer: setTimeout(finishTyping, TYPING_PAUSE) };
  ui.problems.setAttribute('aria-busy', 'true');
}

function useFile(chosen) {
  file = chosen;
  ui.encoding.parentElement.hidden = !file;
  ui.encoding.value = ui.sample.value = ui['file-problem'].textContent = '';
}

/** Loads the user's file, or a sample. What fails leaves the work as it was. */
async function load(sample) {
  finishTyping();
  const started = ++revision;
  const name = sample?.heading ?? file.name;
  const say = (message) => (ui['file-problem'].textContent = message && `${name}: ${message}`);
  try {
    const { text, isDoubtful } = await readFile(
      sample ? await fetchFile(sample.url) : file,
      ui.encoding.value,
    );
    if (started !== revision) return;
    say(isDoubtful ? 'Some letters may be misread. If they look wrong, pick the file’s encoding.' : '');
    ui.data.value = text;
    if (!sample) return dataChanged(true);
    sampleHeading = sample.heading;
    writeChart(undefined, { host: { heading: sampleHeading }, data: {} });
    changed();
  } catch (error) {
    if (started === revision) say(error.message);
  }
}

function openFile(chosen) {
  if (!chosen) return;
  useFile(chosen);
  load();
}

function show(opened) {
  ui.data.value = opened.data;
  ui.tags.value = opened.tags;
  ({ written = '', replaced, sampleHeading } = opened);
  useFile(undefined);
  render();
}

async function openLink() {
  finishTyping();
  const started = ++revision;
  try {
    const opened = await readLink(location.hash);
    if (started !== revision) return;
    ui['link-problem'].textContent = '';
    show(opened);
  } catch (error) {
    if (started !== revision) return;
    ui['link-problem'].textContent = error.message;
    render();
  }
}

function readDraft() {
  try {
    return JSON.parse(sessionStorage.getItem(DRAFT_KEY));
  } catch {
    return null;
  }
}

/** A button that hands the work over, and says why when it cannot. */
function onTake(button, take) {
  button.addEventListener('click', async () => {
    finishTyping();
    try {
      if (!embed.value) throw new Error('There is no chart yet.');
      await take();
    } catch (error) {
      ui.status.textContent = error.message;
    }
  });
}

addOptions(
  ui.kind,
  Object.entries(CHARTS).map(([key, { title }]) => [title, key]),
);
addOptions(
  ui.sample,
  SAMPLES.map(({ heading, url }) => [heading, url]),
);
addOptions(ui.encoding, ENCODINGS);
ui.script.value = new URL('tagchart.min.js', location.href);

ui.data.addEventListener('input', () => {
  useFile(undefined);
  afterTyping(dataChanged);
});
ui.tags.addEventListener('input', () => afterTyping(changed));
ui.script.addEventListener('input', () => afterTyping(render));
ui.choose.addEventListener('click', () => ui.file.click());
ui.file.addEventListener('change', () => {
  openFile(ui.file.files[0]);
  // Lets the same file be chosen again after it was edited.
  ui.file.value = '';
});
onDrop(openFile);
ui.encoding.addEventListener('change', () => load());
ui.sample.addEventListener('change', () => {
  const sample = SAMPLES.find(({ url }) => url === ui.sample.value);
  if (!sample) return;
  useFile(undefined);
  ui.sample.value = sample.url;
  load(sample);
});
ui.kind.addEventListener('change', () => {
  const kind = ui.kind.value;
  finishTyping();
  writeChart(kind, readTags(ui.tags.value).kept);
  changed();
});
ui.fields.addEventListener('change', ({ target: { name, value } }) => {
  finishTyping();
  const { kind, picks, kept } = readTags(ui.tags.value);
  if (!kind) return;
  if (isEdited()) ui.tags.value = withAttribute(ui.tags.value, CHARTS[kind].series, name, value);
  else writeChart(kind, kept, { ...picks, [name]: value });
  changed();
});
ui.restore.addEventListener('click', () => {
  [ui.tags.value, replaced] = [replaced, isEdited() ? ui.tags.value : undefined];
  ui.tags.focus();
  changed();
});

onTake(ui.copy, () => copyFrom(embed, ui.status, 'The embed code is copied.'));
onTake(ui.share, async () => {
  ui.link.value = new URL(await writeLink(work()), location.href);
  ui.link.parentElement.hidden = false;
  const { length } = ui.link.value;
  const caution = ` It has ${length.toLocaleString('en')} characters, and some mail and chat programs cut long links.`;
  await copyFrom(ui.link, ui.status, `The link is copied.${length > SAFE_LINK_LENGTH ? caution : ''}`);
});
onTake(ui.download, async () => {
  const script = await asDataUrl(new Blob([await fetchFile('tagchart.min.js')], { type: 'text/javascript' }));
  const { heading } = readTags(ui.tags.value).kept.host;
  save(
    'chart.html',
    wholePage(typeof heading === 'string' ? heading : 'Chart', embedCode(compose(work()).markup, script)),
  );
});

/** Opens the link in the address, or else this tab's earlier work, or else a sample. */
function start() {
  if (location.hash) return openLink();
  ui['link-problem'].textContent = '';
  const draft = readDraft();
  if (draft) show(draft);
  else load(SAMPLES[0]);
}

addEventListener('hashchange', start);
addEventListener('pagehide', finishTyping);
start();
