// The site's playground: the editor, with samples, links, a draft that outlasts a reload, and embed code.
import { messageOf } from '../../src/core/base/problem.js';
import { readDraft, saveDraft } from './draft.js';
import { Editor } from './editor.js';
import { ui } from './form.js';
import { readLink, type Work } from './link.js';
import { SAMPLES, SHAPES } from './samples.js';
import { connectTaking, showEmbedCode } from './take.js';

const OWN_FILES = ['data/', 'assets/'].map((folder) => new URL(folder, location.href).href);

const editor = new Editor(ui.editor, {
  assets: '.',
  samples: SAMPLES,
  shapes: SHAPES,
  // Tags can come from a stranger's link, which must not learn who opens it.
  mayLoad: ({ href, search }) => !search && OWN_FILES.some((folder) => href.startsWith(folder)),
  onChange(work) {
    ui.linkProblem.textContent = '';
    // The address no longer stands for the work.
    if (location.hash) history.replaceState(null, '', location.pathname + location.search);
    saveDraft(work);
    showEmbedCode(editor);
  },
});

function open(work: Work): void {
  ui.linkProblem.textContent = '';
  editor.open(work);
  showEmbedCode(editor);
}

/** Opens the link in the address, or else this tab's earlier work, or else a sample. */
async function openAddress(): Promise<void> {
  const { hash } = location;
  const isLatest = editor.takeTurn();
  try {
    const work = hash ? await readLink(hash) : readDraft();
    if (!isLatest()) return;
    if (work) open(work);
    else editor.intake.openSample(SAMPLES[0]);
  } catch (error) {
    if (!isLatest()) return;
    if (!editor.session.source.text) open(editor.session.work);
    ui.linkProblem.textContent = messageOf(error);
  }
}

connectTaking(editor);
addEventListener('hashchange', openAddress);
addEventListener('pagehide', () => editor.finishTyping());
// A file that misses the editor would otherwise take the page's place.
addEventListener(
  'dragover',
  (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
);
addEventListener('drop', (event) => {
  const [file] = event.dataTransfer?.files ?? [];
  if (!file) return;
  event.preventDefault();
  editor.drop(file);
});
openAddress();
