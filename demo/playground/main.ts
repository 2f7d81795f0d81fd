// Connects the playground's form to what each control does.
import { CHARTS } from '../../src/suggest/charts.js';
import { changed, dataChanged, pickChart, pickColumn, render, restoreTags } from './editor.js';
import { ENCODINGS, onDrop } from './files.js';
import { addOptions, ui } from './form.js';
import { openAddress, openFile, openSample, readFileAgain, useFile } from './open.js';
import { SAMPLES } from './samples.js';
import { copyEmbedCode, copyLink, downloadPage, onTake } from './take.js';
import { afterTyping, finishTyping } from './turns.js';

addOptions(
  ui.kind,
  Object.entries(CHARTS).map(([key, { title }]) => [title, key]),
);
addOptions(
  ui.sample,
  SAMPLES.map(({ heading, url }) => [heading, url]),
);
addOptions(ui.encoding, ENCODINGS);
ui.script.value = new URL('auto/tagchart.js', location.href).href;

ui.data.addEventListener('input', () => {
  useFile();
  afterTyping(dataChanged);
});
ui.tags.addEventListener('input', () => afterTyping(changed));
ui.script.addEventListener('input', () => afterTyping(render));
ui.choose.addEventListener('click', () => ui.file.click());
ui.file.addEventListener('change', () => {
  openFile(ui.file.files?.[0]);
  // Lets the same file be chosen again after it was edited.
  ui.file.value = '';
});
onDrop(openFile);
ui.encoding.addEventListener('change', readFileAgain);
ui.sample.addEventListener('change', () => openSample(ui.sample.value));
// What is typed is taken in first, which may reset a picker: so each is read before that.
ui.kind.addEventListener('change', () => {
  const kind = ui.kind.value;
  finishTyping();
  pickChart(kind);
});
ui.fields.addEventListener('change', ({ target }) => {
  const { name, value } = target as HTMLSelectElement;
  finishTyping();
  pickColumn(name, value);
});
ui.restore.addEventListener('click', restoreTags);

onTake(ui.copy, copyEmbedCode);
onTake(ui.share, copyLink);
onTake(ui.download, downloadPage);

addEventListener('hashchange', openAddress);
addEventListener('pagehide', finishTyping);
openAddress();
