import { groupBy } from '../../base/cache.js';
import { clamp, lerp, overlaps, type Point, type Rect, type Size } from '../../base/geometry.js';
import { spread } from '../../visual/scene/spread.js';
import { isOffInk, spotBeside } from './annotation-lines.js';

const PAD = 5;
/** The px in which a rule bends to a label that had to move aside. */
const BEND = 16;

/** An annotation on screen, and the size of its label. */
export interface Note {
  box: Rect;
  size: Size;
  /** Where the label goes; absent when there is no room. */
  spot?: Rect;
  /** The corners of a rule that has made way for labels. */
  line?: Point[];
}

type IsClear = (spot: Rect) => boolean;

/** Where a label would go if there were no others. */
function usualSpot({ box, size }: Note, plot: Rect, isClear: IsClear): Rect {
  const { x, y, width, height } = box;
  const isPoint = !width && !height;
  const right = plot.x + plot.width - size.width;
  let left = isPoint ? x - size.width / 2 : height ? x + PAD : x + width - size.width - PAD;
  if (!width && height && left > right) left = x - PAD - size.width;
  let top = height ? y + 2 : y - size.height - (isPoint ? 8 : 2);
  if (top < plot.y) top = y + (isPoint ? 8 : 2);
  const spot = { x: clamp(left, plot.x, right), y: top, ...size };
  // Along a level rule, or under a point, there are other places to try when data is in the way.
  const others = isPoint
    ? [{ ...spot, y: y + 8 }].filter((other) => other.y + size.height <= plot.y + plot.height)
    : [0, 0.75, 0.5, 0.25].map((share) => ({ ...spot, x: lerp(x + PAD, spot.x, share) }));
  return (!height && [spot, ...others].find(isClear)) || spot;
}

/** Ends level rules, given from the top down, at a column of their labels. Each bends to meet its own. */
function placeColumn(all: Note[], plot: Rect, isClear: IsClear): void {
  let room = plot.height;
  const rules = all.filter(({ size }) => (room -= size.height) >= 0);
  const tops = spread(
    rules.map(({ box, size }) => box.y - size.height / 2),
    rules.map(({ size }) => size.height),
    plot.y,
    plot.y + plot.height,
  );
  const { x, width } = all[0].box;
  const widest = Math.max(...rules.map(({ size }) => size.width));
  const [right, left] = [1, 0].map((atRight) =>
    rules.map(({ size }, at) => ({
      x: clamp(
        atRight ? x + width - widest : x + PAD + widest - size.width,
        plot.x,
        plot.x + plot.width - size.width,
      ),
      y: tops[at],
      ...size,
    })),
  );
  const isLeft = !right.every(isClear) && left.every(isClear);
  const [start, end, way] = isLeft ? [x + width, x + widest + 2 * PAD, -1] : [x, x + width - widest - PAD, 1];
  for (const note of all) note.spot = undefined;
  rules.forEach((note, at) => {
    const { y } = note.box;
    note.spot = (isLeft ? left : right)[at];
    // A short rule is not given up for its label.
    if (widest + BEND > width * 0.6) return;
    note.line = [
      { x: start, y },
      { x: end - way * BEND, y },
      { x: end, y: tops[at] + note.size.height / 2 },
    ];
  });
}

/** Gives labels their spots, in the order of what they name and apart from each other. They join `taken`. */
export function placeNotes(
  notes: Note[],
  plot: Rect,
  taken: Rect[],
  isInked: (pixel: Point) => boolean,
): void {
  const poles = notes.map(({ box }) => box).filter(({ width, height }) => height && !width);
  const isClear: IsClear = (spot) => !poles.some((pole) => overlaps(pole, spot)) && isOffInk(spot, isInked);
  for (const note of notes) note.spot = usualSpot(note, plot, isClear);
  const level = notes.filter(({ box }) => box.width && !box.height).sort((a, b) => a.box.y - b.box.y);
  for (const rules of groupBy(level, ({ box }) => `${box.x} ${box.width}`).values()) {
    // A label must lie between its rule and the one above, and clear of that one's label.
    const isCrowded = rules.slice(1).some(({ spot }, at) => {
      const above = rules[at];
      return (
        spot!.y < Math.max(above.box.y, above.spot!.y + above.size.height) || spot!.y > rules[at + 1].box.y
      );
    });
    if (isCrowded) placeColumn(rules, plot, isClear);
  }

  // Upright rules hang their labels like flags. A flag passes over the poles that it points to, so it goes first.
  const rank = ({ box, spot }: Note): number => (spot!.x < box.x ? 2 * (plot.x + plot.width) - box.x : box.x);
  const others = notes.filter((note) => !level.includes(note)).sort((a, b) => rank(a) - rank(b));
  for (const note of [...level, ...others]) {
    const { box, spot } = note;
    if (!spot) continue;
    const { y } = spot;
    const blocker = (): Rect | undefined =>
      taken.find((other) =>
        // Side by side with no gap, two labels would read as one.
        overlaps(other, {
          x: spot.x - PAD,
          y: spot.y + 0.01,
          width: spot.width + 2 * PAD,
          height: spot.height - 0.02,
        }),
      );
    // A point's label goes round its point before it moves away.
    if (!box.width && !box.height && blocker())
      Object.assign(spot, spotBeside(box, -Math.PI / 2, note.size, plot, [...taken], isClear)?.[0]);
    for (let other; (other = blocker());) spot.y = other.y + other.height;
    if (spot.y + spot.height > plot.y + plot.height + 2) note.spot = undefined;
    else {
      taken.push(spot);
      const foot = box.y + box.height;
      if (!box.width && spot.y > y && spot.y < foot - spot.height)
        note.line = [
          { x: box.x, y: spot.y },
          { x: box.x, y: foot },
        ];
    }
  }
}
