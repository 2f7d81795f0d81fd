import { cachedUpTo } from '../cache.js';
import type { FormatSettings } from '../context.js';
import { attempt, quote, type Reporter } from '../problem.js';
import { MAX_TIME } from '../time/zone.js';
import { localDigits } from './digits.js';
import { isolate } from './direction.js';
import { checkLength, compileFormat, unfit, type Format } from './format.js';
import { shareText } from './share.js';
import { isShare, parseTemplate, type Slot } from './template.js';
import { tokenText, type Tokens, type TokenValue } from './tokens.js';
import { loadedFormats } from './loaded.js';

export type Expression = (tokens: Tokens) => string;

// 1973 in epoch milliseconds. A smaller number in a date format is more likely a year or a mistake.
const LEAST_EPOCH = 1e11;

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
  // Fields take formulas, so one is soon tried here. As a format it would come out as garbled text.
  if (/^=.*[a-z]/is.test(source) && parts.length < 2)
    return {
      parts: [{}],
      warnings: [`The format ${quote(source)} is a formula, which only a field can be.`],
    };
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
  isShare: boolean,
): string {
  const { value, time, zone } = token ?? {};
  if (format && typeof value === 'number' && isFinite(value)) {
    const size = Math.abs(value);
    const { locale } = context;
    if (number && !time) return localDigits(isShare ? shareText(value, number) : number(value), locale, true);
    if (date && size < MAX_TIME && (time || size > LEAST_EPOCH))
      return localDigits(date(value, time ? zone : context.timeZone), locale);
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
  // A format with words or signs of its own, as in $#Y, has said what the unit is.
  const hasUnit = parts.some((part) => typeof part === 'string' && /[\p{L}\p{Sc}%]/u.test(part));
  return (tokens) => {
    const texts = (parts as Compiled['parts']).map((part) => {
      if (typeof part === 'string') return part;
      const { name = subject, field } = part;
      const token = tokens(name, field);
      return write(
        part,
        hasUnit && token?.unit ? { ...token, unit: undefined } : token,
        context,
        isShare(name),
      );
    });
    const whole = texts.join('');
    const marked = texts.map((text, at) => (typeof parts[at] === 'string' ? text : isolate(text, whole)));
    // Signs and units typed right beside a value belong to it, as in $#Y and #Y%.
    return marked
      .join('')
      .replace(/([\p{Sc}+]?)\u2068(.*?)\u2069([\p{Sc}%‰°a-zA-Z]*)/gu, '\u2068$1$2$3\u2069');
  };
}

loadedFormats.compile = compileExpression;
