import type { Context } from '../base/context.js';
import type { Rect, Size } from '../base/geometry.js';
import { isLow } from '../tags/pipeline.js';
import { rectShape } from '../visual/export/shapes.js';
import type { TextStyle } from '../visual/export/text-run.js';
import type { Legend } from '../visual/figure.js';
import type { Side } from '../visual/scale/scale.js';
import { shorten, wrap } from '../visual/scene/text.js';
import { legendBlock, textBlock, type Block, type Drawing } from './legend-layout.js';

// Where there is no browser to lay out the heading and the legend, this does as the tags' style sheet would.

/** The share of the height after which a tag's legend scrolls. A picture cannot scroll, and grows instead. */
const LEGEND_SHARE = 0.36;
const ERROR_COLOR = '#d13438';

export interface ChromeLayout extends Drawing {
  size: Size;
  /** The room that is left for the picture. */
  stage: Rect;
  /** The px that a legend above or below the picture is high. */
  legendHeight: number;
}

export interface ChromeContent {
  heading?: string;
  description?: string;
  /** The lines at the foot: the note and the credit. */
  foot: (string | undefined)[];
  legend: Legend;
  place?: Side;
  /** A legend on top is centred, as over a round chart. */
  centered: boolean;
  errors: string[];
  /** The px above the picture that a page keeps for a zoom's button or trail. */
  strip: number;
  /** A page has a row of buttons at the foot. */
  hasToolbar: boolean;
}

/** Text wrapped to a width, with a word too long for it cut short. */
export function paragraph(
  text: string,
  width: number,
  context: Context,
  style: Partial<TextStyle>,
  scale = 1,
): Block {
  const isBold = !!style.weight;
  const scaled = { ...context, measure: (line: string) => context.measure(line, isBold) * scale };
  const lines = text
    .split('\n')
    .map((line) => wrap(line.replace(/\s+/g, ' ').trim(), width, Infinity, scaled));
  return textBlock(shorten(lines.join('\n'), width, scaled), context, style, scale);
}

export function layOutChrome(
  content: ChromeContent,
  { width, height }: Size,
  context: Context,
): ChromeLayout {
  const { legend, errors } = content;
  const {
    heading,
    description,
    place,
    foot = [],
  }: Partial<ChromeContent> = isLow(height, context.theme) ? {} : content;
  const { fontSize: em, muted } = context.theme;
  const drawing: Drawing = { shapes: [], runs: [] };
  let top = 0;
  const put = (block: Block, above = 0): void => {
    block.draw({ x: 0, y: top + above }, drawing);
    top += above + block.height;
  };
  if (heading) put(paragraph(heading.replaceAll('\n', ' '), width, context, { weight: '700' }, 1.4));
  if (description)
    put(
      paragraph(description.replaceAll('\n', ' '), width, context, { color: muted }, 1.08),
      0.2 * 1.08 * em,
    );
  if (top) top += 0.7 * em;

  const note = errors.length ? paragraph(errors.join('\n'), width - 3 - 1.6 * em, context, {}) : undefined;
  const lines = foot.flatMap((line) =>
    line ? paragraph(line.replaceAll('\n', ' '), width, context, { color: muted }, 0.92) : [],
  );
  const gapAbove = (at: number): number => (at ? 0.2 : 0.6) * 0.92 * em;
  const toolbar = content.hasToolbar && !isLow(height, context.theme) ? 2.5 * em : 0;
  const footer = lines.reduce((sum, line, at) => sum + gapAbove(at) + line.height, toolbar);
  let below = footer + (note ? note.height + 1.5 * em : 0);
  let legendHeight = 0;
  let [left, right] = [0, 0];
  if (place === 'top' || place === 'bottom') {
    const isCentered = place === 'bottom' || content.centered;
    const block = legendBlock(legend, width, isCentered ? 'centered' : 'rows', context);
    legendHeight = block.height;
    const room = block.height + (place === 'top' ? 0.5 : 0.4) * em;
    height += Math.ceil(Math.max(0, room - LEGEND_SHARE * height));
    block.draw({ x: 0, y: place === 'top' ? top : height - below - block.height }, drawing);
    if (place === 'top') top += room;
    else below += room;
  } else if (place) {
    const block = legendBlock(legend, 11 * em, 'column', context);
    const room = block.width + 1.6 * em;
    height = Math.max(height, Math.ceil(top + block.height + below));
    const x = 0.8 * em + (place === 'left' ? 0 : width - room);
    block.draw({ x, y: (top + height - below - block.height) / 2 }, drawing);
    [left, right] = place === 'left' ? [room, 0] : [0, room];
  }
  if (note) {
    const box = { x: 0, y: height - footer - note.height - em, width, height: note.height + em };
    drawing.shapes.push(rectShape(box, ERROR_COLOR, 0.09), rectShape({ ...box, width: 3 }, ERROR_COLOR));
    note.draw({ x: 3 + 0.8 * em, y: box.y + em / 2 }, drawing);
  }
  top += content.strip;
  let footTop = height - footer;
  lines.forEach((line, at) => {
    line.draw({ x: 0, y: footTop + gapAbove(at) }, drawing);
    footTop += gapAbove(at) + line.height;
  });
  const [x, y, across, down] = [left, top, width - left - right, height - top - below].map((length) =>
    Math.max(0, Math.round(length)),
  );
  return { ...drawing, legendHeight, size: { width, height }, stage: { x, y, width: across, height: down } };
}
