import type { Point, Rect } from '../../core/base/geometry.js';
import type { Side } from '../../core/visual/scale/scale.js';

/** How an export makes room for all of a legend that scrolls on screen. The picture stays where it is. */
export interface WholeLegend {
  /** What the export shows, in the host's px. */
  area: Rect;
  /** The legend's box in the export. */
  box: Rect;
  /** How far each of the legend's entries moves. */
  moves: Point[];
  /** How far another part of the frame moves, such as the heading. */
  moveOf(part: Rect): Point;
}

const COLUMN_GAP = 10;

/** Above or below the picture, the legend gets more rows. */
function withMoreRows(host: Rect, legend: Rect, entries: Rect[], isAbove: boolean): WholeLegend {
  const top = Math.min(...entries.map(({ y }) => y));
  const extra = Math.max(
    0,
    Math.ceil(Math.max(...entries.map(({ y, height }) => y + height)) - top - legend.height),
  );
  const lift = isAbove ? -extra : 0;
  const grown = (box: Rect): Rect => ({ ...box, y: box.y + lift, height: box.height + extra });
  return {
    area: grown(host),
    box: grown(legend),
    moves: entries.map(() => ({ x: 0, y: legend.y - top + lift })),
    moveOf: ({ y }) => ({ x: 0, y: y < legend.y ? lift : lift + extra }),
  };
}

/** Beside the picture, it gets more columns. */
function withMoreColumns(
  host: Rect,
  legend: Rect,
  entries: Rect[],
  isLeft: boolean,
  isRtl: boolean,
): WholeLegend {
  const step = Math.ceil(legend.width + COLUMN_GAP);
  let [column, top] = [0, entries[0].y];
  const places = entries.map(({ y, height }) => {
    if (y > top && y + height - top > legend.height + 0.5) [column, top] = [column + 1, y];
    return { column, y: legend.y - top };
  });
  const extra = column * step;
  const shift = isLeft ? -extra : 0;
  const grown = (box: Rect): Rect => ({ ...box, x: box.x + shift, width: box.width + extra });
  const isBeside = ({ y, height }: Rect): boolean =>
    y + height > legend.y + 1 && y < legend.y + legend.height - 1;
  return {
    area: grown(host),
    box: grown(legend),
    moves: places.map((place) => ({
      x: shift + (isRtl ? column - place.column : place.column) * step,
      y: place.y,
    })),
    moveOf: (part) => ({ x: isBeside(part) ? 0 : shift + (isRtl ? extra : 0), y: 0 }),
  };
}

export const wholeLegend = (
  host: Rect,
  legend: Rect,
  entries: Rect[],
  side: Side,
  isRtl: boolean,
): WholeLegend =>
  side === 'top' || side === 'bottom'
    ? withMoreRows(host, legend, entries, side === 'top')
    : withMoreColumns(host, legend, entries, side === 'left', isRtl);
