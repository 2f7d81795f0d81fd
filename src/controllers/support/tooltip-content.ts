import { onDemand } from '../../core/base/on-demand.js';
import { tint } from './css.js';

/** Only a page's own `renderer` can give a Lit template. */
export const templateCode = onDemand(() => import('./templates.js'));

export interface Row {
  color: string;
  name: string;
  value: string;
  /** Where the point is, when that is not where the box's title says. */
  aside?: string;
}

/** A title over rows of values, which fill `columns` from top to bottom. */
export class Rows {
  constructor(
    readonly title: string,
    readonly rows: Row[],
    readonly columns = 1,
    readonly footer = '',
  ) {}
}

/** What fills a tooltip's box: rows, text, or whatever a `renderer` gave. */
export class TooltipContent {
  readonly #box: HTMLElement;
  /** Lit keeps its state in the element that it renders into, so it gets one of its own. */
  readonly #custom = document.createElement('div');
  #shown: unknown;
  /** Which cells and colours the rows on show have. While that stays, only their text is written, which lays out faster. */
  #shape?: string;
  #texts: Text[] = [];

  constructor(box: HTMLElement) {
    this.#box = box;
    this.#custom.style.display = 'contents';
  }

  show(content: unknown): void {
    if (content === this.#shown) return;
    this.#shown = content;
    if (content instanceof Rows) return this.#showRows(content);
    this.#shape = undefined;
    if (typeof content !== 'object' || (content as Node).nodeType) {
      return this.#box.replaceChildren(content as Node | string);
    }
    templateCode.code?.render(content, this.#custom);
    if (!this.#custom.parentNode) this.#box.replaceChildren(this.#custom);
    if (!templateCode.code) this.#shown = undefined;
  }

  #showRows(table: Rows): void {
    const { title, rows, columns, footer } = table;
    const shape = `${rows.map(({ name, aside, color }) => +!name + 2 * +!aside + color)} ${columns}`;
    if (shape !== this.#shape) this.#build(table);
    this.#shape = shape;
    const cells = rows.flatMap(({ name, aside, value }) => [...[name, aside!].filter(Boolean), value]);
    [title, ...cells, footer].forEach((text, at) => {
      if (this.#texts[at].data !== text) this.#texts[at].data = text;
    });
  }

  /** The spaces keep the words apart for whoever reads the box as text. */
  #build({ rows, columns }: Rows): void {
    const texts: Text[] = (this.#texts = []);
    const text = (): Text => texts[texts.push(new Text()) - 1];
    const holding = (tag: string, children: (Node | string)[], className?: string): HTMLElement => {
      const element = document.createElement(tag);
      if (className) element.className = className;
      element.append(...children);
      return element;
    };
    const cellsOf = ({ name, aside, color }: Row): (Node | string)[] => [
      tint(holding('i', []), color),
      ...(name ? [holding('span', [text()]), ' '] : []),
      holding('b', [...(aside ? [holding('small', [text()]), ' '] : []), text()]),
      ' ',
    ];
    const depth = Math.ceil(rows.length / columns);
    const column = (_: unknown, at: number): HTMLElement =>
      holding('div', rows.slice(at * depth, (at + 1) * depth).flatMap(cellsOf), 'chart-rows');
    this.#box.replaceChildren(
      holding('div', [text(), ' ']),
      holding('div', Array.from({ length: columns }, column), 'chart-columns'),
      text(),
    );
  }
}
