import { plainSigns } from './read-number.js';
import { assemble, monthOf, ZONE, type Parts, type Time } from './read-time.js';

/** A reader for one .NET date pattern, such as `dd/MM/yyyy HH:mm`. YYYY-MM-DD and %Y-%m-%d are understood too. */
export function patternReader(pattern: string, locale = 'en'): (text: string) => Time | undefined {
  const slots: number[] = [];
  let inClock = false;
  const source = pattern.replace(/'([^']*)'|%([a-z])|([a-z])\3*|[^]/gi, (token, quoted, short, letter) => {
    const sign: string = token === 'T' ? '' : (short ?? letter ?? '');
    inClock ||= /h/i.test(sign);
    const isMinute = short ? sign === 'M' : sign === 'm' && (inClock || pattern.includes('M'));
    const slot = isMinute ? 4 : 'ymdh_sftzbpk'.indexOf(sign.toLowerCase() || '?');
    if (slot < 0) return (quoted ?? token).replace(/[$(-+.?[-^{-}]/g, '\\$&');
    if (slot === 2 && token.length > 2) return '\\p{L}+\\.?';
    slots.push([1, 7, 8][slot - 9] ?? slot);
    if (slot === 9 || (slot === 1 && token.length > 2)) return '(\\p{L}+)\\.?';
    if (slot > 6) return slot === 7 || slot === 10 ? '([ap])m?' : ZONE;
    if (slot === 6) return '(\\d+)';
    if (!slot && (token.length > 2 || token === '%Y')) return '(\\d{4})';
    // With nothing between the numbers, only their widths part them.
    return /^[a-z%]+$/i.test(pattern) || !slot ? '(\\d\\d)' : '(\\d\\d?)';
  });
  if (!slots.length || new Set(slots).size < slots.length) {
    throw new Error('date-format must be a pattern such as "dd/MM/yyyy".');
  }
  const shape = new RegExp(`^${source}$`, 'iu');
  return (text) => {
    const match = shape.exec(plainSigns(text));
    if (!match) return undefined;
    const parts: Parts = [];
    slots.forEach((slot, at) => (parts[slot] = match[at + 1]));
    if (parts[1] && isNaN(+parts[1])) parts[1] = monthOf(parts[1] as string, locale);
    return assemble(parts);
  };
}
