import type { Rect, Size } from '../../base/geometry.js';

/** A line of text, a patch of one colour, or with neither the bar's gradient. */
export interface KeyPiece extends Rect {
  text?: string;
  color?: string;
  isDot?: boolean;
}

/** A legend that core has laid out, in px from its own corner. */
export interface Key extends Size {
  pieces: KeyPiece[];
}

/** The legend of a gradient, of classes or of sizes. */
export interface ColorBar {
  name: string;
  /** Offsets run 0–1. */
  stops: { offset: number; color: string }[];
  min?: string;
  max?: string;
  /** For a legend in rows, or in a column. Absent while its code loads. */
  layOut?(isColumn: boolean): Key;
}
