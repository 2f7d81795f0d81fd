import type { Lane } from '../figure.js';
import { defineWords } from '../../base/words.js';

const say = defineWords({
  summaryOne: '{name}: {first}.',
  summaryMany: '{name}: {count} points, from {first} to {last}.',
  summaryExtremes: 'Lowest {lowest}, highest {highest}.',
  summaryMore: 'And {count} more series.',
});

const MAX_DESCRIBED = 8;
// A summary is made with every change of data, so it searches only series that are quick to walk.
const MAX_SEARCHED = 400;

function describe(lane: Lane, locale: string, searches: boolean): string {
  const { title: name = lane.name, length, amounts } = lane;
  const point = (position: number): string => {
    const { title, value } = lane.caption(position);
    return title && value ? `${value} (${title})` : title || value;
  };
  /** The first position from one end that has a value. */
  const endFrom = (start: number, step: number): number => {
    for (let i = 0; i < Math.min(length, MAX_SEARCHED); i++)
      if (lane.hitAt(start + i * step)) return start + i * step;
    return start;
  };
  const [first, last] = [endFrom(0, 1), endFrom(length - 1, -1)].map(point);
  if (length === 1) return say('summaryOne', locale, { name, first });
  const ends = say('summaryMany', locale, { name, count: length, first, last });
  let [lowest, highest, min, max] = [0, 0, Infinity, -Infinity];
  const subject = lane.subjectOf?.('') ?? (lane.columns?.z && lane.hitAt(0)?.z !== undefined ? 'Z' : 'Y');
  const take = (value: number, position: number): void => {
    if (value < min) [lowest, min] = [position, value];
    if (value > max) [highest, max] = [position, value];
  };
  for (let position = 0; searches && position < length; position++) {
    if (amounts) take(amounts[position], position);
    else {
      const tokens = lane.tokens(position);
      for (const name of [subject, subject + 2]) take(Number(tokens(name)?.value ?? NaN), position);
    }
  }
  if (length < 3 || !(min < max)) return ends;
  return `${ends} ${say('summaryExtremes', locale, { lowest: point(lowest), highest: point(highest) })}`;
}

/** The chart in a few sentences, for readers who cannot see it. */
export function summarize(all: Lane[], locale: string): string {
  const lanes = all.filter((lane) => lane.length);
  const described = lanes.slice(0, MAX_DESCRIBED);
  const sentences = described.map((lane) => describe(lane, locale, lane.length <= MAX_SEARCHED));
  const count = lanes.length - described.length;
  return [...sentences, ...(count ? [say('summaryMore', locale, { count })] : [])].join(' ');
}
