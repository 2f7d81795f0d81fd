import { cached } from '../../base/cache.js';
import { cssColor, mix } from '../../visual/color/rgba.js';
import type { Context } from '../../base/context.js';
import { contains, inflate, type Point, type Rect } from '../../base/geometry.js';
import { inkOn } from '../../visual/scene/ink.js';
import { Path } from '../../visual/scene/path.js';
import type { Label, Paint, Shape } from '../../visual/scene/scene.js';
import { textSize, wrap } from '../../visual/scene/text.js';
import { worldBox } from './figure.js';
import { inAnyWorld, laneOf, textAt, type Layer, type PlacedLayer, type Rows } from './layer.js';
import { latLonAt, type LatLon, type Viewport, type World } from './mercator.js';
import {
  distanceToEdge,
  encloses,
  heartOf,
  partsIn,
  type Heart,
  type Outlines,
  type Part,
} from './outlines.js';

/** The shapes that show in an area, when the world's top-left corner lies at `origin`. */
export type ShapesIn = (area: Rect, origin: Point) => Shape[];

export interface ShapeSpec extends Rows, Paint {
  outlines: Outlines;
  /** For lines and points. */
  color: string;
  /** The coordinates are not degrees. */
  isFlat?: boolean;
  /** For lines along great circles: where each row's starts, and its width in px. */
  routes?: { startOf(row: number): LatLon; widthOf?(row: number): number; isLabelled: boolean };
  /** The quick way onto a canvas, which core cannot take itself. */
  paint?(canvas: never, view: Viewport, shapesIn: ShapesIn): void;
}

/** Corners closer together than this many px add nothing to the picture. */
const DETAIL = 0.7;
const DOT = 7;
const LINE_REACH = 4;

const hearts = new WeakMap<Part[], Heart>();

/** Adds the copies of a part that show in an area to a path, or for a point to a list of markers. */
function trace(part: Part, area: Rect, origin: Point, view: Viewport, path: Path, dots: number[]): void {
  const { scale, world } = view;
  const top = origin.y + part.y * scale;
  if (top > area.y + area.height || top + part.height * scale < area.y) return;
  const west = (area.x - origin.x) / scale - part.x;
  const [first, last] = [Math.ceil(west - part.width), west + area.width / scale];
  for (let turn = world ? Math.max(0, first) : first; turn <= (world ? Math.min(0, last) : last); turn++) {
    const left = origin.x + turn * scale;
    for (const ring of part.rings) {
      let x = left + ring[0] * scale;
      let y = origin.y + ring[1] * scale;
      if (part.dimension) path.moveTo(x, y);
      else dots.push(x, y, DOT);
      for (let i = 2; i < ring.length; i += 2) {
        const nextX = left + ring[i] * scale;
        const nextY = origin.y + ring[i + 1] * scale;
        if (Math.abs(nextX - x) + Math.abs(nextY - y) > DETAIL || i === ring.length - 2)
          path.lineTo((x = nextX), (y = nextY));
      }
      if (part.dimension > 1) path.closePath();
    }
  }
}

const tintOf = (share: number, { theme, rgba }: Context): string =>
  cssColor(mix(rgba(theme.background)!, rgba(theme.text)!, share));

/** The fill of a shape that has no colour of its own. */
export const landColor = (context: Context): string => tintOf(context.theme.dark ? 0.16 : 0.1, context);

const heartFor = (parts: Part[]): Heart =>
  parts.length ? cached(hearts, parts, () => heartOf(parts)) : { x: NaN, y: NaN, room: 0 };

export const shapeLayer = (spec: ShapeSpec): Layer => inAnyWorld((world) => layerIn(spec, world));

