// The ways that work leaves the playground: embed code, a link, or a page.
import { messageOf } from '../../src/core/base/problem.js';
import { signOf } from '../../src/core/table/read/binary.js';
import { copyFrom } from '../copy.js';
import type { Editor } from './editor.js';
import { compose, embedCode, isLocal, wholePage } from './embed.js';
import { asDataUrl, fetchFile, MAX_DATA, save } from './files.js';
import { ui } from './form.js';
import { count } from './intake.js';
import { filesIn, READERS } from './library.js';
import { writeLink } from './link.js';
import { Source } from './source.js';

/** Mail and chat programs start to cut links at about this length. */
const SAFE_LINK_LENGTH = 2000;
const LONG_CODE = 100_000;

/** The embed code. A long one enters its field only on demand, since laying it out would slow each edit. */
const embed = {
  value: '',
  select(): void {
    ui.embed.focus();
    ui.embed.select();
  },
};

function fillEmbedField(): void {
  const isLong = embed.value.length > LONG_CODE && document.activeElement !== ui.embed;
  ui.embed.value = isLong ? '' : embed.value;
  ui.embed.placeholder = isLong ? `${count(embed.value.length, 'character')}. Click here to see them.` : '';
}

/** Why the embed code would fail on another site. */
function caution(script: string, source: Source): string {
  const addresses = source.tags.flatMap(({ attributes: { src, url } }) => src ?? url ?? []);
  const local = [script, ...addresses].find(isLocal);
  const relative = filesIn(source).find((src) => !/^([a-z]+:|\/\/)/i.test(src));
  return [
    local &&
      `This code points at ${local}, which only this computer or its network can load. Change that address before you publish.`,
    relative && `It looks for ${relative} on your page’s own site, so put that file there too.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function showEmbedCode({ session }: Editor): void {
  const script = ui.script.value.trim();
  const markup = session.data.length > MAX_DATA ? '' : compose(session.work).markup;
  embed.value = markup && embedCode(markup, script);
  fillEmbedField();
  ui.local.textContent = markup && caution(script, session.source);
  ui.link.parentElement!.hidden = true;
  ui.status.textContent = '';
}

async function copyLink({ session }: Editor): Promise<void> {
  ui.link.value = new URL(await writeLink(session.work), location.href).href;
  ui.link.parentElement!.hidden = false;
  const { length } = ui.link.value;
  const long = ` It has ${count(length, 'character')}, and some mail and chat programs cut long links.`;
  const local = ` It points at ${location.hostname}, so it opens only on this computer or its network.`;
  const said = `The link is copied.${length > SAFE_LINK_LENGTH ? long : ''}${isLocal(location.href) ? local : ''}`;
  await copyFrom(ui.link, ui.status, said);
}

/** The page must open from disk, so the files that the preview has go into it. */
async function downloadPage(editor: Editor): Promise<void> {
  const { session, library } = editor;
  const source = new Source(session.source.text);
  const scripts = new Set(['tagchart.min.js']);
  await library.load(filesIn(source));
  for (const [at, { attributes }] of source.tags.entries()) {
    const { blob, bytes } = library.get(attributes.src ?? '') ?? {};
    if (blob) source.set(source.tags[at], 'src', await asDataUrl(blob));
    if (signOf(bytes)) scripts.add(READERS);
  }
  const inline = async (name: string): Promise<string> =>
    `<script defer src="${await asDataUrl(new Blob([await fetchFile(name)], { type: 'text/javascript' }))}"></script>\n`;
  const head = (await Promise.all([...scripts].map(inline))).join('');
  const code = head + embedCode(compose({ data: session.data, tags: source.text }).markup, '');
  const title = session.find('host')?.attributes.heading ?? 'Chart';
  save('chart.html', new Blob([wholePage(title, code)], { type: 'text/html' }));
}

export function connectTaking(editor: Editor): void {
  /** A button that hands the work over, and says why when it cannot. */
  const onTake = (button: HTMLButtonElement, take: (editor: Editor) => Promise<void>): void =>
    button.addEventListener('click', async () => {
      editor.finishTyping();
      try {
        if (!embed.value) throw new Error('There is no chart yet.');
        await take(editor);
      } catch (error) {
        ui.status.textContent = messageOf(error);
      }
    });
  onTake(ui.copy, () =>
    copyFrom(embed, ui.status, `The embed code is copied. ${ui.local.textContent}`.trim()),
  );
  onTake(ui.share, copyLink);
  onTake(ui.download, downloadPage);
  ui.embed.addEventListener('focus', () => ui.embed.value || fillEmbedField());
  ui.script.value = new URL('auto/tagchart.js', location.href).href;
  ui.script.addEventListener('input', () => showEmbedCode(editor));
}
