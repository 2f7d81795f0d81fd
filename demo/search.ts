// The search box of every page. Its index is fetched when the box first takes focus.
import MiniSearch from 'minisearch';

interface Entry {
  url: string;
  title: string;
  /** The page or topic that holds it. */
  place: string;
  text: string;
}

const MAX_RESULTS = 12;
const EXCERPT_LENGTH = 120;
/** Words that people search for, and the manual's own for the same thing. */
const SAME_WORDS = new Map([
  ['colour', 'color'],
  ['colours', 'colors'],
  ['centre', 'center'],
  ['donut', 'doughnut'],
  ['graph', 'chart'],
]);

const form = document.querySelector<HTMLFormElement>('.search')!;
const input = form.querySelector('input')!;
const found = form.querySelector<HTMLElement>('.found')!;
const [status, list] = found.children;
let loading: Promise<MiniSearch<Entry>> | undefined;

async function load(): Promise<MiniSearch<Entry>> {
  const index = new MiniSearch<Entry>({
    idField: 'url',
    fields: ['title', 'place', 'text'],
    storeFields: ['title', 'place', 'text'],
    // A name such as `x-bin` is found whole, and by each of its words.
    tokenize: (text) =>
      (text.match(/[\p{L}\d]+(?:[-_][\p{L}\d]+)*/gu) ?? []).flatMap((name) => [
        ...new Set([name, ...name.split(/[-_]/)]),
      ]),
    processTerm: (term) => SAME_WORDS.get(term.toLowerCase()) ?? term.toLowerCase(),
    searchOptions: {
      boost: { title: 4 },
      combineWith: 'AND',
      prefix: true,
      fuzzy: (term) => term.length > 4 && 1,
    },
  });
  index.addAll(await (await fetch('search.json')).json());
  return index;
}

/** The index, or nothing if it could not be fetched. The next call then tries again. */
const loaded = (): Promise<MiniSearch<Entry> | undefined> =>
  (loading ??= load()).catch(() => (loading = undefined));

function excerpt(text: string, terms: string[]): string {
  const longest = terms.reduce((a, b) => (b.length > a.length ? b : a));
  const start = text.lastIndexOf(' ', text.toLowerCase().indexOf(longest) - 30) + 1;
  const end = start + EXCERPT_LENGTH;
  return `${start ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
}

const element = (tag: string, properties: object): HTMLElement =>
  Object.assign(document.createElement(tag), properties);

async function show(): Promise<void> {
  const index = await loaded();
  const query = input.value.trim();
  const results = index?.search(query) ?? [];
  found.hidden = !query || !form.contains(document.activeElement);
  status.textContent = index
    ? `${results.length || 'No'} result${results.length === 1 ? '' : 's'} for “${query}”`
    : 'The search index could not be loaded.';
  list.replaceChildren(
    ...results.slice(0, MAX_RESULTS).map(({ id, title, place, text, terms }) => {
      const item = element('li', {});
      item
        .appendChild(element('a', { href: id }))
        .append(
          element('strong', { textContent: title }),
          ' ',
          element('small', { textContent: place }),
          ' ',
          element('span', { textContent: excerpt(text, terms) }),
        );
      return item;
    }),
  );
}

input.addEventListener('focus', show);
input.addEventListener('input', show);
form.addEventListener('submit', async (event) => {
  event.preventDefault();
  await show();
  list.querySelector('a')?.click();
});
form.addEventListener('keydown', (event) => {
  if (event.key === 'Escape') {
    input.value = '';
    input.focus();
    found.hidden = true;
  }
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const stops: HTMLElement[] = [input, ...list.querySelectorAll('a')];
  stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
});
// Not on blur: Safari gives a clicked link no focus, so the list would go before the click lands.
for (const type of ['click', 'focusin']) {
  document.addEventListener(type, ({ target }) => {
    const isChosen = type === 'click' && list.contains(target as Node);
    if (isChosen || !form.contains(target as Node)) found.hidden = true;
  });
}
