// Every attribute of every tag, and any tag to add.
import { html, nothing } from 'lit/html.js';
import { keyed } from 'lit/directives/keyed.js';
import { control, prose, select, valueOf, type Choices, type Editing, type View } from './controls.js';
import { TAGS } from './described.js';
import { isHost } from './hosts.js';
import { attributesOf, familyOf } from './kit.js';
import type { Tag } from './source.js';

/** The tag on show, by its place in the text, and the words that its attributes are searched for. */
export interface Browsing {
  at: number;
  search: string;
  adding: string;
}

const depthOf = ({ parent }: Tag): number => (parent ? depthOf(parent) + 1 : 0);

export function allPanel(editing: Editing, browsing: Browsing, show: () => void): View {
  const { session, change } = editing;
  const { source } = session;
  const choices: Choices = source.tags.flatMap((tag, at) =>
    familyOf(tag.name) ? [[String(at), '\u2003'.repeat(depthOf(tag)) + tag.name] as const] : [],
  );
  if (!choices.length) return nothing;
  const at = choices.some(([each]) => +each === browsing.at) ? browsing.at : +choices[0][0];
  const tag = source.tags[at];
  const browse = (part: Partial<Browsing>): void => {
    Object.assign(browsing, part);
    show();
  };
  const add = (): void =>
    change(() => {
      const { adding } = browsing;
      // These two describe one series. All others belong to the chart.
      const isOfSeries = /^(chart-(colorizer|point)|map-icon)$/.test(adding) && /series|layer/.test(tag.name);
      const parent = source.tags.indexOf(
        isOfSeries || isHost(tag.name) ? tag : (session.find('host') ?? tag),
      );
      session.begin();
      source.append(source.tags[parent], `<${adding}></${adding}>`);
      const added = source.tags[parent].children.findLast(({ name }) => name === adding);
      Object.assign(browsing, { at: source.tags.indexOf(added!), search: '' });
    });
  const remove = (): void =>
    change(() => {
      session.begin();
      source.remove(tag);
      browsing.at = 0;
    });
  const words = browsing.search.trim().toLowerCase();
  const found = attributesOf(tag.name).filter(
    ({ name, description }) => name !== 'data' && `${name} ${description}`.toLowerCase().includes(words),
  );
  const addable = Object.keys(TAGS).filter((name) => !isHost(name));
  return html`
    <div class="beside">
      ${select(
        'adding',
        'Another tag',
        addable.map((name) => [name, name]),
        browsing.adding,
        (adding) => browse({ adding }),
      )}
      <button id="add" @click=${add}>Add</button>
    </div>
    <div class="beside">
      ${select('tag', 'Settings of', choices, String(at), (value) => browse({ at: +value, search: '' }))}
      <button id="remove" aria-disabled=${isHost(tag.name)} @click=${isHost(tag.name) ? nothing : remove}>Remove</button>
    </div>
    <p class="hint">${prose(TAGS[tag.name].description)}</p>
    <div class="field">
      <label for="search">Find a setting</label>
      <input type="search" id="search" autocomplete="off" .value=${browsing.search} @input=${(event: Event) => browse({ search: valueOf(event) })}>
    </div>
    ${found.length ? keyed(at, html`<div class="settings">${found.map(({ name }) => control(editing, at, name))}</div>`) : html`<p class="hint">No setting${words ? ' matches' : 's'}.</p>`}`;
}
