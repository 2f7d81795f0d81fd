import { cached, lazy } from '../../base/cache.js';
import { isLight } from '../../visual/color/rgba.js';
import type { Context } from '../../base/context.js';
import { numberFormat } from '../../base/format/intl.js';
import { contains, inflate, overlaps, type Point } from '../../base/geometry.js';
import { Path } from '../../visual/scene/path.js';
import type { Shape } from '../../visual/scene/scene.js';
import { clusterPlaces, fanPixels, type Groups } from './clusters.js';
import { Bounds } from './fit.js';
import { boxAt, pickIcon, type Icon, type IconPainter } from './icon.js';
import type { LabelPlacer } from './labels.js';
import {
  inAnyWorld,
  laneOf,
  textAt,
  type Cluster,
  type Layer,
  type PlacedLayer,
  type Rows,
} from './layer.js';
import { iconShapes, turnedBox, type Look } from './looks.js';
import { scaleAt, shortWay, Viewport, type Projection, type World } from './mercator.js';
import { placesIn, type Places } from './places.js';

/** What outlives a change of view or of attributes, for as long as the places stay the same. */
export interface ClusterState {
  /** By radius. */
  levels: Map<number, Groups>;
  /** The projection that all this holds for. */
  world?: World;
  /** The icons that are spread out about a place: a cluster's, or those hidden under the icon `top`. */
  fan?: Point & { members: number[]; groups?: Groups; top?: number };
}

export interface IconSpec extends Rows {
  places: Places;
  /** By position. */
  looks: Look[];
  /** By source row. */
  rotations?: ArrayLike<number>;
  color: string;
  showsAnchor(row: number): boolean;
  merges: boolean;
  clusters: ClusterState;
  painter: IconPainter;
}

interface Bubble extends Point {
  group: number;
  count: number;
  radius: number;
}

const MAX_LABELS = 400;
const FEW_ICONS = 300;
/** Up to here, symbols of many sizes are drawn one by one rather than from sprites. */
const MAX_DRAWN_SINGLY = 4000;
const BUBBLE_ROOM = 22;
/** In world units: under half a metre. */
const ONE_SPOT = 1e-8;

const dots = (points: number[], fill: string, stroke?: string, opacity?: number): Shape => ({
  kind: 'markers',
  shape: 'circle',
  points,
  fill,
  stroke,
  strokeWidth: 1.5,
  opacity,
});

export const iconLayer = (spec: IconSpec): Layer<Projection> => inAnyWorld((world) => layerIn(spec, world));

