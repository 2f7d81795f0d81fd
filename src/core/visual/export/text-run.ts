import type { Point } from '../../base/geometry.js';
import type { Label } from '../scene/scene.js';

/** One line of text in an export. x, y is the point it turns about; its middle lies `shift` px below that. */
export interface TextRun extends Point {
  text: string;
  /** 0 puts its left end at x, 1 its right. */
  anchor: number;
  shift: number;
  rotate: number;
  color: string;
  family: string;
  size: number;
  weight: string;
  italic?: boolean;
  /** The colour of an outline that keeps it readable over lines. */
  halo?: string;
}

/** From a line's middle down to its baseline, in ems. */
export const BASELINE = 0.35;

export type TextStyle = Pick<TextRun, 'color' | 'family' | 'size' | 'weight' | 'italic' | 'halo'>;

/** One run for each line of a label. */
export function runsOf(label: Label, style: TextStyle, lineHeight: number): TextRun[] {
  const { x, y, anchorX: anchor, anchorY, rotate = 0 } = label;
  return label.text.split('\n').map((text, at, { length }) => {
    return { text, x, y, anchor, rotate, shift: (at + 0.5 - anchorY * length) * lineHeight, ...style };
  });
}
