import { cached, lazy } from '../cache.js';
import { isLight } from '../color/rgba.js';
import type { Context } from '../context.js';
import { numberFormat } from '../format/intl.js';
import { clamp, contains, inflate, type Point, type Rect } from '../geometry.js';
import { Path } from '../scene/path.js';
import type { Shape } from '../scene/scene.js';
import { clusterPlaces, fanOffsets, type Groups } from './clusters.js';
import { Bounds } from './fit.js';
import type { LabelPlacer } from './labels.js';
import { laneOf, textAt, type Cluster, type Layer, type PlacedLayer, type Rows } from './layer.js';
import { iconShapes, turnAbout, turnedBox, type Look } from './looks.js';
import { scaleAt, shortWay, type Projection } from './mercator.js';
import type { Places } from './places.js';

/** An icon in view. x and y are its anchor's pixel. */
export interface Icon extends Point {
  position: number;
  look: Look;
  rotation: number;
}

/** The quick way onto a canvas, which core cannot take itself. */
export interface IconPainter {
  paint(canvas: never, icons: Icon[], plot: Rect): void;
  /** Whether the picture shows at a point, in px from its anchor. */
  covers(look: Look, point: Point): boolean;
}

/** What outlives a change of view or of attributes, for as long as the places stay the same. */
export interface ClusterState {
  /** By radius. */
  levels: Map<number, Groups>;
  /** The cluster that is spread out. */
  fan?: { groups: Groups; group: number };
}

export interface IconSpec extends Rows {
  places: Places;
  /** By position. */
  looks: Look[];
  /** By source row. */
  rotations?: ArrayLike<number>;
  color: string;
  showsAnchor(row: number): boolean;
  /** Absent when icons do not merge. */
  clusters?: ClusterState;
  painter: IconPainter;
}

interface Bubble extends Point {
  group: number;
  count: number;
  radius: number;
}

const MAX_LABELS = 400;
const FEW_ICONS = 300;
const BUBBLE_ROOM = 22;

const boxAt = ({ x, y, look, rotation }: Icon): Rect => {
  const box = turnedBox(look, rotation);
  return { x: x + box.x, y: y + box.y, width: box.width, height: box.height };
};

const dots = (points: number[], fill: string, stroke?: string, opacity?: number): Shape => ({
  kind: 'markers',
  shape: 'circle',
  points,
  fill,
  stroke,
  strokeWidth: 1.5,
  opacity,
});

