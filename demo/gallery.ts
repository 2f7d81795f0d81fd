// Runs on the pages of the gallery and the manual.
import { copyFrom } from './copy.js';
import { writeLink, type Work } from './playground/link.js';

/** A longer file stays behind its address, since a link could not hold it. */
const MAX_INLINE_DATA = 1_500_000;

/** Moves an example's only file into the editor's data box, where the reader can paste over it. */
async function workOf(tags: string): Promise<Work> {
  const files = new Set(tags.match(/(?<= src=")[^"#][^"]*/g));
  const [file] = files;
  const bare = tags.replace(/(<(?:chart-[a-z]+|map-view)(?: [^<]*?)?)\s+src="[^"#][^"]*"/g, '$1');
  if (files.size !== 1 || !/\.(csv|tsv|json)$/.test(file) || bare.includes(file) || /<chart-join/.test(tags))
    return { data: '', tags };
  const response = await fetch(file);
  if (!response.ok) throw new Error(`${file} could not be loaded.`);
  const data = await response.text();
  return data.length > MAX_INLINE_DATA ? { data: '', tags } : { data, tags: bare };
}

async function openInEditor(tags: string, status: Element): Promise<void> {
  try {
    location.href = `playground.html${await writeLink(await workOf(tags))}`;
  } catch (error) {
    status.textContent = (error as Error).message;
  }
}

for (const pane of document.querySelectorAll('.markup')) {
  const [code, status] = ['code', '[role="status"]'].map((selector) => pane.querySelector(selector)!);
  pane.querySelector('.copy')!.addEventListener('click', () => copyFrom(code, status));
  pane.querySelector('.edit')?.addEventListener('click', () => openInEditor(code.textContent, status));
}

function draw(box: Element): void {
  nearScreen.unobserve(box);
  const template = box.querySelector('template')!;
  template.replaceWith(document.importNode(template.content, true));
  box.classList.remove('deferred');
}

const nearScreen = new IntersectionObserver(
  (entries) => entries.forEach(({ isIntersecting, target }) => isIntersecting && draw(target)),
  { rootMargin: '300px 0px' },
);
for (const box of document.querySelectorAll('.deferred')) nearScreen.observe(box);

// A long menu scrolls by itself, and starts with the open page in sight.
const contents = document.querySelector('.contents');
const current = contents?.querySelector<HTMLElement>('[aria-current]');
if (contents && current) contents.scrollTop = current.offsetTop - contents.clientHeight / 3;
