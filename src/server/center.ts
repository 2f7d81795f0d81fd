import type { PieFigure } from '../core/charts/pie/figure.js';
import { textStyle } from '../core/standalone/legend-layout.js';
import type { TreePipeline } from '../core/standalone/tree-pipeline.js';
import { runsOf, type TextRun } from '../core/visual/export/text-run.js';
import { wrap } from '../core/visual/scene/text.js';
import type { MarkupNode } from './markup.js';

/** Its size in ems, as in the pie's style sheet. */
const SCALE = 1.25;

function textOf(node: MarkupNode): string {
  if (node.hidden || /^(script|style)$/.test(node.localName)) return '';
  const text = node.data.replace(/\s+/g, ' ') + node.childNodes.map(textOf).join('');
  return /^(br|p|div|h\d)$/.test(node.localName) ? `\n${text}\n` : text;
}

/** The words in a doughnut's `center` slot, without their styles. */
export function centerRuns(host: MarkupNode, { figure, context }: TreePipeline): TextRun[] {
  const { hole, empty } = figure as Partial<PieFigure>;
  const slotted = host.children.filter((child) => child.getAttribute('slot') === 'center');
  if (!hole || empty || !slotted.length) return [];
  const scaled = { ...context, measure: (line: string) => context.measure(line) * SCALE };
  const lines = slotted.flatMap((element) => textOf(element).split('\n')).filter((line) => line.trim());
  const text = lines.map((line) => wrap(line.trim(), hole.width, Infinity, scaled)).join('\n');
  const middle = { x: hole.x + hole.width / 2, y: hole.y + hole.height / 2, anchorX: 0.5, anchorY: 0.5 };
  const size = context.theme.fontSize * SCALE;
  return runsOf({ text, part: '', ...middle }, textStyle(context, { size }), 1.25 * size);
}
