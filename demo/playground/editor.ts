// Ties the session, the controls and the preview together.
import { render } from 'lit/html.js';
import { messageOf, type Problem } from '../../src/core/base/problem.js';
import { signOf } from '../../src/core/table/read/binary.js';
import { compose, lacks } from './embed.js';
import { MAX_DATA, save, TOO_LARGE } from './files.js';
import { Preview, type Picture, type Shown } from './frame.js';
import { Intake, type Receiving, type Sources } from './intake.js';
import { filesIn, Library, READERS } from './library.js';
import type { Work } from './link.js';
import { Session } from './session.js';
import { surveyor } from './survey.js';
import { editorView, type Screen } from './view.js';

const TYPING_PAUSE = 200;
const MAX_PREVIEW_HEIGHT = 4000;

export interface Setup extends Sources {
  assets: string;
  /** Called when the user has changed the work, and has paused. */
  onChange(work: Work): void;
  shapes?: string[];
  /** Whether a file that the tags name may be fetched. By default any on the web may. */
  mayLoad?(url: URL): boolean;
}

export class Editor implements Receiving {
  readonly session: Session;
  readonly library: Library;
  readonly intake: Intake;
  readonly shapes?: string[];
  colours = new Map<string, string>();
  /** The page's language, by which the data is read. */
  readonly language: string;
  readonly #onChange: Setup['onChange'];
  readonly #holder: HTMLElement;
  readonly #preview: Preview;
  readonly #screen: Screen;
  /** The editor's own, which the chart's join when the frame answers. */
  #problems: Problem[] = [];
  #timer?: number;
  #turn = 0;
  #refreshes = 0;

  constructor(root: HTMLElement, setup: Setup) {
    const owner = root.ownerDocument;
    const { mayLoad = ({ protocol }) => /^(https?|blob|data):$/.test(protocol), samples = [] } = setup;
    this.language = owner.documentElement.lang || 'en';
    this.#onChange = setup.onChange;
    this.shapes = setup.shapes;
    // A frame made by script may have no address to resolve others against.
    const base = /^https?:/.test(owner.baseURI) ? owner.baseURI : document.baseURI;
    this.library = new Library(setup.assets, base, mayLoad);
    this.session = new Session(
      surveyor(this.library, this.language),
      samples.map(({ heading }) => heading),
    );
    this.intake = new Intake(this, setup);
    this.#preview = new Preview(owner, this.language, (shown) => this.#shown(shown));
    this.#screen = {
      tab: 'data',
      problems: [],
      isBusy: true,
      isDropping: false,
      status: '',
      condition: { column: '', test: '=', value: '' },
      browsing: { at: 0, search: '', adding: 'chart-annotation' },
      frame: this.#preview.element,
      intake: this.intake,
      drop: (file) => this.drop(file),
      download: (picture) => this.#download(picture),
    };
    this.#holder = root.appendChild(owner.createElement('div'));
    this.#holder.attachShadow({ mode: 'open' });
    // The click that leaves the editor may be the one that saves its work.
    this.#holder.addEventListener('focusout', () => this.finishTyping());
    this.show();
  }

  readonly show = (): void => {
    render(editorView(this, this.#screen), this.#holder.shadowRoot!);
  };

  takeTurn(): () => boolean {
    this.finishTyping();
    const own = ++this.#turn;
    return () => own === this.#turn;
  }

  /** The controls and the tags follow at once. The preview and the page wait for a pause. */
  readonly change = (action: () => void): void => {
    const isTyping = this.#holder.shadowRoot!.activeElement?.matches(
      'textarea, input:not([type=radio], [type=checkbox])',
    );
    this.#turn++;
    action();
    this.#wait();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.finishTyping(), isTyping ? TYPING_PAUSE : 0);
    // Reading a large table at each key would hold the typing up.
    if (this.#holder.shadowRoot!.activeElement?.id !== 'data' || this.session.data.length < 50_000)
      this.show();
  };

  #wait(): void {
    this.#refreshes++;
    this.#preview.outdate();
    Object.assign(this.#screen, { isBusy: true, status: '' });
  }

  /** Does now what was waiting for a pause in typing. */
  finishTyping(): void {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.session.fit();
    this.#refresh();
    this.#onChange(this.session.work);
  }

  /** Shows other work. That is not the user's change, so `onChange` is not called. */
  open(work: Work): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#turn++;
    if (!this.session.source.text) this.#screen.tab = work.tags.trim() ? 'chart' : 'data';
    this.session.open(work);
    this.#refresh();
  }

  /** Opens a file, on the tab that says how it was read. */
  drop(file: File): void {
    this.#screen.tab = 'data';
    this.intake.openFile(file);
  }

  async #refresh(): Promise<void> {
    const { session, library } = this;
    this.#wait();
    this.show();
    const own = this.#refreshes;
    const addresses = filesIn(session.source);
    await library.load(addresses);
    if (own !== this.#refreshes) return;
    const loaded = addresses.flatMap((src) => library.get(src) ?? []);
    const files = new Map(loaded.flatMap(({ url, blob }) => (blob ? [[url, blob] as const] : [])));
    const failures = loaded.flatMap(({ failure }) => failure ?? []);
    const isTooLarge = session.data.length > MAX_DATA;
    const locate = (src: string): string | undefined => library.get(src)?.blob && library.get(src)!.url;
    const { preview, problems } = compose(isTooLarge ? { data: '', tags: '' } : session.work, locate);
    const failed = addresses.filter((src) => library.get(src)?.failure).map(lacks);
    this.#problems = [
      ...(isTooLarge ? [TOO_LARGE] : failures).map((message) => ({ severity: 'error' as const, message })),
      ...problems.filter(({ message }) => !failed.includes(message)),
    ];
    const needsReaders = loaded.some(({ bytes }) => signOf(bytes));
    const scripts = ['tagchart.min.js', ...(needsReaders ? [READERS] : [])];
    this.#preview.show(
      { markup: preview, files },
      scripts.map((name) => library.script(name)),
    );
    this.show();
  }

  #shown({ problems, blocked, height, colours }: Shown): void {
    // Emphasis shows grey in place of a name's own colour.
    if (!this.session.find('host')?.attributes.emphasis) this.colours = colours;
    const lacking: Problem[] = blocked ? [{ severity: 'warning', message: lacks(blocked) }] : [];
    this.#preview.element.style.height = `${Math.min(height, MAX_PREVIEW_HEIGHT)}px`;
    Object.assign(this.#screen, { problems: [...this.#problems, ...lacking, ...problems], isBusy: false });
    this.show();
  }

  /** A name for a download, from the heading. */
  fileName(extension: string): string {
    const words = this.session
      .find('host')
      ?.attributes.heading?.toLowerCase()
      .replace(/['’]/g, '')
      .match(/[\p{L}\p{M}\p{N}]+/gu);
    return `${words?.join('-').slice(0, 60) ?? 'chart'}.${extension}`;
  }

  async #download(picture: Picture): Promise<void> {
    try {
      this.finishTyping();
      if (this.#screen.isBusy) await this.#refresh();
      const name = this.fileName(picture);
      save(name, await this.#preview.picture(picture));
      this.#screen.status = `${name} is in your downloads.`;
    } catch (error) {
      this.#screen.status = messageOf(error);
    }
    this.show();
  }

  destroy(): void {
    this.finishTyping();
    this.#turn++;
    this.#wait();
    this.#preview.close();
    this.#holder.remove();
  }
}
