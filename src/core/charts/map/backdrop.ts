import type { Context } from '../../base/context.js';
import { lerp, type Pair } from '../../base/geometry.js';
import { extentOf } from '../../base/numbers/extremes.js';
import { roundNumbers } from '../../visual/scale/round-steps.js';
import { Path } from '../../visual/scene/path.js';
import type { Shape } from '../../visual/scene/scene.js';
import { stepFor } from './graticule.js';
import { shortWay, type Viewport } from './mercator.js';
import { boxOf } from './outlines.js';
import type { Atlas } from './worlds.js';

const SAMPLES = 9;
const MOST_LINES = 72;

const along = ([from, to]: Pair, count: number): number[] =>
  Array.from({ length: count }, (_, at) => lerp(from, to, at / (count - 1)));

/** The longitudes and latitudes in view, and a little more. */
function extentsIn(view: Viewport): Pair[] {
  const { plot, position } = view;
  const places = along([plot.x, plot.x + plot.width], SAMPLES).flatMap((x) =>
    along([plot.y, plot.y + plot.height], SAMPLES).map((y) => view.placeAt({ x, y })),
  );
  const [lons, lats] = [
    places.map(({ lon }) =>
      view.world!.isFlat ? lon : position.lon + shortWay((lon - position.lon) / 360) * 360,
    ),
    places.map(({ lat }) => lat),
  ].map((values): Pair => {
    const [low, high] = extentOf(Float64Array.from(values));
    return [lerp(low, high, -0.2), lerp(low, high, 1.2)];
  });
  if (view.world!.isFlat) return [lons, lats];
  const isCut = places.some(({ lat }) => isNaN(lat));
  if (!(lons[0] < lons[1]) || (isCut && view.zoom < 5))
    return [
      [-180, 180],
      [-90, 90],
    ];
  return [lons[1] - lons[0] < 300 ? lons : [-180, 180], [Math.max(-90, lats[0]), Math.min(90, lats[1])]];
}

/** Meridians and parallels at round degrees, in world units. */
function gridOf(view: Viewport, world: Atlas): number[][] {
  const [lons, lats] = extentsIn(view);
  const step = Math.min(30, stepFor(view.scale));
  const [meridians, parallels] = [lons, lats].map(([low, high], at) => {
    if (world.isFlat) return roundNumbers([low, high], (at ? view.plot.height : view.plot.width) / 80);
    // Near a pole, meridians crowd.
    const own = (high - low) / step > MOST_LINES ? 15 : step;
    const first = Math.ceil(low / own);
    return Array.from({ length: Math.ceil(high / own) - first }, (_, line) => (first + line) * own);
  });
  return [
    ...meridians.map((lon) => along(lats, 30).map((lat) => [lon, lat])),
    ...parallels.map((lat) => along(lons, 30).map((lon) => [lon, lat])),
  ].flatMap((line) => world.ringsOf(1, [line]));
}

/** The earth's edge and the graticule of a projected map. */
export function backdropShapes(view: Viewport, hasGraticule: boolean, { theme }: Context): Shape[] {
  const world = view.world as Atlas;
  const pathOf = (lines: number[][] = []): Path => {
    const path = new Path();
    for (const line of lines)
      path.through(line.flatMap((x, at) => (at % 2 ? [] : view.pixelOf(x, line[at + 1]))));
    return path;
  };
  // A px outside the map, where the borders of shapes do not break it up.
  const { width, height } = boxOf(world.edge?.flat() ?? []);
  const edge = world.edge?.map((ring) =>
    ring.map((at, index) => 0.5 + (at - 0.5) * (1 + 1.6 / view.scale / (index % 2 ? height : width))),
  );
  return [
    {
      kind: 'path',
      path: pathOf(hasGraticule ? gridOf(view, world) : []),
      stroke: theme.grid,
      strokeWidth: 0.8,
    },
    { kind: 'path', path: pathOf(edge), stroke: theme.axis, strokeWidth: 0.7 },
  ];
}
