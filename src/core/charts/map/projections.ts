import { geoAlbers, geoAlbersUsa, geoConicEqualArea, geoEqualEarth, geoOrthographic } from 'd3-geo';
import { cachedUpTo, lazy } from '../../base/cache.js';
import { clamp, inflate, lerp, type Rect } from '../../base/geometry.js';
import { backdropShapes } from './backdrop.js';
import { Bounds } from './fit.js';
import { latLonAt, type LatLon, type MapPosition, type World } from './mercator.js';
import { boxOf } from './outlines.js';
import { GlobeView, positionIn, ProjectedView } from './projected-view.js';
import { atlasOf, FLAT, type Atlas } from './worlds.js';
import { boundsOf, type FitRequest, type Mapping, type Target } from './mapping.js';

/** d3 has insets for Alaska and Hawaii. That of Puerto Rico and the Virgin Islands lies off Florida. */
const albersUsa = lazy(() =>
  atlasOf(geoAlbersUsa(), {
    main: geoAlbers(),
    inset: [
      geoConicEqualArea().parallels([8, 18]).rotate([66.3, 0]).center([0, 18.1]),
      [0.32, 0.2, 0.39, 0.23],
    ],
  }),
);

/** The world that decides which rows have a place, for the projections that differ from Mercator in that. */
export const worldFor = (name: string): World | undefined =>
  name === 'flat' ? FLAT : name === 'albers-usa' ? albersUsa() : undefined;

// What was projected is kept with its world, so equal settings must give the very same one.
const [worlds, globes] = [new Map<string, Atlas>(), new Map<string, Atlas>()];

const globeAt = ({ lat, lon }: LatLon): Atlas =>
  cachedUpTo(16, globes, `${lat} ${lon}`, () =>
    atlasOf(geoOrthographic().rotate([-lon, -lat]), { hasEdge: true }),
  );

/** The parallels that some targets lie between, and their middle meridian, unless they go all round. */
function spanOf(targets: Target[]): { south: number; north: number; lon?: number } {
  const { x, y, width, height } = boundsOf(targets).box() ?? { x: 0, y: 0, width: 1, height: 1 };
  const { lat: north, lon } = latLonAt(x + width / 2, y);
  return { north, south: latLonAt(0, y + height).lat, lon: width < 0.9 ? lon : undefined };
}

/** Albers' equal-area conic, with its true parallels a sixth of the way in from the top and the bottom. */
function conicFor(targets: Target[]): Atlas {
  const { south, north, lon = 0 } = spanOf(targets);
  // Across the equator, parallels far apart would squeeze all between them.
  const reach = south < -30 && north > 30 ? 30 : 90;
  const parallelAt = (share: number): number => clamp(lerp(south, north, share), -reach, reach);
  // Whole degrees, so that the map holds still as points arrive.
  const [low, high, meridian] = [parallelAt(1 / 6), parallelAt(5 / 6), lon].map(Math.round);
  return cachedUpTo(16, worlds, [low, high, meridian].join(), () =>
    atlasOf(geoConicEqualArea().parallels([low, high]).rotate([-meridian, 0])),
  );
}

/** A globe faces its topmost layer. */
function facing(targets: Target[]): LatLon {
  const { south, north, lon } = spanOf(targets.filter((target) => boundsOf([target]).box()).slice(-1));
  if (lon !== undefined) return { lat: (south + north) / 2, lon };
  return { lat: south > 30 ? 90 : north < -30 ? -90 : 20, lon: 0 };
}

function fitIn(world: Atlas, targets: Target[], { area, padding, maxZoom, center }: FitRequest): MapPosition {
  const bounds = boundsOf(targets, new Bounds(world));
  const taken = bounds.box();
  const whole = world.edge && boxOf(world.edge.flat());
  // What covers most of the earth is shown with all of it.
  if (whole && (!taken || bounds.hasHidden || taken.width > 0.75 * whole.width))
    bounds.add(whole.x, whole.y, undefined, whole.width, whole.height);
  else if (!taken) bounds.addBox([-90, -180, 90, 180]);
  if (!center) return positionIn(world, bounds.fitInWorld(area, padding, maxZoom));
  return {
    ...center,
    zoom: bounds.zoomAbout(world.centerOf(center.lat, center.lon), area, padding, maxZoom),
  };
}

/** A projection, suited to what it is to show. `box` is the map's `bounds`. */
export function mappingFor(name: string, targets: Target[], box?: number[]): Mapping {
  const backdrop: Mapping['backdrop'] = (view, hasGraticule, _, context) => ({
    shapes: () => backdropShapes(view, hasGraticule, context),
  });
  if (name === 'globe') {
    return {
      backdrop,
      viewAt: (position, plot) => new GlobeView(position, plot, globeAt),
      fit(shown, request) {
        const center = request.center ?? facing(shown);
        return fitIn(globeAt(center), shown, { ...request, center });
      },
    };
  }
  // Bounds across the antimeridian move the cut to the other side of the world.
  const meridian =
    box && (box[3] < box[1] || box[3] > 180 || box[1] < -180)
      ? (box[1] + box[3] + (box[3] < box[1] ? 360 : 0)) / 2
      : 0;
  const world =
    (worldFor(name) as Atlas | undefined) ??
    (name === 'conic'
      ? conicFor(targets)
      : cachedUpTo(16, worlds, `${meridian}`, () =>
          atlasOf(geoEqualEarth().rotate([-meridian, 0]), { hasEdge: true }),
        ));
  const room = lazy((): Rect | undefined => {
    if (world.isFlat) return undefined;
    const bounds = new Bounds(world);
    bounds.addBox([-90, -180, 90, 180]);
    // The box was sampled, so it falls a little short.
    return world.edge ? boxOf(world.edge.flat()) : inflate(bounds.box()!, 0.05);
  });
  return {
    backdrop,
    viewAt: (position, plot) => new ProjectedView(position, plot, world, room()),
    fit: (shown, request) => fitIn(world, shown, request),
  };
}
