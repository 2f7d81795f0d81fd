import type { Context } from '../base/context.js';
import type { Point, Rect, Size } from '../base/geometry.js';
import { rampShape, swatchShape } from '../visual/export/shapes.js';
import { runsOf, type TextRun, type TextStyle } from '../visual/export/text-run.js';
import type { ColorBar, Legend, LegendItem } from '../visual/figure.js';
import type { Shape } from '../visual/scene/scene.js';
import { shorten, textSize } from '../visual/scene/text.js';

// Lengths are in ems, and are those of the tags' style sheet.
const ROW = 2;
const ITEM_GAP = 1.1;
const PIECE_GAP = 0.45;
const SWATCH = 0.9;

/** Shapes and lines of text. */
export interface Drawing {
  shapes: Shape[];
  runs: TextRun[];
}

/** Something of a known size that can be drawn anywhere. */
export interface Block extends Size {
  draw(at: Point, into: Drawing): void;
}

export const textStyle = ({ theme }: Context, style?: Partial<TextStyle>): TextStyle => ({
  color: theme.text,
  family: theme.fontFamily,
  size: theme.fontSize,
  weight: '400',
  ...style,
});

/** Lines of text. `scale` is their size in ems. */
export function textBlock(text: string, context: Context, style?: Partial<TextStyle>, scale = 1): Block {
  const size = context.theme.fontSize * scale;
  const lineHeight = 1.25 * size;
  return {
    width: textSize(text, context, !!style?.weight).width * scale,
    height: text.split('\n').length * lineHeight,
    draw(at, { runs }) {
      const label = { text, ...at, anchorX: 0, anchorY: 0, part: '' };
      runs.push(...runsOf(label, textStyle(context, { size, ...style }), lineHeight));
    },
  };
}

interface Flow {
  /** Where a row must wrap. */
  width: number;
  gap: number;
  rowGap?: number;
  leastHeight?: number;
  centered?: boolean;
}

/** Blocks side by side, wrapping into rows as a flex box does. */
function flow(blocks: Block[], { width, gap, rowGap = 0, leastHeight = 0, centered }: Flow): Block {
  const rows: (Size & { blocks: Block[] })[] = [];
  for (const block of blocks) {
    let row = rows.at(-1);
    if (!row || row.width + gap + block.width > width + 0.01)
      rows.push((row = { width: -gap, height: 0, blocks: [] }));
    row.blocks.push(block);
    row.width += gap + block.width;
    row.height = Math.max(row.height, block.height);
  }
  const used = rows.reduce((sum, row) => sum + rowGap + row.height, -rowGap);
  const height = Math.max(used, leastHeight);
  return {
    width: Math.max(...rows.map((row) => row.width)),
    height,
    draw(at, into) {
      let y = at.y + (height - used) / 2;
      for (const row of rows) {
        let x = at.x + (centered ? (width - row.width) / 2 : 0);
        for (const block of row.blocks) {
          block.draw({ x, y: y + (row.height - block.height) / 2 }, into);
          x += block.width + gap;
        }
        y += row.height + rowGap;
      }
    },
  };
}

const shapeBlock = (width: number, height: number, shapeIn: (box: Rect) => Shape): Block => ({
  width,
  height,
  draw: (at, { shapes }) => shapes.push(shapeIn({ ...at, width, height })),
});

function itemPieces(
  { name, color, swatch, dash, visible }: LegendItem,
  width: number,
  context: Context,
): Block[] {
  const { fontSize: em, muted } = context.theme;
  const dashes = swatch === 'line' && dash?.[0] ? dash : undefined;
  const [across, down] = swatch === 'line' ? [(dashes ? 2.4 : 1.2) * em, 3] : [SWATCH * em, SWATCH * em];
  const sample = shapeBlock(across, down, (box) =>
    swatchShape(swatch, box, color, visible ? 1 : 0.25, dashes),
  );
  const text = shorten(name.replace(/\s+/g, ' '), width - across - PIECE_GAP * em, context);
  return [sample, textBlock(text, context, visible ? {} : { color: muted })];
}

function barPieces(bar: ColorBar, width: number, isColumn: boolean, context: Context): Block[] {
  const { name, stops, layOut } = bar;
  const shades = stops.map(({ offset, color }) => ({ offset, rgba: context.rgba(color)! }));
  const key = layOut!(isColumn);
  const draw: Block['draw'] = (at, into) => {
    for (const { text, color, isDot, ...piece } of key.pieces) {
      const box = { ...piece, x: at.x + piece.x, y: at.y + piece.y };
      if (text) textBlock(text, context).draw(box, into);
      else
        into.shapes.push(color ? swatchShape(isDot ? 'dot' : 'box', box, color, 1) : rampShape(shades, box));
    }
  };
  const blocks = [
    ...(name ? [textBlock(shorten(name, width, context, true), context, { weight: '700' })] : []),
    { ...key, draw },
  ];
  return isColumn ? [flow(blocks, { width: 0, gap: 0 })] : blocks;
}

/** A whole legend, no wider than `width`: in rows, or with `column` one entry under another. */
export function legendBlock(
  { items, bars }: Legend,
  width: number,
  arrangement: 'rows' | 'centered' | 'column',
  context: Context,
): Block {
  const em = context.theme.fontSize;
  const gap = PIECE_GAP * em;
  const entries = [
    ...items.map((item) => itemPieces(item, width, context)),
    ...bars.map((bar) => barPieces(bar, width, arrangement === 'column', context)),
  ].map((pieces) => flow(pieces, { width, gap, leastHeight: ROW * em }));
  return flow(entries, {
    width: arrangement === 'column' ? 0 : width,
    gap: ITEM_GAP * em,
    centered: arrangement === 'centered',
  });
}
