import type { Size } from '../core/base/geometry.js';
import { svgOf } from '../core/standalone/tree-svg.js';
import type { ChartTree } from '../core/standalone/tree.js';
import type { HostTag } from '../core/tags/hosts/host.js';
import { centerRuns } from './center.js';
import type { Output } from './images.js';
import { pageFor } from './links.js';
import type { ServerOptions } from './options.js';
import { Reading, refuseErrors } from './reading.js';
import type { Site } from './site.js';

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

/** Draws a chart once all that it asks for is there. Rejects with its errors. */
export async function draw(
  site: Site,
  tree: ChartTree,
  output: Output,
  options: ServerOptions,
): Promise<Picture> {
  const reading = new Reading(site, tree, output, options);
  const { element, images, name } = reading;
  const { host, pipeline } = reading.start(element && (await pageFor(site, element, output, options)));
  const link = (url: string): string => images.link(url);
  const svg = await reading.settle(() => {
    pipeline.invalidateData();
    const runs = element ? centerRuns(element, pipeline) : [];
    // The host's name is in the language of its figure.
    void pipeline.figure;
    return svgOf(pipeline, host.ownName, link, runs);
  });

  const problems = [...host.problems, ...images.problems];
  refuseErrors(name, problems);
  for (const { message } of problems) warn(options, `${name}: ${message}`);
  // On a page, a script may still bring the data.
  if (pipeline.status && output !== 'page') warn(options, `${name}: ${pipeline.status}`);
  const { chrome, tagHeight, figure } = pipeline;
  const usualHeight =
    options.height === undefined && typeof host.height !== 'number' ? tagHeight : host.usualHeight;
  return { svg, size: chrome.size, host, usualHeight, isEmpty: figure.empty };
}
