import { groupBy } from '../../base/cache.js';
import {
  clamp,
  contains,
  inflate,
  OVERHANG,
  rectBetween,
  type Point,
  type Rect,
} from '../../base/geometry.js';
import { quote, quoteAll } from '../../base/problem.js';
import type { Facet, Figure, Hit, Lane } from '../../visual/figure.js';
import type { Label, Shape } from '../../visual/scene/scene.js';
import type { Panels } from './panels.js';

/** Figures side by side, as one. */
export interface FacetFigure<F extends Figure = Figure> extends Figure {
  panels: F[];
  /** The panel nearest a pixel, or else the first. */
  panelAt(pixel?: Point): F;
  /** The panel with this `facet`, or else the first. Throws for one that no panel has. */
  panelOf(facet?: Facet): F;
  facetOf(panel: F): Facet;
}

const gapTo = ({ x, y, width, height }: Rect, pixel: Point): number =>
  Math.hypot(pixel.x - clamp(pixel.x, x, x + width), pixel.y - clamp(pixel.y, y, y + height));

const isSameFacet = (a: unknown, b: Facet): boolean =>
  Array.isArray(b) ? Array.isArray(a) && b.every((name, at) => name === `${a[at]}`) : b === `${a}`;

/** A pixel beyond its panel, as far beyond all the panels. Otherwise it would seem to be in view in the next. */
function pastAll(pixel: Point, own: Rect, all: Rect): Point {
  if (contains(own, pixel, OVERHANG)) return pixel;
  const push = (side: 'x' | 'y', size: 'width' | 'height'): number => {
    const past = pixel[side] - clamp(pixel[side], own[side], own[side] + own[size]);
    return past ? all[side] + (past > 0 ? all[size] : 0) + past : pixel[side];
  };
  return { ...pixel, x: push('x', 'width'), y: push('y', 'height') };
}

/** Joins the figures of the panels. `boxes` are the rooms that they were given, and `labels` what lies between them. */
export function joinFigures<F extends Figure>(
  figures: F[],
  boxes: Rect[],
  { all, headers }: Panels,
  labels: () => Label[],
): FacetFigure<F> {
  const edge = (pick: typeof Math.min, end: number): Point => ({
    x: pick(...figures.map(({ plot }) => plot.x + end * plot.width)),
    y: pick(...figures.map(({ plot }) => plot.y + end * plot.height)),
  });
  const plot = rectBetween(edge(Math.min, 0), edge(Math.max, 1));
  const lanes = figures.flatMap((figure) => figure.lanes);
  const homes = new Map<Lane, F>();
  const paints = new Map<Lane, Lane['emphasizeAll']>();
  const namesakes = groupBy(lanes, (lane) => lane.name);

  figures.forEach((figure, at) => {
    const { facet, title, levels } = all[at];
    for (const lane of figure.lanes) {
      const { name, element, hitAt, locate, emphasize, emphasizeAll } = lane;
      homes.set(lane, figure);
      paints.set(lane, emphasizeAll);
      Object.assign(lane, {
        title: namesakes.size > 1 ? `${title} · ${name}` : title,
        facets: levels.map(({ token }, field) => [headers[field], token]),
        holds: (hit) =>
          hit.facet === undefined ? lane.positionOf(hit.index) >= 0 : isSameFacet(hit.facet, facet),
        hitAt(position) {
          const hit = hitAt(position);
          return hit && Object.assign(hit, { facet });
        },
        locate: (position) => pastAll(locate(position), figure.plot, plot),
        emphasize(position, color) {
          const shapes = emphasize(position, color);
          const isWhole =
            shapes.every(({ kind }) => kind === 'markers') && contains(figure.plot, locate(position), 1);
          return isWhole ? shapes : [{ kind: 'group', clip: inflate(boxes[at], 1), shapes }];
        },
        // A series is selected in all panels at once.
        emphasizeAll:
          emphasizeAll &&
          ((color) =>
            namesakes.get(name)!.flatMap((other): Shape | [] => {
              const home = homes.get(other)!;
              const shapes = other.element === element && paints.get(other)?.(color);
              return shapes ? { kind: 'group', clip: home.clipOf?.(other) ?? home.plot, shapes } : [];
            })),
      } satisfies Partial<Lane>);
    }
  });

  const indexAt = (pixel?: Point): number => {
    const gaps = boxes.map((box) => (pixel ? gapTo(box, pixel) : 0));
    return Math.max(0, gaps.indexOf(Math.min(...gaps)));
  };
  const panelAt = (pixel?: Point): F => figures[indexAt(pixel)];
  return {
    plot,
    lanes,
    panels: figures,
    empty: figures.every(({ empty }) => empty),
    panelAt,
    panelOf(facet) {
      const at = facet === undefined ? 0 : all.findIndex((panel) => isSameFacet(facet, panel.facet));
      if (at >= 0) return figures[at];
      const known = all.map((panel) => `${panel.facet}`);
      throw new RangeError(`The chart has no facet ${quote(`${facet}`)}. Use one of ${quoteAll(known)}.`);
    },
    facetOf: (panel) => all[figures.indexOf(panel)].facet,
    into(pixel, lane) {
      const [from, to] = [boxes[indexAt(pixel)], boxes[lane ? figures.indexOf(homes.get(lane)!) : 0]];
      return { x: pixel.x + to.x - from.x, y: pixel.y + to.y - from.y };
    },
    clipOf: () => inflate(plot, OVERHANG),
    hitTest(pixel, reach) {
      const panel = panelAt(pixel);
      const hit = panel.hitTest(pixel, reach);
      return hit && Object.assign(hit, { facet: all[figures.indexOf(panel)].facet });
    },
    scene() {
      const scenes = figures.map((figure) => figure.scene());
      return {
        shapes: scenes.flatMap(({ shapes }) => shapes),
        labels: [...labels(), ...scenes.flatMap((scene) => scene.labels)],
      };
    },
  };
}

/** What pies, polar charts and maps have beyond a figure's members. */
interface Extras {
  toPixel?(point: object, where?: { facet?: Facet }): Point;
  toValue?(pixel: Point): object;
  clusterAt?(pixel: Point): unknown;
  uncover?(hit: Hit): boolean;
}

/** Joins figures into one that also has the members of the first, such as a map's view. */
export function joinRepeats<F extends Figure & Extras>(...given: Parameters<typeof joinFigures<F>>): F {
  const joined = joinFigures(...given);
  const { panels, panelAt, panelOf, facetOf } = joined;
  const extras: Extras = {
    toPixel: (point, where) => panelOf(where?.facet).toPixel!(point),
    toValue: (pixel) => ({ ...panelAt(pixel).toValue!(pixel), facet: facetOf(panelAt(pixel)) }),
    clusterAt: (pixel) => panelAt(pixel).clusterAt!(pixel),
    uncover: (hit) => panelOf(hit.facet).uncover!(hit),
  };
  return { ...panels[0], ...joined, ...extras };
}
