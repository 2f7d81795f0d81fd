import type { Size } from '../core/base/geometry.js';
import { quote } from '../core/base/problem.js';
import { startChart } from '../core/standalone/create-chart.js';
import type { Outside } from '../core/standalone/tree-pipeline.js';
import { svgOf } from '../core/standalone/tree-svg.js';
import type { ChartTree } from '../core/standalone/tree.js';
import type { HostTag } from '../core/tags/hosts/host.js';
import type { Controls } from '../core/tags/scope.js';
import type { SourceTag } from '../core/tags/data/source-tag.js';
import { centerRuns } from './center.js';
import { valueOfControl } from './controls.js';
import { Images, type Output } from './images.js';
import type { MarkupNode } from './markup.js';
import type { ServerOptions } from './options.js';
import type { Site } from './site.js';
import { connectWith } from './sources.js';
import { localeOf, lookOf } from './style.js';

const CALLERS = { page: 'prerender', svg: 'renderToSVG', png: 'renderToPNG' };

export interface Picture {
  svg: string;
  size: Size;
  host: HostTag;
  /** The px that its tag is high where nothing sets its height. */
  usualHeight: number;
  /** There is nothing to plot. */
  isEmpty: boolean;
}

export function warn({ onWarning = console.warn }: ServerOptions, message: string): void {
  onWarning(message);
}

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

/** Draws a chart once all that it asks for is there. Rejects with its errors. */
export async function draw(
  site: Site,
  tree: ChartTree,
  output: Output,
  options: ServerOptions,
): Promise<Picture> {
  const element = site.elementOf(tree);
  const loads = new Set<Promise<unknown>>();
  const wait = (load: Promise<unknown>): void => void loads.add(load);
  const images = new Images(site.files, output, wait);
  const { host, pipeline } = startChart(
    CALLERS[output],
    tree,
    { ...options, locale: (element && localeOf(element)) ?? options.locale },
    {
      outside: outsideFor(site, images, wait, options),
      look: element && lookOf(element, options.theme === 'dark'),
    },
  );
  const link = (url: string): string => images.link(url);
  const write = (): string => {
    const runs = element ? centerRuns(element, pipeline) : [];
    // The host's name is in the language of its figure.
    void pipeline.figure;
    return svgOf(pipeline, host.ownName, link, runs);
  };

  // One load may call for another, as a file for its reader and its rows for their icons.
  let svg = write();
  for (; loads.size; svg = write()) {
    await Promise.allSettled(loads);
    loads.clear();
    pipeline.invalidateData();
  }

  const name = nameOf(tree, element);
  const problems = [...host.problems, ...images.problems];
  const errors = problems.filter(({ severity }) => severity === 'error').map(({ message }) => message);
  if (errors.length) throw Object.assign(new Error(`${name}: ${errors.join('\n')}`), { problems });
  for (const { message } of problems) warn(options, `${name}: ${message}`);
  // On a page, a script may still bring the data.
  if (pipeline.status && output !== 'page') warn(options, `${name}: ${pipeline.status}`);
  const { chrome, tagHeight, figure } = pipeline;
  const usualHeight =
    options.height === undefined && typeof host.height !== 'number' ? tagHeight : host.usualHeight;
  return { svg, size: chrome.size, host, usualHeight, isEmpty: figure.empty };
}