function layerIn(spec: ShapeSpec, world?: World): Layer {
  const { outlines, coloring, columns, routes } = spec;
  const { rows } = outlines;
  const parts = partsIn(outlines, world, !!routes);
  const heartAt = (position: number): Heart => heartFor(parts[position]);
  /** The same under every projection. */
  const placeOf = (position: number): LatLon => {
    if (routes) return routes.startOf(rows[position]);
    const { x, y } = heartFor(outlines.parts[position]);
    return spec.isFlat ? { lat: 0 - y * 360, lon: x * 360 } : latLonAt(x, y);
  };
  const copyNear = (part: Part, x: number): number =>
    world ? x : x + Math.round(part.x + part.width / 2 - x);
  const widthAt = (position: number): number | undefined =>
    routes?.widthOf?.(rows[position]) ?? spec.strokeWidth;

  function place(view: Viewport, context: Context, overTiles: boolean): PlacedLayer {
    const { theme } = context;
    const { scale, plot } = view;
    // Tiles repeat round the world, and shapes with them. On their own, shapes show the world once.
    const clip = overTiles || world ? plot : worldBox(view);
    const land = spec.fill ?? (overTiles && !coloring ? spec.color : landColor(context));
    const border =
      spec.stroke ??
      (land === 'none' ? tintOf(0.5, context) : overTiles && !coloring ? spec.color : theme.background);
    const ownColor = (position: number): string | undefined => coloring?.colorAt(rows[position]);
    const lineColor = (position: number): string => ownColor(position) ?? spec.stroke ?? spec.color;
    const opacity = spec.opacity ?? (overTiles && !spec.fill ? 0.5 : 1);
    const borderWidth = spec.strokeWidth ?? (rows.length > 500 ? 0.4 : 0.8);

    function shapesOf(position: number, area: Rect, origin: Point, paint?: Paint): Shape[] {
      const [line, polygon] = [new Path(), new Path()];
      const points: number[] = [];
      for (const part of parts[position])
        trace(part, area, origin, view, part.dimension > 1 ? polygon : line, points);
      const shapes: Shape[] = [];
      if (!polygon.empty) {
        const fill = ownColor(position) ?? land;
        shapes.push({
          kind: 'path',
          path: polygon,
          fill,
          stroke: border,
          strokeWidth: borderWidth,
          opacity: fill === 'none' ? spec.opacity : opacity,
          ...paint,
        });
      }
      if (!line.empty) {
        shapes.push({
          kind: 'path',
          path: line,
          stroke: lineColor(position),
          strokeWidth: widthAt(position) ?? 1.5,
          opacity: spec.opacity,
          ...paint,
          fill: 'none',
        });
      }
      if (points.length)
        shapes.push({
          kind: 'markers',
          shape: 'circle',
          points,
          fill: lineColor(position),
          opacity: spec.opacity,
          ...paint,
        });
      return shapes;
    }

    const margin = DOT + (spec.strokeWidth ?? 0);
    const shapesIn: ShapesIn = (area, origin) => {
      const wider = inflate(area, margin);
      return parts.flatMap((_, position) => shapesOf(position, wider, origin));
    };
    const locate = (position: number): Point => view.pixelOf(heartAt(position).x, heartAt(position).y);
    const outlined = (positions: number[], color?: string): Shape[] => {
      const shapes = positions.flatMap((position) => {
        const stroke = { stroke: color ?? theme.text, strokeWidth: (widthAt(position) ?? 0.6) + 1 };
        // A selected shape is tinted, not hidden: icons may lie on it.
        return [
          { ...stroke, fill: color ?? 'none', opacity: 0.4 },
          { ...stroke, fill: 'none', opacity: 1 },
        ].flatMap((paint) => shapesOf(position, inflate(plot, margin), view.origin, paint));
      });
      return [{ kind: 'group', clip, shapes }];
    };
    const lane = laneOf(
      spec,
      rows,
      {
        locate,
        placeOf,
        colorOf: (position) =>
          outlines.parts[position][0].dimension < 2
            ? lineColor(position)
            : (ownColor(position) ?? (land === 'none' ? border : land)),
        emphasize: (position, color) => outlined([position], color),
        emphasizeAll: (color) => outlined([...rows.keys()], color),
      },
      context,
    );

    /** The shape at a pixel, or −1. */
    function positionAt(pixel: Point, reach: number): number {
      const { x, y } = view.worldAt(pixel);
      const near = (part: Part): number => (reach + (part.dimension > 1 ? 0 : LINE_REACH)) / scale;
      const distanceTo = (part: Part): number => {
        const point = { x: copyNear(part, x), y };
        if (!contains(part, point, near(part))) return Infinity;
        if (encloses(part, point)) return 0;
        const distance = near(part) ? distanceToEdge(part, point) : Infinity;
        return distance <= near(part) ? distance : Infinity;
      };
      // Routes cross and crowd, so the nearest is meant. Of shapes it is the topmost.
      let [position, least] = [-1, Infinity];
      for (let at = parts.length; at-- && (routes || position < 0);) {
        const distance = parts[at].reduce((nearest, part) => Math.min(nearest, distanceTo(part)), Infinity);
        if (distance < least) [position, least] = [at, distance];
      }
      return position;
    }

    function inkAt(position: number, pixel: Point): Partial<Label> {
      const fill =
        position < 0 || overTiles || parts[position][0].dimension < 2
          ? 'none'
          : (ownColor(position) ?? spec.fill ?? 'none');
      return fill === 'none' ? {} : inkOn({ fill, opacity }, pixel, context);
    }

    return {
      lane,
      shapes: () => [
        {
          kind: 'group',
          clip,
          shapes: [
            {
              kind: 'direct',
              paint: (canvas) => spec.paint?.(canvas, view, shapesIn),
              shapes: () => shapesIn(clip, view.origin),
            },
          ],
        },
      ],
      label(placer) {
        if (!columns.label || routes?.isLabelled === false) return;
        parts.forEach((own, position) => {
          const isRoomy = ({ width, height, dimension }: Part): boolean =>
            !dimension ||
            (dimension > 1 ? Math.min(width, height) : width + height) * scale > theme.lineHeight;
          const whole = own.some(isRoomy) && textAt(columns.label, rows[position]);
          if (!whole) return;
          const room = heartAt(position).room * scale;
          const text = wrap(whole, room, 2, context);
          const { x, y } = locate(position);
          // A point has no inside, so its label goes above it.
          const { width, height } = textSize(text, context);
          if (width > room) return;
          if (!contains(plot, { x, y })) return;
          // On a colour a label is black or white. One that spills onto the other kind keeps its halo instead.
          const ink = inkAt(position, { x, y });
          const suits = (corner: number): boolean => {
            const pixel = {
              x: x + ((corner & 1) - 0.5) * (width - 8),
              y: y + ((corner >> 1) - 0.5) * (height - 11),
            };
            return (inkAt(positionAt(pixel, 0), pixel).color ?? (theme.dark ? '#fff' : '#000')) === ink.color;
          };
          const isPlain = ink.color && room < Infinity && [0, 1, 2, 3].every(suits);
          placer.place(text, x, y, 0.5, room < Infinity ? 0.5 : 1.3, undefined, isPlain ? ink : {});
        });
      },
      pick(pixel, reach) {
        if (!contains(clip, pixel)) return null;
        const position = positionAt(pixel, reach);
        return position < 0 ? null : lane.hitAt(position);
      },
    };
  }

  return {
    outlined: !routes,
    coloring,
    place,
    addTo(bounds) {
      bounds.hasHidden ||= parts.some((own) => !own.length);
      for (const { x, y, width, height } of parts.flat()) bounds.add(x, y, undefined, width, height);
    },
  };
}