export function iconLayer(spec: IconSpec): Layer<Projection> {
  const { places, looks, rotations, clusters, painter, color } = spec;
  const { rows, x, y } = places;
  const rotationAt = (position: number): number => rotations?.[rows[position]] || 0;
  let size = 0;
  let overhang = 0;
  for (const look of new Set(looks)) {
    size = Math.max(size, look.width, look.height);
    overhang = Math.max(overhang, Math.abs(look.x) + Math.abs(look.y) + look.width + look.height);
  }
  const boundsOf = (positions: Iterable<number>, bounds: Bounds): Bounds => {
    for (const at of positions) bounds.add(x[at], y[at], turnedBox(looks[at], rotationAt(at)));
    return bounds;
  };
  // Half steps of zoom, so that clusters hold still through most of a gesture.
  const radiusAt = (zoom: number): number =>
    (Math.max(size, BUBBLE_ROOM) + BUBBLE_ROOM) / scaleAt(Math.floor(2 * zoom + 1e-6) / 2);

  function place(view: Projection, context: Context): PlacedLayer {
    const { plot } = view;
    const { theme } = context;
    const radius = radiusAt(view.zoom);
    const groups = clusters && cached(clusters.levels, radius, () => clusterPlaces(x, y, radius));
    const membersOf = (group: number): number[] => [...rows.keys()].filter((at) => groups!.of[at] === group);
    // A zoom that makes other clusters closes the fan.
    if (clusters && clusters.fan?.groups !== groups) clusters.fan = undefined;
    const fanned = clusters?.fan?.group ?? -1;
    const fan = new Map<number, Point>();
    if (fanned >= 0) {
      const members = membersOf(fanned);
      const offsets = fanOffsets(members.length, size + 6);
      const center = view.pixelOf(groups!.x[fanned], groups!.y[fanned]);
      // A fan at the edge moves inward, so that all of it can be reached.
      const reach = Math.hypot(...offsets.at(-1)!) + size / 2;
      const inward = (at: number, from: number, length: number): number =>
        contains(plot, center) && length > 2 * reach ? clamp(at, from + reach, from + length - reach) : at;
      members.forEach((position, at) => {
        const box = turnedBox(looks[position], rotationAt(position));
        fan.set(position, {
          x: inward(center.x, plot.x, plot.width) + offsets[at][0] - box.x - box.width / 2,
          y: inward(center.y, plot.y, plot.height) + offsets[at][1] - box.y - box.height / 2,
        });
      });
    }
    const truePixel = (position: number): Point => view.pixelOf(x[position], y[position]);
    const locate = (position: number): Point => fan.get(position) ?? truePixel(position);
    const iconAt = (position: number, at = locate(position)): Icon => ({
      x: at.x,
      y: at.y,
      position,
      look: looks[position],
      rotation: rotationAt(position),
    });
    const icons = lazy(() => {
      const shown: Icon[] = [];
      for (let position = 0; position < rows.length; position++) {
        if (groups && groups.counts[groups.of[position]] > 1) continue;
        const pixel = truePixel(position);
        if (contains(plot, pixel, overhang)) shown.push(iconAt(position, pixel));
      }
      return shown;
    });
    const spread = [...fan.keys()].map((position) => iconAt(position));
    const bubbles = lazy(() => {
      const shown: Bubble[] = [];
      groups?.counts.forEach((count, group) => {
        if (count < 2 || group === fanned) return;
        const pixel = view.pixelOf(groups.x[group], groups.y[group]);
        const radius = Math.min(19, 9 + 2.6 * Math.log10(count)) * Math.max(1, theme.fontSize / 12);
        if (contains(plot, pixel, radius + 3)) shown.push({ ...pixel, group, count, radius });
      });
      return shown;
    });
    const painted = (list: Icon[]): Shape => ({
      kind: 'direct',
      paint: (canvas) => painter.paint(canvas, list, plot),
      shapes: () => list.flatMap((icon) => iconShapes(icon.look, icon, icon.rotation)),
    });

    const ringed = (list: Icon[], selected?: string): Shape[] => {
      const rings = list
        .map(boxAt)
        .flatMap(({ x, y, width, height }) => [x + width / 2, y + height / 2, Math.max(width, height) + 10]);
      const tinted = new Map<Look, Look>();
      const tint = (look: Look): Look =>
        cached(tinted, look, () => ({ ...look, color: selected ?? look.color }));
      return [
        dots(rings, selected ?? list[0].look.color, selected, 0.25),
        painted(list.map((icon) => ({ ...icon, look: tint(icon.look) }))),
      ];
    };
    const lane = laneOf(
      spec,
      rows,
      {
        locate,
        placeOf: (position) => ({ lat: places.lats[rows[position]], lon: places.lons[rows[position]] }),
        colorOf: (position) => looks[position].color,
        emphasize: (position, selected) => ringed([iconAt(position)], selected),
        emphasizeAll: (selected) => ringed([...icons(), ...spread], selected),
      },
      context,
    );

    const clusterOf = (group: number): Cluster => ({
      get bounds() {
        return boundsOf(membersOf(group), new Bounds());
      },
      partsAt(zoom) {
        const members = membersOf(group);
        const apart = (at: number): number =>
          Math.hypot(shortWay(x[at] - x[members[0]]), y[at] - y[members[0]]);
        return members.some((at) => apart(at) >= radiusAt(zoom));
      },
      fanOut: () => void (clusters!.fan = { groups: groups!, group }),
    });

    /** The topmost icon that shows at a pixel; failing that, the nearest by its box. */
    function pickIcon(list: Icon[], pixel: Point, reach: number): Icon | undefined {
      let nearest: Icon | undefined;
      let least = reach + 1e-6;
      for (let at = list.length; at--;) {
        const icon = list[at];
        const { look } = icon;
        const [dx, dy] = [pixel.x - icon.x, pixel.y - icon.y];
        if (Math.abs(dx) + Math.abs(dy) > overhang + 2 * reach) continue;
        const [cos, sin] = turnAbout(icon, icon.rotation);
        const own = { x: cos * dx + sin * dy, y: cos * dy - sin * dx };
        const distance = Math.hypot(
          own.x - clamp(own.x, look.x, look.x + look.width),
          own.y - clamp(own.y, look.y, look.y + look.height),
        );
        if (!distance && painter.covers(look, own)) return icon;
        if (distance < least) [least, nearest] = [distance, icon];
      }
      return nearest;
    }

    function label(placer: LabelPlacer): void {
      const counts = numberFormat(context.locale, { notation: 'compact' });
      const ink = isLight(context.rgba(color) ?? [0, 0, 0, 0]) ? '#000' : '#fff';
      const hidden = spread.map((icon) => inflate(boxAt(icon), 8));
      for (const bubble of bubbles()) {
        const { x, y, count, radius } = bubble;
        const box = inflate({ x, y, width: 0, height: 0 }, radius);
        if (placer.isFree(inflate(box, -5)) && !hidden.some((area) => contains(area, bubble))) {
          const text = counts.format(count);
          placer.labels.push({ text, x, y, anchorX: 0.5, anchorY: 0.5, part: 'cluster-label', color: ink });
        }
        placer.take(box);
      }
      const all = [...icons(), ...spread].reverse();
      // A label keeps off other icons, unless they are so many that none would show.
      if (all.length <= FEW_ICONS) for (const icon of all) placer.take(boxAt(icon));
      for (const icon of spec.columns.label ? all : []) {
        if (placer.labels.length > MAX_LABELS) break;
        const box = boxAt(icon);
        const text = textAt(spec.columns.label, rows[icon.position]);
        const { x, y, width, height } = inflate(box, 4);
        // To the right, to the left, above, below. A letter's room is tried first, as measuring is slow.
        const isPlaced = [1, 0, 0.5, 0.5].some((across, side) => {
          const down = [0.5, 0.5, 0, 1][side];
          const [left, top] = [x + across * width, y + down * height];
          return (
            text &&
            placer.isFree({ x: left - 6 * (1 - across), y: top - 6 * (1 - down), width: 6, height: 6 }) &&
            placer.place(text, left, top, 1 - across, 1 - down)
          );
        });
        if (isPlaced) placer.take(box);
      }
    }

    return {
      lane,
      label,
      shapes() {
        const discs = (extra: number): number[] =>
          bubbles().flatMap(({ x, y, radius }) => [x, y, 2 * radius + extra]);
        const marks = (list: Icon[], size: number): number[] =>
          list.flatMap(({ position }) => {
            const { x, y } = truePixel(position);
            return [x, y, size];
          });
        const legs = new Path();
        for (const icon of spread) {
          const { x, y } = truePixel(icon.position);
          legs.moveTo(x, y);
          legs.lineTo(icon.x, icon.y);
        }
        const anchored = [...icons(), ...spread].filter(({ position }) => spec.showsAnchor(rows[position]));
        return [
          painted(icons()),
          dots(discs(6), color, 'none', 0.25),
          dots(discs(0), color),
          { kind: 'path', path: legs, stroke: theme.axis },
          dots(marks(spread, 5), theme.muted),
          painted(spread),
          dots(marks(anchored, 6), '#e5173f', '#fff'),
        ];
      },
      pick(pixel, reach) {
        const onTop = pickIcon(spread, pixel, 0);
        const bubble = bubbles().find(
          ({ x, y, radius }) => Math.hypot(pixel.x - x, pixel.y - y) <= radius + 3,
        );
        if (bubble && !onTop) return clusterOf(bubble.group);
        const icon = onTop ?? pickIcon([...icons(), ...spread], pixel, reach);
        return icon ? lane.hitAt(icon.position) : null;
      },
    };
  }

  return { coloring: spec.coloring, addTo: (bounds) => boundsOf(rows.keys(), bounds), place };
}
