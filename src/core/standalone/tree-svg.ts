import { svgPathBbox } from 'svg-path-bbox';
import type { Context } from '../base/context.js';
import { rectBetween, type Rect } from '../base/geometry.js';
import { rectShape } from '../visual/export/shapes.js';
import { summarize } from '../visual/export/summary.js';
import { toSvg } from '../visual/export/svg.js';
import { runsOf, type TextRun, type TextStyle } from '../visual/export/text-run.js';
import type { Label } from '../visual/scene/scene.js';
import { shorten } from '../visual/scene/text.js';
import { paragraph } from './chrome-layout.js';
import { textBlock, textStyle, type Drawing } from './legend-layout.js';
import { pngUrlOf } from './png.js';
import type { TreePipeline } from './tree-pipeline.js';

function pathBounds(data: string): Rect {
  const [left, top, right, bottom] = svgPathBbox(data);
  return rectBetween({ x: left, y: top }, { x: right, y: bottom });
}

/** A label's look, as the tags' style sheet gives it to its part. */
function styleOf({ part, color }: Label, context: Context): TextStyle {
  const { muted, text, background, fontSize } = context.theme;
  const is = (...names: string[]): boolean => part.split(' ').some((name) => names.includes(name));
  const hasHalo = is('annotation-label', 'attribution') || (is('point-label', 'map-label') && !color);
  return textStyle(context, {
    color: color ?? (is('tick-label', 'axis-label') ? muted : text),
    weight: is('axis-label', 'facet-label', 'cluster-label', 'series-label') ? '600' : '400',
    size: fontSize * (is('cluster-label') ? 0.92 : 1),
    halo: hasHalo ? background : undefined,
  });
}

/** A server gives `link`, the URL to write for an image, and `slotted`, the text that markup lays over the picture. */
export function svgOf(
  pipeline: TreePipeline,
  title: string,
  link = (url: string): string => url,
  slotted: TextRun[] = [],
): string {
  const { scene, figure, context, chrome, status } = pipeline;
  const { stage } = chrome;
  const area = { x: 0, y: 0, ...chrome.size };
  const drawing: Drawing = {
    shapes: [rectShape(area, context.theme.background), ...scene.shapes, ...chrome.shapes],
    runs: scene.labels.flatMap((label) => {
      const style = styleOf(label, context);
      return runsOf(label, style, 1.25 * style.size);
    }),
  };
  // A filtered picture must say so. A page has buttons here.
  const choices = pipeline.choices.map(({ step }) => step.where.text).join('; ');
  if (choices) {
    const block = textBlock(shorten(choices, stage.width, context), context, {});
    block.draw(
      { x: stage.x + stage.width - block.width, y: stage.y - 1.6 * context.theme.fontSize },
      drawing,
    );
  }
  if (status) {
    const block = paragraph(status, stage.width, context, { color: context.theme.muted }, 1.08);
    const corner = {
      x: stage.x + (stage.width - block.width) / 2,
      y: stage.y + (stage.height - block.height) / 2,
    };
    block.draw(corner, drawing);
  }
  return toSvg(drawing.shapes, [...drawing.runs, ...chrome.runs, ...slotted], area, {
    title,
    description: figure.empty ? '' : summarize(figure.lanes, context.locale),
    link,
    encode: pngUrlOf,
    pathBounds,
    rgba: context.rgba,
  });
}
