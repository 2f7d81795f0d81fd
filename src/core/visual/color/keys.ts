import type { Context, Rgba } from '../../base/context.js';
import { tickTexts } from '../../base/format/default-text.js';
import { localDigits } from '../../base/format/digits.js';
import { formatCode } from '../../base/format/format-code.js';
import { tokenText, type TokenValue, type Unit } from '../../base/format/tokens.js';
import { clamp, type Pair, type Size } from '../../base/geometry.js';
import { defineWords } from '../../base/words.js';
import { roundNumbers } from '../scale/round-steps.js';
import type { ColorBar, Key, KeyPiece } from '../scene/key.js';
import { cssColor } from './rgba.js';

const say = defineWords({ noValue: 'No data' });

/** What a legend of colours explains. */
export interface Scale {
  /** The data values at offsets 0 and 1. */
  range: Pair;
  stops: { offset: number; rgba: Rgba }[];
  /** The colour at an offset 0–1. */
  at(offset: number): Rgba;
  /** The values between classes, and each class's colour. */
  breaks?: number[];
  colors?: string[];
  center?: number;
  format?: string;
}

export interface KeyOptions {
  /** For values that are no plain numbers, or are not evenly spread. They get no ticks between the ends. */
  tokenOf?(value: number): TokenValue;
  /** The colour of missing values, where there are any. */
  missing?: string;
  unit?: Unit;
}

function textsOf(values: number[], name: string, context: Context): string[] {
  return /year/i.test(name) && values.every((year) => Math.abs(year) < 1e4)
    ? values.map((year) => localDigits(String(year), context.locale, true))
    : tickTexts(values, context);
}

/** Three digits, or all of a number too small to be abbreviated, or as many as tell the ends apart. */
function roundEnds(range: Pair): number[] {
  const span = range[1] - range[0];
  const largest = Math.max(...range.map(Math.abs));
  const needed = Math.ceil(Math.log10(largest / (span || largest || 1))) + 2;
  const decimals = clamp(2 - Math.floor(Math.log10(span)), 0, 100);
  return range.map((end) => +(+end.toFixed(decimals)).toPrecision(clamp(needed, largest < 1e4 ? 4 : 3, 15)));
}

/** A line of text whose middle lies at `y`, and whose `anchor` (0–1) at `x`. */
function textPiece(text: string, x: number, y: number, anchor: number, context: Context): KeyPiece {
  const [width, height] = [context.measure(text), 1.25 * context.theme.fontSize];
  return { text, x: x - anchor * width, y: y - height / 2, width, height };
}

/** Moves pieces so that they start at the corner. */
function keyOf(pieces: KeyPiece[]): Key {
  const left = Math.min(...pieces.map(({ x }) => x));
  const top = Math.min(...pieces.map(({ y }) => y)) - 3;
  return {
    pieces: pieces.map((piece) => ({ ...piece, x: piece.x - left, y: piece.y - top })),
    width: Math.max(...pieces.map(({ x, width }) => x + width)) - left,
    height: Math.max(...pieces.map(({ y, height }) => y + height)) - top + 2,
  };
}

