// The ways that work comes in: a file, a sample, a link, or this tab's draft.
import { readDraft, type Draft } from './draft.js';
import { chartSample, dataChanged, render, showDraft } from './editor.js';
import { fetchFile, readFile } from './files.js';
import { messageOf, showControl, ui } from './form.js';
import { readLink } from './link.js';
import { SAMPLES, type Sample } from './samples.js';
import { finishTyping, takeTurn } from './turns.js';

/** The user's file, kept for a change of encoding. */
let file: File | undefined;

export function useFile(chosen?: File): void {
  file = chosen;
  showControl(ui.encoding, !!file);
  ui.encoding.value = ui.sample.value = ui.fileProblem.textContent = '';
}

/** Loads the user's file, or a sample. What fails leaves the work as it was. */
async function load(source: File | Sample): Promise<void> {
  finishTyping();
  const isLatest = takeTurn();
  const isFile = source instanceof File;
  const name = isFile ? source.name : source.heading;
  const say = (message: string): string => (ui.fileProblem.textContent = message && `${name}: ${message}`);
  try {
    const { text, isDoubtful } = await readFile(
      isFile ? source : await fetchFile(source.url),
      ui.encoding.value,
    );
    if (!isLatest()) return;
    say(isDoubtful ? 'Some letters may be misread. If they look wrong, pick the file’s encoding.' : '');
    ui.data.value = text;
    if (isFile) dataChanged(true);
    else chartSample(name);
  } catch (error) {
    if (isLatest()) say(messageOf(error));
  }
}

export function readFileAgain(): void {
  if (file) load(file);
}

export function openFile(chosen?: File): void {
  if (!chosen) return;
  useFile(chosen);
  load(chosen);
}

export function openSample(url: string): void {
  const sample = SAMPLES.find((each) => each.url === url);
  if (!sample) return;
  useFile();
  ui.sample.value = url;
  load(sample);
}

function openDraft(draft: Draft): void {
  useFile();
  showDraft(draft);
}

async function openLink(): Promise<void> {
  finishTyping();
  const isLatest = takeTurn();
  try {
    const opened = await readLink(location.hash);
    if (!isLatest()) return;
    ui.linkProblem.textContent = '';
    openDraft(opened);
  } catch (error) {
    if (!isLatest()) return;
    ui.linkProblem.textContent = messageOf(error);
    render();
  }
}

/** Opens the link in the address, or else this tab's earlier work, or else a sample. */
export function openAddress(): void {
  if (location.hash) return void openLink();
  ui.linkProblem.textContent = '';
  const draft = readDraft();
  if (draft) openDraft(draft);
  else load(SAMPLES[0]);
}
