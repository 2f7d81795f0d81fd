import type { FormatSettings } from '../context.js';
import type { Zone } from '../time/zone.js';
import { numberText, timeText } from './default-text.js';
import { localDigits } from './digits.js';

/** Adds a currency or percent sign to a number's text. */
export type Unit = (text: string) => string;

export interface TokenValue {
  value: unknown;
  /** The value is epoch milliseconds, to be shown in `zone`. */
  time?: boolean;
  zone?: Zone;
  /** What to show when the token has no format. */
  text?: string;
  /** What a number is written with when it has no format. */
  unit?: Unit;
}

/** Looks a token up by its name without the `#`; `field` is the path after `#DATAITEM.`. */
export type Tokens = (name: string, field?: string) => TokenValue | undefined;

/** A token's text when it has no format. */
export function tokenText(token: TokenValue | undefined, settings: FormatSettings): string {
  const { value, time, zone, text, unit = String } = token ?? {};
  if (typeof value !== 'number') return text ?? String(value ?? '');
  if (text !== undefined) return localDigits(text, settings.locale);
  if (isNaN(value)) return '';
  return time ? timeText(value, zone, settings.locale) : unit(numberText(value, settings));
}

export const KEY = /\[[^\]]+\]|[\p{L}\p{M}\p{N}_$]+/gu;

/** The keys of a `#DATAITEM` path, such as `a.[Unit price]`. */
export const pathKeys = (path: string): string[] =>
  (path.match(KEY) ?? []).map((key) => key.replace(/^\[|\]$/g, ''));
