import { quote, type Problem } from '../core/base/problem.js';
import { startChart } from '../core/standalone/create-chart.js';
import type { Outside } from '../core/standalone/tree-scope.js';
import type { ChartTree } from '../core/standalone/tree.js';
import type { SourceTag } from '../core/tags/data/source-tag.js';
import type { Controls } from '../core/tags/scope.js';
import { valueOfControl } from './controls.js';
import { Images, type Output } from './images.js';
import type { MarkupNode } from './markup.js';
import type { ServerOptions } from './options.js';
import type { Site } from './site.js';
import { connectWith } from './sources.js';
import { localeOf, lookOf } from './style.js';

const CALLERS = { page: 'prerender', svg: 'renderToSVG', png: 'renderToPNG' };

/** How a message points at a chart. */
function nameOf({ tag, id }: ChartTree, element?: MarkupNode): string {
  const line = element?.location ? ` on line ${element.location.startLine}` : '';
  return `<${tag}${id ? ` id=${quote(id)}` : ''}>${line}`;
}

/** What stands in for the page. Every load that a chart starts goes to `wait`. */
function outsideFor(
  site: Site,
  images: Images,
  wait: (load: Promise<unknown>) => void,
  options: ServerOptions,
): Outside {
  const { inputs } = options;
  const valueOf: Controls = (id) => {
    if (inputs && Object.hasOwn(inputs, id)) return inputs[id];
    const control = site.markup.byId(id);
    return control && valueOfControl(control);
  };
  return {
    dataAt: (target) => site.dataAt(target),
    scope: {
      wait,
      controls: () => valueOf,
      connect: (tag) => connectWith(options, tag as SourceTag),
      feed: () => ({ read: (...asked) => site.read(...asked), stop() {} }),
      hasText: ({ element }) => !!site.elementOf(element)?.textContent.trim(),
    },
    surroundings: ({ error }) => ({
      image: (url, onFailure) => images.sizeOf(url, onFailure),
      need(demanded) {
        if (demanded.failure) error(demanded.failure);
        else if (!demanded.code) wait(demanded.load());
        return demanded.code;
      },
    }),
    partOf(node, reporter) {
      if (node.tag === 'table') return { partRole: 'table', element: node };
      return void reporter.warn(`<${node.tag}> is not one of tagchart's tags. Check its spelling.`);
    },
  };
}

/** Throws the errors among some problems, under the name of the tag that has them. */
export function refuseErrors(name: string, problems: Problem[]): void {
  const errors = problems.filter(({ severity }) => severity === 'error').map(({ message }) => message);
  if (errors.length) throw Object.assign(new Error(`${name}: ${errors.join('\n')}`), { problems });
}

/** One tag of a site, while it loads what it asks for. */
export class Reading {
  readonly element?: MarkupNode;
  readonly images: Images;
  readonly outside: Outside;
  readonly locale?: string;
  readonly #loads = new Set<Promise<unknown>>();

  constructor(
    site: Site,
    readonly tree: ChartTree,
    readonly output: Output,
    readonly options: ServerOptions,
  ) {
    const wait = (load: Promise<unknown>): void => void this.#loads.add(load);
    this.element = site.elementOf(tree);
    this.images = new Images(site.files, output, wait);
    this.outside = outsideFor(site, this.images, wait, options);
    this.locale = (this.element && localeOf(this.element)) ?? options.locale;
  }

  /** How a message points at the tag. */
  get name(): string {
    return nameOf(this.tree, this.element);
  }

  /** Starts the tag as a chart. Its link is that of `page`. */
  start(page?: object): ReturnType<typeof startChart> {
    const { element, outside, options, locale } = this;
    const look = element && lookOf(element, options.theme === 'dark');
    return startChart(CALLERS[this.output], this.tree, { ...options, locale }, { outside, look, page });
  }

  /** Repeats some work until it asks for nothing more. One load may call for another, as a file for its reader. */
  async settle<T>(work: () => T): Promise<T> {
    let result = work();
    for (; this.#loads.size; result = work()) {
      await Promise.allSettled(this.#loads);
      this.#loads.clear();
    }
    return result;
  }
}
