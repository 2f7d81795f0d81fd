// Runs on the pages of the gallery and the manual.
import { copyFrom } from './copy.js';
import { writeLink } from './playground/link.js';

for (const pane of document.querySelectorAll('.markup')) {
  const [code, status] = ['code', '[role="status"]'].map((selector) => pane.querySelector(selector)!);
  pane.querySelector('.copy')!.addEventListener('click', () => copyFrom(code, status));
  const edit = pane.querySelector<HTMLAnchorElement>('.edit');
  if (edit) writeLink({ data: '', tags: code.textContent }).then((hash) => (edit.hash = hash));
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
