import type { FormatSettings } from '../context.js';
import type { Reporter } from '../problem.js';
import type { Zone } from '../time/zone.js';
import { numberText, timeText } from './default-text.js';
import { numberFormat } from './intl.js';

export interface TokenValue {
  value: unknown;
  /** The value is epoch milliseconds, to be shown in `zone`. */
  time?: boolean;
  zone?: Zone;
  /** What to show when the token has no format. */
  text?: string;
}

/** Looks a token up by its name without the `#`; `field` is the path after `#DATAITEM.`. */
export type Tokens = (name: string, field?: string) => TokenValue | undefined;

export type Expression = (tokens: Tokens) => string;

/** A token's text when it has no format. */
export function tokenText(token: TokenValue | undefined, settings: FormatSettings): string {
  const { value, time, zone, text } = token ?? {};
  if (text !== undefined || typeof value !== 'number') return text ?? String(value ?? '');
  if (isNaN(value)) return '';
  return time ? timeText(value, zone, settings.locale) : numberText(value, settings);
}

/** Compiles a standard number format (C, F, N or P), which applies to the token named `subject`. */
export function compileExpression(
  source: string,
  context: FormatSettings & Reporter,
  subject: string,
): Expression {
  const [, letter, digits] = /^([CFNP])(\d?)$/i.exec(source) ?? [];
  if (!letter) {
    context.warn(`The format "${source}" is not known. Use C, F, N or P with a number of decimals.`);
    return (tokens) => tokenText(tokens(subject), context);
  }
  const kind = letter.toUpperCase();
  const format = numberFormat(context.locale, {
    style: kind === 'C' ? 'currency' : kind === 'P' ? 'percent' : 'decimal',
    currency: context.currency ?? 'USD',
    useGrouping: kind !== 'F',
    minimumFractionDigits: +(digits || 2),
    maximumFractionDigits: +(digits || 2),
  });
  return (tokens) => format.format(Number(tokens(subject)?.value));
}
