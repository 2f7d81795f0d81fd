import type { Figure, Hit, Lane } from './figure.js';
import { contains } from '../base/geometry.js';
import type { Shape } from './scene/scene.js';

/** A point of the present figure. */
export interface Spot {
  lane: Lane;
  position: number;
}

export const laneFor = ({ lanes }: Figure, hit: Hit): Lane | undefined =>
  lanes.find(
    ({ element, name, holds }) =>
      name === hit.series && (!hit.element || element === hit.element) && (!holds || holds(hit)),
  );

/** Finds a hit again, which may come from an earlier figure or from a program. */
export function spotOf(figure: Figure, hit: Hit): Spot | undefined {
  const lane = laneFor(figure, hit);
  const position = lane?.positionOf(hit.index) ?? -1;
  return lane && position >= 0 && lane.hitAt(position) ? { lane, position } : undefined;
}

/** The shapes that show a hit as hovered, or with a colour as selected; none when it is out of view. */
export function emphasize(figure: Figure, hit: Hit, color?: string): Shape[] {
  const spot = spotOf(figure, hit);
  if (!spot) return [];
  const shapes = spot.lane.emphasize(spot.position, color);
  // A marker at the plot's edge is shown whole; a bar that the edge cuts stays cut.
  const isWhole =
    shapes.every(({ kind }) => kind === 'markers') &&
    contains(figure.plot, spot.lane.locate(spot.position), 1);
  return isWhole ? shapes : [{ kind: 'group', clip: figure.plot, shapes }];
}

/** The shapes that show a hit's whole series as selected, cut only where the series itself is. */
export function emphasizeSeries(figure: Figure, hit: Hit, color: string): Shape[] {
  const lane = laneFor(figure, hit);
  const shapes = lane?.emphasizeAll?.(color);
  return shapes ? [{ kind: 'group', clip: figure.clipOf?.(lane!) ?? figure.plot, shapes }] : [];
}
