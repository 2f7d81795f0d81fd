import { cachedUpTo } from '../cache.js';
import type { FormatSettings } from '../context.js';
import { attempt, type Reporter } from '../problem.js';
import { MAX_TIME, type Zone } from '../time/zone.js';
import { numberText, timeText } from './default-text.js';
import { checkLength, compileFormat, unfit, type Format } from './format.js';
import { parseTemplate, type Slot } from './template.js';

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

// 1973 in epoch milliseconds. A smaller number in a date format is more likely a year or a mistake.
const LEAST_EPOCH = 1e11;

/** A token's text when it has no format. */
export function tokenText(token: TokenValue | undefined, settings: FormatSettings): string {
  const { value, time, zone, text } = token ?? {};
  if (text !== undefined || typeof value !== 'number') return text ?? String(value ?? '');
  if (isNaN(value)) return '';
  return time ? timeText(value, zone, settings.locale) : numberText(value, settings);
}

/** The readings of a format that make sense. .NET would write `dd-MMM` for a number and `N0` for a date. */
function sensibleFormat(source: string, settings: FormatSettings): Format {
  const { number, date } = compileFormat(source, settings);
  const bare = source.replace(/\\.|'[^']*'|"[^"]*"/gs, '');
  if (/['"\\]/.test(bare)) return {};
  const isStandard = /^([a-z]|frac)\d*$/i.test(source);
  const hasDigits = /[0#]/.test(bare);
  const isWordless = !/[a-z]/i.test(bare);
  const suitsDates = isStandard
    ? source.length < 2
    : /[dfFghHKmMstyz]/.test(bare) || (isWordless && !hasDigits);
  return {
    number: isStandard || hasDigits || isWordless ? number : undefined,
    date: suitsDates ? date : undefined,
  };
}

interface Compiled {
  parts: (string | (Slot & Format))[];
  warnings: string[];
}

function compile(source: string, settings: FormatSettings): Compiled {
  checkLength(source);
  const { parts, warnings } = parseTemplate(source);
  const withFormat = (slot: Slot): Slot & Format => {
    if (!slot.format) return slot;
    const format = sensibleFormat(slot.format, settings);
    if (format.number || format.date) return { ...slot, ...format };
    warnings.push(unfit(slot.format));
    return { ...slot, format: '' };
  };
  return { parts: parts.map((part) => (typeof part === 'string' ? part : withFormat(part))), warnings };
}

function write(
  { format, number, date }: Slot & Format,
  token: TokenValue | undefined,
  context: FormatSettings & Reporter,
): string {
  const { value, time, zone } = token ?? {};
  if (format && typeof value === 'number' && isFinite(value)) {
    const size = Math.abs(value);
    if (number && !time) return number(value);
    if (date && size < MAX_TIME && (time || size > LEAST_EPOCH))
      return date(value, time ? zone : context.timeZone);
    context.warn(unfit(format, time ? 'date' : 'number'));
  }
  return tokenText(token, context);
}

const expressions = new Map<string, Compiled>();

/**
 * Compiles text with tokens; one with no token is the format of the token named `subject`. The work is done
 * once, but each call reports its problems again. A value whose format is broken shows as if it had none.
 */
export function compileExpression(
  source: string,
  context: FormatSettings & Reporter,
  subject: string,
): Expression {
  const key = [context.locale, context.currency, source].join();
  const { parts, warnings } = attempt(context, () =>
    cachedUpTo(500, expressions, key, () => compile(source, context)),
  ) ?? { parts: [{}], warnings: [] };
  for (const warning of warnings) context.warn(warning);
  return (tokens) => {
    let text = '';
    for (const part of parts as Compiled['parts']) {
      text +=
        typeof part === 'string' ? part : write(part, tokens(part.name ?? subject, part.field), context);
    }
    return text;
  };
}
