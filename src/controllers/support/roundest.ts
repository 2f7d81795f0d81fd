import type { TokenValue } from '../../core/base/format/tokens.js';
import { DAY, HOUR, MINUTE, SECOND, zoneOffset } from '../../core/base/time/zone.js';

/** The roundest number or time within `slack` of a value. A pointer means 12, not 12.0173. */
export function roundest(value: number, slack: number, { time, zone }: Partial<TokenValue> = {}): number {
  const offset = time ? zoneOffset(value, zone) : 0;
  const choices = time
    ? [DAY, HOUR, MINUTE, SECOND, 1].map((step) => Math.round((value + offset) / step) * step - offset)
    : [0, ...Array.from({ length: 15 }, (_, digits) => +value.toPrecision(digits + 1))];
  return choices.find((choice) => Math.abs(choice - value) <= slack) ?? value;
}
