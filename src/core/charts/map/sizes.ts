import type { Context } from '../../base/context.js';
import { quote } from '../../base/problem.js';
import type { Column } from '../../table/table.js';
import { keyCode } from '../../visual/color/key-code.js';
import type { Sizing } from '../../visual/color/keys.js';
import { unitOf } from '../../visual/scale/unit-code.js';
import type { ColorBar } from '../../visual/scene/key.js';

/** The px of each row's symbol or line. */
export interface Sizes {
  at(row: number): number;
  /** For `size-legend`. */
  key(): ColorBar | undefined;
}

/** Whether a row has a size that can be drawn. Throws for a column of anything but numbers. */
export function hasSize(column: Column, attribute: string): (row: number) => boolean {
  if (column.type !== 'number')
    throw new Error(`${attribute}=${quote(column.name)} holds no numbers. Name a field that does.`);
  return (row) => column.values[row] >= 0 && column.values[row] < Infinity;
}

/** A symbol's area, or a line's width, is in proportion to its value. The largest of `rows` gets `largest` px. */
export function sizesOf(
  column: Column,
  rows: number[],
  largest: number,
  look: Partial<Pick<Sizing, 'name' | 'color' | 'isLine'>>,
  context: Context,
): Sizes {
  const values = column.values as Float64Array;
  const own = rows.reduce((most, row) => Math.max(most, values[row]), 0);
  const max = context.largest?.(column.name, own) ?? own;
  const least = Math.min(largest, look.isLine ? 0.4 : 2.5);
  const sizeOf = (value: number): number =>
    Math.max(least, largest * (value / (max || 1)) ** (look.isLine ? 1 : 0.5));
  return {
    at: (row) => sizeOf(values[row]),
    key: () =>
      max
        ? context
            .need(keyCode)
            ?.sizeKey(
              { ...look, name: look.name ?? column.name, max, least, sizeOf, unit: unitOf(column, context) },
              context,
            )
        : undefined,
  };
}
