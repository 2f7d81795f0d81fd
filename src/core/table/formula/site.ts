import type { Zone } from '../../base/time/zone.js';
import type { Vector } from './vector.js';

/** What formulas know of the world outside their table. */
export interface Environment {
  /** `en-US` by default. */
  locale?: string;
  currency?: string;
  /** An IANA name; absent for the reader's zone. */
  timeZone?: Zone;
  /** What `now()` gives, in ms. Steps that use it are redone when it changes. */
  now?: number;
  /** The value of the form control with an id: empty text or null when it is empty, undefined if there is none. */
  input?(id: string): string | number | boolean | null | undefined;
}

/** What an operator or a function may ask of its surroundings. */
export interface Site extends Environment {
  /** Comparisons with an empty form control are true. */
  inFilter?: boolean;
  warn(message: string): void;
}

export type Operation = (args: Vector[], site: Site) => Vector;
