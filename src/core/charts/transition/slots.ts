import { lerp, type Pair } from '../../base/geometry.js';
import { nearestIndex } from '../../base/numbers/arrays.js';

/** The unit at which each category of an axis lies, by name. */
export type Slots = Map<string, number>;

/** Takes a unit of one state to where it is a share of the way from the first state to the second. */
export type Move = (unit: number, share: number) => number;

/** How things on an axis move: those of the first state, and those of the second. */
export interface Moves {
  old: Move;
  fresh: Move;
  /** On a continuous x axis: the units that each state has data for. Otherwise all. */
  spans: Pair[];
  slotsAt(share: number): Slots | undefined;
}

/** Tells repeated names apart by their order. */
export function numbered(names: string[]): string[] {
  const counts = new Map<string, number>();
  return names.map((name) => `${counts.set(name, (counts.get(name) ?? 0) + 1).get(name)} ${name}`);
}

const ordered = (slots: Slots): [string, number][] => [...slots].sort((a, b) => a[1] - b[1]);

/** Where each of one state's categories lies in the other. One that is missing there keeps to its neighbours. */
function placesIn(other: Slots, own: Slots): Slots {
  const all = ordered(own);
  const shared = all.filter(([name]) => other.has(name));
  const [first, last] = [Math.min(...other.values()), Math.max(...other.values())];
  let next = 0;
  return new Map(
    all.map(([name, unit]) => {
      if (other.has(name)) return (next++, [name, other.get(name)!]);
      const [before, after] = [shared[next - 1], shared[next]];
      if (before && after) {
        const share = (unit - before[1]) / (after[1] - before[1]) || 0;
        return [name, lerp(other.get(before[0])!, other.get(after[0])!, share)];
      }
      // At an end it comes from beyond all the others, or leaves that way.
      if (before) return [name, unit - before[1] + last];
      return [name, after ? unit - after[1] + first : unit];
    }),
  );
}

const still: Move = (unit) => unit;

/** On a round axis, `turns` has the units of one turn in each state, which the end of a closed line lies ahead by. */
export function movesBetween(from?: Slots, to?: Slots, turns?: number[]): Moves {
  const spans: Pair[] = [0, 1].map(() => [-Infinity, Infinity]);
  if (!from?.size || !to?.size) return { old: still, fresh: still, spans, slotsAt: () => to };
  const starts = new Map([...placesIn(from, to), ...from]);
  const ends = new Map([...placesIn(to, from), ...to]);
  const placeOf = (name: string, share: number): number => lerp(starts.get(name)!, ends.get(name)!, share);
  const [old, fresh] = [from, to].map((slots, state): Move => {
    const all = ordered(slots);
    const units = Float64Array.from(all, ([, unit]) => unit);
    return (unit, share) => {
      const laps = turns && unit > units.at(-1)! + 0.5 ? 1 : 0;
      const own = unit - (laps && turns![state]);
      const [name, home] = all[nearestIndex(units, own)] ?? all[0];
      return own - home + placeOf(name, share) + (laps && lerp(turns![0], turns![1], share));
    };
  });
  const slotsAt = (share: number): Slots =>
    new Map([...starts.keys()].map((name) => [name, placeOf(name, share)]));
  return { old, fresh, spans, slotsAt };
}