/** The legend of a gradient, with round ticks, or of classes. */
export function colorKey(scale: Scale, name: string, options: KeyOptions, context: Context): ColorBar {
  const { range, breaks, colors, center, format } = scale;
  const stops = scale.stops.map(({ offset, rgba }) => ({ offset, color: cssColor(rgba) }));
  const { tokenOf, missing, unit } = options;
  const em = context.theme.fontSize;
  const expression = format && context.need(formatCode)?.compileExpression(format, context, 'Z');
  const write = (values: number[]): string[] => {
    const tokens = values.map((value) => tokenOf?.(value) ?? { value, unit });
    if (expression) return tokens.map((token) => expression(() => token));
    return tokenOf
      ? tokens.map((token) => tokenText(token, context))
      : textsOf(values, name, context).map(unit ?? String);
  };
  const widest = (values: number[]): number =>
    Math.max(...write(values).map((text) => context.measure(text)));
  const [min, max] = write(tokenOf || format ? range : roundEnds(range));
  const span = range[1] - range[0];

  function ticksAlong(length: number, roomFor: (values: number[]) => number): [number, string][] {
    if (breaks?.length) return write(breaks).map((text, at) => [((at + 1) * length) / colors!.length, text]);
    for (let count = 6; count > 1 && !tokenOf && !breaks; count--) {
      const values = roundNumbers(range, count);
      const texts = write(values);
      const fits = ((values[1] - values[0]) / span) * length >= roomFor(values);
      if (fits && new Set(texts).size === texts.length && (center === undefined || values.includes(center)))
        return values.map((value, at) => [((value - range[0]) / span) * length, texts[at]]);
    }
    if (!span) return [[length / 2, min]];
    const middle = center === undefined ? 0 : ((center - range[0]) / span) * length;
    const hasRoom = Math.min(middle, length - middle) >= roomFor(tokenOf ? range : roundEnds(range));
    return [[0, min], ...(hasRoom ? [[middle, write([center!])[0]] as [number, string]] : []), [length, max]];
  }

  function layOut(isColumn: boolean): Key {
    const thick = 0.9 * em;
    const noValue = say('noValue', context.locale);
    const roomFor = (values: number[]): number => (isColumn ? 1.6 * em : widest(values) + 0.8 * em);
    // With "No data" beside it, a row fits a phone.
    const longest = (missing ? 20 : 25) * em;
    const length = breaks?.length
      ? Math.min(colors!.length * Math.max(isColumn ? 0 : 3 * em, roomFor(breaks)), longest)
      : (isColumn ? 9 : 15) * em;
    // Upright, the values rise from the bottom.
    const box = (along: number, across: number, { width, height }: Size): KeyPiece =>
      isColumn
        ? { x: across, y: -along - width, width: height, height: width }
        : { x: along, y: across, width, height };
    // An upright gradient is drawn in thin steps.
    const shade = (_: unknown, step: number): string => cssColor(scale.at((2 * step + 1) / length));
    const steps = colors ?? (isColumn ? Array.from({ length: length / 2 }, shade) : undefined);
    const pieces = steps?.map((color, at): KeyPiece => {
      const [from, to] = [at, at + 1].map((edge) => Math.round((edge * length) / steps.length));
      return { ...box(from, 0, { width: to - from, height: thick }), color };
    }) ?? [box(0, 0, { width: length, height: thick })];
    const isCrowded = !isColumn && !!breaks?.length && roomFor(breaks) > length / colors!.length + 0.4 * em;
    ticksAlong(length, roomFor).forEach(([along, text], at) => {
      const reach = 3 + (isCrowded && at % 2 ? 1.25 * em : 0);
      const mark = box(clamp(Math.round(along), 0, length - 1), thick, { width: 1, height: reach });
      pieces.push(
        { ...mark, color: context.theme.axis },
        isColumn
          ? textPiece(text, thick + 6, -along, 0, context)
          : textPiece(text, along, thick + reach + 0.65 * em, 0.5, context),
      );
    });
    if (missing) {
      const end = Math.max(...pieces.map(({ x, width }) => x + width));
      const words = isColumn
        ? textPiece(noValue, thick + 6, 1.4 * em, 0, context)
        : textPiece(noValue, end + em, thick + 3 + 0.65 * em, 0, context);
      const sample = isColumn
        ? { x: 0, y: 1.4 * em - thick / 2, width: thick }
        : { x: words.x + words.width / 2 - em, y: 0, width: 2 * em };
      pieces.push({ ...sample, height: thick, color: missing }, words);
    }
    return keyOf(pieces);
  }
  return { name, stops, min, max, layOut };
}

/** How values become the sizes of symbols, or the widths of lines. */
export interface Sizing {
  name: string;
  max: number;
  /** In px, for a value. */
  sizeOf(value: number): number;
  /** Below this, all have one size. */
  least: number;
  color?: string;
  isLine?: boolean;
  unit?: Unit;
}

/** Up to three samples, of round values. */
export function sizeKey(
  { name, max, sizeOf, least, color, isLine, unit }: Sizing,
  context: Context,
): ColorBar {
  const { fontSize: em, muted } = context.theme;
  const roundBelow = (limit: number, leads = [8, 6, 5, 4, 3, 2, 1]): number => {
    const power = Math.floor(Math.log10(limit));
    return leads.map((lead) => +`${lead}e${power}`).find((round) => round <= limit) ?? limit;
  };
  const top = roundBelow(max);
  const values = [roundBelow(top / (isLine ? 4 : 8), [5, 2, 1]), roundBelow(top / 2), top].filter(
    (value) => value === top || sizeOf(value) > least,
  );
  const texts = textsOf(values, '', context).map(unit ?? String);
  const fill = cssColor(context.rgba(color ?? muted)!, color ? 0.7 : 0.45);
  const layOut = (isColumn: boolean): Key => {
    let [x, y] = [0, 0];
    const widthOf = (value: number): number => (isLine ? 1.5 * em : sizeOf(value));
    return keyOf(
      values.flatMap((value, at) => {
        const [width, height] = [widthOf(value), sizeOf(value)];
        const room = isColumn ? widthOf(top) : width;
        if (isColumn) y += Math.max(height, 1.25 * em) / 2;
        const words = textPiece(texts[at], x + room + 0.35 * em, y, 0, context);
        const sample = { x: x + (room - width) / 2, y: y - height / 2, width, height };
        if (isColumn) y += Math.max(height, 1.25 * em) / 2 + 4;
        else x = words.x + words.width + 0.9 * em;
        return [{ ...sample, color: fill, isDot: !isLine }, words];
      }),
    );
  };
  return { name, stops: [], min: texts[0], max: texts.at(-1)!, layOut };
}
