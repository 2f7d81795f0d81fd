import { lerp } from '../../base/geometry.js';
import type { Scene } from '../../visual/scene/scene.js';
import type { PieFigure } from '../pie/figure.js';
import type { Wedge } from '../pie/layout.js';
import { numbered } from './slots.js';

/** What a pie shows at one moment: each ring's wedges in order, by their labels. */
export interface PiePose {
  setting: string;
  rings: Map<string, Wedge>[];
}

/** Nothing for a sunburst. */
export const piePose = ({ wedges }: PieFigure): PiePose | undefined =>
  wedges && {
    setting: `${wedges.length} rings`,
    rings: wedges.map(
      (own) => new Map(numbered(own.map(({ slice }) => slice.label)).map((key, at) => [key, own[at]])),
    ),
  };

/** The labels of both rings: in the new order, with each that leaves after the one that it followed. */
function mergedOrder(old: Map<string, Wedge>, fresh: Map<string, Wedge>): string[] {
  const keys = [...fresh.keys()];
  let at = -1;
  for (const key of old.keys()) {
    if (fresh.has(key)) at = keys.indexOf(key);
    else keys.splice(++at, 0, key);
  }
  return keys;
}

/** A ring's wedge for each key. One that only the `other` ring has is of no width, and follows its neighbour. */
function wedgesFor(keys: string[], own: Map<string, Wedge>, other: Map<string, Wedge>): Wedge[] {
  const [first] = own.size ? own.values() : other.values();
  let angle = first?.from;
  return keys.map((key) => {
    const wedge = own.get(key) ?? {
      ...first,
      slice: other.get(key)!.slice,
      share: 0,
      from: angle,
      to: angle,
    };
    angle = wedge.to;
    return wedge;
  });
}

/** The poses from one to that of the figure `end`, with their scenes. Slices have no labels while they move. */
export function piesBetween(from: PiePose, to: PiePose, end: PieFigure): (share: number) => [PiePose, Scene] {
  const rings = to.rings.map((fresh, at) => {
    const old = new Map([...from.rings[at]].filter(([, { share }]) => share > 1e-6));
    const keys = mergedOrder(old, fresh);
    const starts = wedgesFor(keys, old, fresh);
    return wedgesFor(keys, fresh, old).map((wedge, at) => ({ key: keys[at], start: starts[at], wedge }));
  });
  const labels = end.scene().labels.filter(({ part }) => part === 'ring-label');
  return (share) => {
    const moved = rings.map((own) => {
      const wedges = own.map(({ key, start, wedge }): [string, Wedge] => {
        const now = { ...wedge, centre: { ...wedge.centre } };
        for (const name of ['from', 'to', 'inner', 'outer', 'share'] as const)
          now[name] = lerp(start[name], wedge[name], share);
        for (const name of ['x', 'y'] as const)
          now.centre[name] = lerp(start.centre[name], wedge.centre[name], share);
        return [key, now];
      });
      return new Map(wedges.sort((a, b) => a[1].from - b[1].from));
    });
    return [
      { ...to, rings: moved },
      { shapes: end.drawSlices!(moved.map((ring) => [...ring.values()])), labels },
    ];
  };
}
