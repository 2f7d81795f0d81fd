import { contains, inflate, type Rect } from '../../core/base/geometry.js';
import { cssColor } from '../../core/visual/color/rgba.js';
import { rampShape, rectShape, swatchShape } from '../../core/visual/export/shapes.js';
import { runsOf, type TextRun, type TextStyle } from '../../core/visual/export/text-run.js';
import type { Label, Shape } from '../../core/visual/scene/scene.js';
import { parseColor } from '../../paint/measure.js';
import type { HostElement } from '../hosts/host-element.js';
import { wholeLegend } from './whole-legend.js';

/** All that a host shows, DOM text included, as shapes and lines of text. */
export interface Snapshot {
  /** In the host's px: its box, and what more the whole legend needs. */
  area: Rect;
  background: string;
  /** What is on the host's canvases. */
  picture: Shape[];
  /** What lies on top of that, such as the legend's swatches. */
  shapes: Shape[];
  runs: TextRun[];
}

/** Computed colours may use syntax that only browsers read. */
const portable = (color: string): string => cssColor(parseColor(color) ?? [0, 0, 0, 0]);

function fontOf(element: Element): TextStyle {
  const { color, fontFamily: family, fontSize, fontWeight: weight, fontStyle } = getComputedStyle(element);
  return {
    color: portable(color),
    family,
    size: parseFloat(fontSize),
    weight,
    italic: fontStyle !== 'normal',
  };
}

function inCase(text: string, element: Element): string {
  const { textTransform } = getComputedStyle(element);
  return textTransform === 'uppercase'
    ? text.toUpperCase()
    : textTransform === 'lowercase'
      ? text.toLowerCase()
      : text;
}

function labelRuns(label: Label, span: Element, halo: string): TextRun[] {
  const { lineHeight, textShadow } = getComputedStyle(span);
  const style = { ...fontOf(span), halo: textShadow === 'none' ? undefined : halo };
  return runsOf({ ...label, text: inCase(label.text, span) }, style, parseFloat(lineHeight));
}

/** A swatch's one colour, or a colour bar's gradient in thin steps. */
function swatchShapes(element: Element, box: Rect): Shape[] {
  const { backgroundColor, backgroundImage, opacity } = getComputedStyle(element);
  const fill = portable(backgroundColor);
  const stops = Array.from(backgroundImage.matchAll(/(rgba?\([^)]*\)) ([\d.]+)%/g), ([, color, percent]) => ({
    rgba: parseColor(color)!,
    offset: +percent / 100,
  }));
  const dash = element.getAttribute('data-dash')?.split(',').map(Number);
  return [stops.length ? rampShape(stops, box) : swatchShape(element.className, box, fill, +opacity, dash)];
}

/** The heading, legend and other text are read from where the browser has laid them out, so they match. */
export function takeSnapshot(host: HostElement): Snapshot {
  const { figure, picture, box, context } = host.pipeline;
  const { background } = context.theme;
  picture.finishMoving?.();
  if (!box.width || !box.height)
    throw new Error('The chart has no size to export. Put it on the page and show it first.');
  const outer = host.getBoundingClientRect();
  const scale = outer.width / box.width;
  /** How far what is being read lies from its place on screen. */
  let move = { x: 0, y: 0 };
  const local = ({ x, y, width, height }: DOMRect): Rect => ({
    x: (x - outer.x) / scale + move.x,
    y: (y - outer.y) / scale + move.y,
    width: width / scale,
    height: height / scale,
  });
  const scene = figure.empty ? { shapes: [], labels: [] } : figure.scene();
  const shapes: Shape[] = [];
  const runs = scene.labels.flatMap((label, at) => labelRuns(label, picture.labels.children[at], background));

  const readText = (node: Text, parent: Element, clip: Rect): void => {
    const range = new Range();
    const lines: TextRun[] = [];
    let run: TextRun | undefined;
    let isCut = false;
    for (const { 0: letter, index } of node.data.matchAll(/./gsu)) {
      range.setStart(node, index);
      range.setEnd(node, index + letter.length);
      const { x, y, width, height } = local(range.getBoundingClientRect());
      if (!width && !letter.trim()) continue;
      if (!contains(clip, { x: x + width / 2, y: y + height / 2 })) {
        isCut = true;
        continue;
      }
      if (!run || Math.abs(run.y - y - height / 2) > height / 2) {
        lines.push(
          (run = { text: '', x, y: y + height / 2, anchor: 0, shift: 0, rotate: 0, ...fontOf(parent) }),
        );
      }
      run.text += inCase(letter, parent).replace(/[\t\n]/, ' ');
      run.x = Math.min(run.x, x);
    }
    const { direction, textOverflow } = getComputedStyle(parent);
    if (run && isCut && textOverflow === 'ellipsis') run.text = run.text.replace(/.{0,2}$/u, '…');
    // An export reads from the left; the marks keep punctuation where a right-to-left page has it.
    for (const line of lines)
      runs.push(direction === 'rtl' ? { ...line, text: `\u202b${line.text}\u202c` } : line);
  };
  const boxOf = (element: Element): Rect => local(element.getBoundingClientRect());
  const frame = picture.element.parentElement!;
  const legend = frame.querySelector('[part~=legend]');
  const shown = { ...box, x: 0, y: 0 };
  const whole =
    legend && legend.scrollHeight > legend.clientHeight + 1
      ? wholeLegend(
          shown,
          boxOf(legend),
          Array.from(legend.children, boxOf),
          host.core.legendPlace!,
          getComputedStyle(legend).direction === 'rtl',
        )
      : undefined;
  const area = whole?.area ?? shown;

  const read = (element: Element, clip: Rect): void => {
    const style = getComputedStyle(element);
    const isControl = element.matches('.picture, .data, [part~=zoom-button], [part=toolbar]');
    if (isControl || style.display === 'none' || style.visibility === 'hidden') return;
    if (whole && element.parentElement === frame) {
      move = { x: 0, y: 0 };
      // A slot has no box, and what it shows lies on the picture.
      if (element.getClientRects().length) move = whole.moveOf(boxOf(element));
    }
    const isGrown = whole && element === legend;
    const own = isGrown ? whole.box : boxOf(element);
    if (element.matches('[part~=legend] i')) {
      if (contains(clip, own)) shapes.push(...swatchShapes(element, own));
    } else if (parseColor(style.backgroundColor)?.[3])
      shapes.push(rectShape(own, portable(style.backgroundColor)));
    if (style.overflowY !== 'visible' && contains(clip, own, 1)) clip = own;
    if (isGrown) {
      return [...element.children].forEach((entry, at) => {
        move = whole.moves[at];
        read(entry, inflate(own, 1));
      });
    }
    const assigned =
      element.localName === 'slot'
        ? (element as HTMLSlotElement).assignedNodes({ flatten: true })
        : undefined;
    for (const child of assigned ?? element.childNodes) {
      if (child.nodeType === Node.ELEMENT_NODE) read(child as Element, clip);
      else if (child.nodeType === Node.TEXT_NODE) readText(child as Text, element, clip);
    }
  };
  read(frame, area);
  return { area, background, picture: [...scene.shapes, ...host.overlayShapes(figure)], shapes, runs };
}
