// The ways that data comes in: typed, from a file, from the page's own picker, or as a sample.
import { html, nothing } from 'lit/html.js';
import { live } from 'lit/directives/live.js';
import { messageOf } from '../../src/core/base/problem.js';
import { limitSize } from '../../src/core/table/read/limits.js';
import { signOf } from '../../src/core/table/read/binary.js';
import { CHARTS, suggestChart, writeTags } from '../../src/suggest/charts.js';
import { control, plainChoices, select, valueOf, type Editing, type View } from './controls.js';
import { ENCODINGS, fetchFile, readFile, sheetsOf } from './files.js';
import type { Library } from './library.js';
import type { Sample } from './samples.js';
import { holderIn } from './survey.js';

const MOST_COLUMNS_NAMED = 24;
const TYPES = { number: 'number', time: 'date', text: 'text' };

export const count = (number: number, noun: string): string =>
  `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

export interface Receiving extends Editing {
  library: Library;
  show(): void;
  /** Begins a slow change. What it gives tells whether nothing has changed since. */
  takeTurn(): () => boolean;
}

export interface Sources {
  pickFile?(): Promise<{ url: string; name: string } | undefined>;
  samples?: Sample[];
}

export class Intake {
  readonly #editor: Receiving;
  readonly #sources: Sources;
  /** The user's file, kept for a change of sheet or encoding while the data is still its text. */
  #file?: { name: string; bytes: Uint8Array; sheets: string[]; choice: string; text: string };
  #notice = '';

  constructor(editor: Receiving, sources: Sources) {
    [this.#editor, this.#sources] = [editor, sources];
  }

  /** What fails leaves the work as it was. `load` gives the change to make. */
  async #take(name: string, load: () => Promise<() => void>): Promise<void> {
    const isLatest = this.#editor.takeTurn();
    try {
      const apply = await load();
      if (!isLatest()) return;
      this.#notice = '';
      this.#editor.change(apply);
    } catch (error) {
      if (isLatest()) this.#notice = `${name}: ${messageOf(error)}`;
      this.#editor.show();
    }
  }

  #read(name: string, bytes: Uint8Array, choice: string): () => void {
    const { text, warnings } = readFile(bytes, choice);
    return () => {
      this.#file = { name, bytes, sheets: sheetsOf(bytes), choice, text };
      this.#notice = warnings.length ? `${name}: ${warnings.join(' ')}` : '';
      this.#editor.session.replaceData(text);
    };
  }

  openFile(file: File): void {
    this.#take(file.name, async () => {
      limitSize(file.size);
      const bytes = new Uint8Array(await file.arrayBuffer());
      await this.#editor.library.prepareFor(bytes);
      return this.#read(file.name, bytes, '');
    });
  }

  openSample({ heading, url }: Sample): void {
    const { session } = this.#editor;
    this.#take(heading, async () => {
      const { text } = readFile(new Uint8Array(await (await fetchFile(url)).arrayBuffer()), '');
      return () => {
        session.open({ data: text, tags: '' });
        const { columns } = session.survey;
        const chart = CHARTS[suggestChart(columns)];
        session.source.add(
          writeTags(chart, chart.suggest(columns), columns, { host: { heading }, data: {} }),
        );
      };
    });
  }

  async #pick(): Promise<void> {
    const { session, library } = this.#editor;
    const picked = this.#sources.pickFile!();
    const file = await picked.catch((error) => void this.#take('The file', () => Promise.reject(error)));
    if (!file) return;
    this.#take(file.name, async () => {
      await library.load([file.url]);
      const { failure } = library.get(file.url) ?? {};
      if (failure) throw new Error(failure);
      return () => session.replaceData('', file.url);
    });
  }

  #type(text: string): void {
    const { session, change } = this.#editor;
    this.#notice = '';
    // Pasting into the empty field takes the place of the chart's own file or table.
    change(() =>
      !session.data && holderIn(session.source) ? session.replaceData(text) : session.typeData(text),
    );
  }

  #fileChoice(): View {
    const { session } = this.#editor;
    const { sheets } = session.survey;
    if (sheets.length > 1)
      return control(this.#editor, 'chart-data', 'sheet', {
        label: 'Sheet',
        hint: '',
        choices: [['', 'The first with cells'], ...plainChoices(sheets)],
      });
    if (this.#file?.text !== session.data) return nothing;
    const { name, bytes, choice, sheets: own } = this.#file;
    const again = (value: string): void => void this.#take(name, async () => this.#read(name, bytes, value));
    if (own.length > 1)
      return select('sheet', 'Sheet', [['', 'The first with cells'], ...plainChoices(own)], choice, again);
    return signOf(bytes)
      ? nothing
      : select(
          'encoding',
          'The file’s encoding',
          ENCODINGS.map(([text, value]) => [value, text]),
          choice,
          again,
        );
  }

  view(): View {
    const { session } = this.#editor;
    const { samples = [], pickFile } = this.#sources;
    const {
      columns: { all, rows },
      failure,
    } = session.survey;
    const src = holderIn(session.source)?.attributes.src;
    const choose = ({ target }: Event): void => {
      const input = target as HTMLInputElement;
      if (input.files?.[0]) this.openFile(input.files[0]);
      // Lets the same file be chosen again after it was edited.
      input.value = '';
    };
    const reading = {
      'header-row': 'Line with the column names',
      delimiter: 'Separator',
      decimal: 'Decimal mark',
      'date-format': 'Dates',
      missing: 'Missing values',
      transpose: 'Swap rows and columns',
    };
    return html`
      <div class="field">
        <label for="data">Paste cells from a spreadsheet, CSV or JSON</label>
        <textarea id="data" rows="10" wrap="off" spellcheck="false" autocapitalize="off" autocomplete="off"
          placeholder=${src ? `The chart reads ${src}.\nWhat you paste here takes its place.` : nothing}
          .value=${live(session.data)} @input=${(event: Event) => this.#type(valueOf(event))}></textarea>
      </div>
      <div class="row">
        <button id="choose" @click=${({ target }: Event) => ((target as Element).nextElementSibling as HTMLElement).click()}>Open a file…</button>
        <input type="file" hidden @change=${choose}>
        ${pickFile ? html`<button id="pick" @click=${() => this.#pick()}>Use a file from the library…</button>` : nothing}
        <p class="hint">Or drop one here: Excel, CSV, JSON, Arrow or Parquet.</p>
      </div>
      <p class="notice" id="file-problem" role="alert">${this.#notice}</p>
      ${this.#fileChoice()}
      ${samples.length ? select('sample', 'Or try a sample', [['', 'Choose…'], ...samples.map(({ url, heading }) => [url, heading] as const)], '', (url) => samples.filter((each) => each.url === url).forEach((each) => this.openSample(each))) : nothing}
      <div id="summary">
        <p>${failure ?? (all.length ? `${count(rows, 'row')}, ${count(all.length, 'column')}` : '')}</p>
        ${
          all.length
            ? html`<ul class="chips">
          ${all.slice(0, MOST_COLUMNS_NAMED).map(({ name, type }) => html`<li>${name} <small>${TYPES[type]}</small></li>`)}
          ${all.length > MOST_COLUMNS_NAMED ? html`<li>…</li>` : nothing}
        </ul>`
            : nothing
        }
      </div>
      ${
        session.find('host')
          ? html`<details>
        <summary>If the data is misread</summary>
        <div class="settings">${Object.entries(reading).map(([name, label]) => control(this.#editor, 'chart-data', name, { label }))}</div>
      </details>`
          : nothing
      }`;
  }
}
