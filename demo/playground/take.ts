// The ways that work goes out: embed code, a link, or a page.
import { copyFrom } from '../copy.js';
import { work } from './editor.js';
import { compose, embedCode, wholePage } from './embed.js';
import { asDataUrl, fetchFile, save } from './files.js';
import { messageOf, showControl, ui } from './form.js';
import { writeLink } from './link.js';
import { readTags } from './tags.js';
import { finishTyping } from './turns.js';
import { embed } from './view.js';

/** Mail and chat programs start to cut links at about this length. */
const SAFE_LINK_LENGTH = 2000;

/** A button that hands the work over, and says why when it cannot. */
export function onTake(button: HTMLButtonElement, take: () => Promise<void>): void {
  button.addEventListener('click', async () => {
    finishTyping();
    try {
      if (!embed.value) throw new Error('There is no chart yet.');
      await take();
    } catch (error) {
      ui.status.textContent = messageOf(error);
    }
  });
}

export const copyEmbedCode = (): Promise<void> => copyFrom(embed, ui.status, 'The embed code is copied.');

export async function copyLink(): Promise<void> {
  ui.link.value = new URL(await writeLink(work()), location.href).href;
  showControl(ui.link, true);
  const { length } = ui.link.value;
  const caution = ` It has ${length.toLocaleString('en')} characters, and some mail and chat programs cut long links.`;
  await copyFrom(ui.link, ui.status, `The link is copied.${length > SAFE_LINK_LENGTH ? caution : ''}`);
}

export async function downloadPage(): Promise<void> {
  const script = await asDataUrl(new Blob([await fetchFile('tagchart.min.js')], { type: 'text/javascript' }));
  const { heading } = readTags(ui.tags.value).kept.host;
  const title = typeof heading === 'string' ? heading : 'Chart';
  save('chart.html', wholePage(title, embedCode(compose(work()).markup, script)));
}
