// The choices that markup starts with: a brush's `range`, and a `<chart-input>`'s `value`.
import { cached } from '../core/base/cache.js';
import type { Context } from '../core/base/context.js';
import { attempt, type Problem } from '../core/base/problem.js';
import { plainSurroundings, estimateWidth } from '../core/standalone/surroundings.js';
import { scopeOfTree } from '../core/standalone/tree-scope.js';
import { branchesOf, isHost, setAttributes } from '../core/standalone/tree.js';
import { InputTag } from '../core/tags/links/input.js';
import { choiceOf, Party, type Choice } from '../core/tags/links/party.js';
import { supplyCoreCode } from '../core/tags/supply.js';
import type { Output } from './images.js';
import type { MarkupNode } from './markup.js';
import type { ServerOptions } from './options.js';
import { Reading, refuseErrors } from './reading.js';
import type { Site } from './site.js';

/** No choice depends on another, so each is made once for all the charts that obey it. */
const made = new WeakMap<MarkupNode, Promise<Choice[]>>();

const linkOf = (element: MarkupNode): string | undefined => element.getAttribute('link')?.trim();

const hasRange = (element: MarkupNode): boolean =>
  element.localName === 'chart-brush' && !!element.getAttribute('range');

/** The `inputs` option stands in for a control's value, as it does in formulas. */
function valueOf(input: MarkupNode, { inputs }: ServerOptions): string {
  const id = input.getAttribute('id');
  return `${(id && inputs && Object.hasOwn(inputs, id) ? inputs[id] : input.getAttribute('value')) ?? ''}`;
}

async function choicesOfChart(reading: Reading): Promise<Choice[]> {
  const { host, pipeline } = reading.start();
  const problems = await reading.settle(() => (pipeline.invalidateData(), host.problems));
  refuseErrors(reading.name, problems);
  return host.linked?.choices ?? [];
}

async function choicesOfInput(reading: Reading): Promise<Choice[]> {
  const { tree, outside, element, options, locale = 'en-US' } = reading;
  supplyCoreCode();
  const input = new InputTag(tree.tag, tree);
  setAttributes(input, { ...tree, value: valueOf(element!, options) });
  const [branches, elsewhere, memory] = [branchesOf(tree, input), new Map(), new Map()];
  const [test, problems] = await reading.settle(() => {
    const found: Problem[] = [];
    const reporter = {
      error: (message: string) => void found.push({ severity: 'error', message }),
      warn() {},
    };
    // Reading and shaping rows need no theme.
    const plain = plainSurroundings({} as never, locale, estimateWidth);
    const context = {
      ...plain,
      ...outside.surroundings(reporter),
      ...reporter,
      memory,
    } as unknown as Context;
    for (const fault of input.faults.values()) context.error(fault);
    input.read({ ...scopeOfTree(input, branches, elsewhere, { outside }, context), context, generation: 0 });
    return [attempt(context, () => input.test()), found] as const;
  });
  refuseErrors(reading.name, problems);
  return test ? [choiceOf(test, () => {}, input.steps)] : [];
}

/** A page on which the rest of a chart's link have made their choices. Rejects if one of them cannot. */
export async function pageFor(
  site: Site,
  chart: MarkupNode,
  output: Output,
  options: ServerOptions,
): Promise<object | undefined> {
  const link = linkOf(chart);
  if (!link) return undefined;
  const choices: Choice[] = [];
  for (const element of site.markup.elements) {
    if (element === chart || linkOf(element) !== link) continue;
    const choose = isHost(element.localName)
      ? element.descendants().some(hasRange) && choicesOfChart
      : element.localName === 'chart-input' && valueOf(element, options) && choicesOfInput;
    if (!choose) continue;
    const read = (): Promise<Choice[]> => choose(new Reading(site, site.treeOf(element), output, options));
    choices.push(...(await cached(made, element, read)));
  }
  const [page, others] = [{}, new Party(() => {})];
  others.choose(choices);
  others.join(page, link);
  return page;
}