function layerIn(spec: IconSpec, world?: World): Layer<Projection> {
  const { looks, rotations, clusters, painter, color } = spec;
  const places = world ? placesIn(spec.places, world) : spec.places;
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

  function place(view: Projection, context: Context, overTiles: boolean): PlacedLayer {
    const { plot } = view;
    const { theme } = context;
    const radius = radiusAt(view.zoom);
    if (clusters.world !== world) Object.assign(clusters, { world, levels: new Map(), fan: undefined });
    const groups = spec.merges
      ? cached(clusters.levels, radius, () => clusterPlaces(x, y, radius, !world))
      : undefined;
    const membersOf = (group: number): number[] => [...rows.keys()].filter((at) => groups!.of[at] === group);
    // A zoom that makes other clusters closes the fan.
    if (clusters.fan?.groups !== groups) clusters.fan = undefined;
    const open = clusters.fan;
    const fanned = open && groups?.of[open.members[0]];
    const fan = new Map<number, Point>();
    if (open) {
      const { members, top } = open;
      const spot = view.pixelOf(open.x, open.y);
      const middleOf = (position: number): Point => {
        const box = turnedBox(looks[position], rotationAt(position));
        return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
      };
      const lift = top === undefined ? { x: 0, y: 0 } : middleOf(top);
      const center = { x: spot.x + lift.x, y: spot.y + lift.y };
      fanPixels(members.length, size, center, plot, top !== undefined).forEach((pixel, at) => {
        const middle = middleOf(members[at]);
        fan.set(members[at], { x: pixel.x - middle.x, y: pixel.y - middle.y });
      });
    }
    // Tiles repeat round the world, and icons with them.
    const period = overTiles && view instanceof Viewport ? view.scale : 0;
    const turns = period && Math.floor((plot.width / 2 + overhang + BUBBLE_ROOM) / period + 0.5);
    const shifts = Array.from({ length: 2 * turns + 1 }, (_, at) => (at - turns) * period);
    const repeated = <T extends Point>(list: T[], margin = overhang): T[] =>
      list.flatMap((one) =>
        shifts.map((shift) => ({ ...one, x: one.x + shift })).filter((copy) => contains(plot, copy, margin)),
      );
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
        if (groups ? groups.counts[groups.of[position]] > 1 : open && fan.has(position)) continue;
        const pixel = truePixel(position);
        if (contains(plot, pixel, overhang)) shown.push(iconAt(position, pixel));
      }
      return turns ? repeated(shown) : shown;
    });
    const spread = repeated([...fan.keys()].map((position) => iconAt(position)));
    const bubbles = lazy(() => {
      const shown: Bubble[] = [];
      groups?.counts.forEach((count, group) => {
        if (count < 2 || group === fanned) return;
        const pixel = view.pixelOf(groups.x[group], groups.y[group]);
        const radius = Math.min(19, 9 + 2.6 * Math.log10(count)) * Math.max(1, theme.fontSize / 12);
        if (contains(plot, pixel, radius + 3)) shown.push({ ...pixel, group, count, radius });
      });
      return repeated(shown, Infinity);
    });
    const painted = (list: Icon[]): Shape => {
      const shapes = (): Shape[] => list.flatMap((icon) => iconShapes(icon.look, icon, icon.rotation));
      return spec.columns.size && list.length <= MAX_DRAWN_SINGLY
        ? { kind: 'group', shapes: shapes() }
        : { kind: 'direct', paint: (canvas) => painter.paint(canvas, list, plot), shapes };
    };

    const ringed = (list: Icon[], selected?: string): Shape[] => {
      if (!list.length) return [];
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
        emphasize: (position, selected) => ringed(repeated([iconAt(position)]), selected),
        emphasizeAll: (selected) => ringed([...icons(), ...spread], selected),
      },
      context,
    );

    const clusterOf = (group: number): Cluster => ({
      get bounds() {
        return boundsOf(membersOf(group), new Bounds(world));
      },
      hit: () => Object.assign(lane.hitAt(groups!.of.lastIndexOf(group))!, { count: groups!.counts[group] }),
      partsAt(zoom) {
        const members = membersOf(group);
        const apart = (at: number): number =>
          Math.hypot(shortWay(x[at] - x[members[0]]), y[at] - y[members[0]]);
        return members.some((at) => apart(at) >= radiusAt(zoom));
      },
      fanOut: () =>
        void (clusters.fan = { x: groups!.x[group], y: groups!.y[group], members: membersOf(group), groups }),
    });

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
      uncover({ index }) {
        const top = lane.positionOf(index);
        if (groups || top === open?.top || fan.has(top)) return false;
        const box = boxAt(iconAt(top));
        const members = [...rows.keys()].filter(
          (at) =>
            at !== top &&
            Math.abs(shortWay(x[at] - x[top])) + Math.abs(y[at] - y[top]) < ONE_SPOT &&
            overlaps(box, boxAt(iconAt(at))),
        );
        if (members.length) clusters.fan = { x: x[top], y: y[top], members, top };
        return members.length > 0;
      },
      shapes() {
        const discs = (extra: number): number[] =>
          bubbles().flatMap(({ x, y, radius }) => [x, y, 2 * radius + extra]);
        const footOf = (icon: Icon): Point => {
          const { x, y } = truePixel(icon.position);
          return { x: x + icon.x - locate(icon.position).x, y };
        };
        const marks = (list: Icon[], size: number): number[] =>
          list.map(footOf).flatMap(({ x, y }) => [x, y, size]);
        const legs = new Path();
        for (const icon of spread) {
          const { x, y } = footOf(icon);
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
        const onTop = pickIcon(spread, pixel, 0, overhang, painter);
        const bubble = bubbles().find(
          ({ x, y, radius }) => Math.hypot(pixel.x - x, pixel.y - y) <= radius + 3,
        );
        if (bubble && !onTop) return clusterOf(bubble.group);
        const icon = onTop ?? pickIcon([...icons(), ...spread], pixel, reach, overhang, painter);
        return icon ? lane.hitAt(icon.position) : null;
      },
    };
  }

  return { coloring: spec.coloring, addTo: (bounds) => boundsOf(rows.keys(), bounds), place };
}
