import { cached } from '../../base/cache.js';
import { distanceToSegment, lerp, type Point } from '../../base/geometry.js';
import { AXES, dot, inBox, vectorAt, type Camera, type Vector } from './camera.js';
import type { Mesh } from './mesh.js';
import type { SurfaceModel } from './model.js';
import type { Sheet } from './sheet.js';

const CHUNK = 3 * 128;
const bounds = new WeakMap<Mesh, Float32Array>();

/** The middle and half sides of a box round each run of triangles, so that a ray can pass most of them by. */
function boundsOf({ positions, triangles }: Mesh): Float32Array {
  const boxes = new Float32Array(6 * Math.ceil(triangles.length / CHUNK));
  for (let start = 0, at = 0; start < triangles.length; start += CHUNK, at += 6) {
    for (const axis of AXES) {
      let low = Infinity;
      let high = -Infinity;
      for (let i = Math.min(start + CHUNK, triangles.length); i-- > start;) {
        const value = positions[3 * triangles[i] + axis];
        if (value < low) low = value;
        if (value > high) high = value;
      }
      boxes[at + axis] = (low + high) / 2;
      boxes[at + axis + 3] = (high - low) / 2 + 1e-5;
    }
  }
  return boxes;
}

interface Crossing {
  sheet: Sheet;
  corners: number[];
  at: Vector;
  nearness: number;
}

/** Two planes that meet in the line of sight through a pixel, each as its normal and its offset. */
const planesThrough = (
  { center, scale, right, up, toward, convergence }: Camera,
  { x, y }: Point,
): Float64Array[] =>
  [(x - center.x) / scale, (center.y - y) / scale].map((offset, isUp) =>
    Float64Array.of(
      ...(isUp ? up : right).map((value, axis) => value + offset * convergence * toward[axis]),
      offset,
    ),
  );

// Apart from `dot`, so that the engine sees only one kind of array in the hot loops.
const offsetOf = (plane: Float64Array, values: Float32Array, at: number): number =>
  plane[0] * values[at] + plane[1] * values[at + 1] + plane[2] * values[at + 2] - plane[3];

/** Where the line of sight through a pixel first meets one of these sheets. */
function cast(sheets: Sheet[], half: Vector, camera: Camera, pixel: Point): Crossing | undefined {
  const { toward } = camera;
  // A point's distances from the two planes are its place in a flat picture about the line.
  const [across, upward] = planesThrough(camera, pixel);

  const [acrossSize, upwardSize] = [across, upward].map((normal) =>
    normal.map((value, at) => (at < 3 ? Math.abs(value) : 0)),
  );
  let first: Crossing | undefined;
  for (const sheet of sheets) {
    const { mesh } = sheet.body ?? sheet;
    const { positions, triangles } = mesh;
    const boxes = cached(bounds, mesh, () => boundsOf(mesh));
    for (let start = 0, box = 0; start < triangles.length; start += CHUNK, box += 6) {
      if (Math.abs(offsetOf(across, boxes, box)) > offsetOf(acrossSize, boxes, box + 3)) continue;
      if (Math.abs(offsetOf(upward, boxes, box)) > offsetOf(upwardSize, boxes, box + 3)) continue;
      for (let i = start; i < Math.min(start + CHUNK, triangles.length); i += 3) {
        const a = 3 * triangles[i];
        const b = 3 * triangles[i + 1];
        const c = 3 * triangles[i + 2];
        const au = offsetOf(across, positions, a);
        const bu = offsetOf(across, positions, b);
        const cu = offsetOf(across, positions, c);
        if (Math.min(au, bu, cu) > 1e-6 || Math.max(au, bu, cu) < -1e-6) continue;
        const [av, bv, cv] = [a, b, c].map((corner) => offsetOf(upward, positions, corner));
        const area = (bu - au) * (cv - av) - (bv - av) * (cu - au);
        const [ofA, ofB] = [(bu * cv - bv * cu) / area, (cu * av - cv * au) / area];
        const ofC = 1 - ofA - ofB;
        if (!(Math.min(ofA, ofB, ofC) > -1e-6) || Math.abs(area) < 1e-14) continue;
        const at = AXES.map(
          (axis) => ofA * positions[a + axis] + ofB * positions[b + axis] + ofC * positions[c + axis],
        );
        const nearness = dot(toward, at);
        if (nearness > (first?.nearness ?? -Infinity) && inBox(at, half)) {
          first = { sheet, at, nearness, corners: [a / 3, b / 3, c / 3] };
        }
      }
    }
  }
  return first;
}

/** Whether no solid surface lies before a point of the box, or its marker of `radius` px. */
export function isInSight(
  { sheets, half }: SurfaceModel,
  camera: Camera,
  point: Vector,
  radius = 0,
): boolean {
  const solid = sheets.filter(({ isFilled, series }) => isFilled && (series.spec.opacity ?? 1) === 1);
  const cover = cast(solid, half, camera, camera.project(point));
  return (
    inBox(point, half) &&
    !(cover && cover.nearness > dot(camera.toward, point) + (radius + 0.5) / camera.scale)
  );
}

// Each try casts a ray, and a crowd of hidden points must not stall the pointer.
const MAX_TRIED = 24;

/** The nearer end of the segment that passes nearest a pixel, within reach and in sight. */
function pickLine(
  model: SurfaceModel,
  camera: Camera,
  pixel: Point,
  reach: number,
): [Sheet, number] | undefined {
  const [across] = planesThrough(camera, pixel);
  const found: { gap: number; sheet: Sheet; point: number; at: Vector }[] = [];
  for (const sheet of model.sheets) {
    const { segments = [], mesh } = sheet;
    const { positions } = mesh;
    const margin = (2 * reach) / camera.scale;
    for (let i = 0; i < segments.length; i += 2) {
      const a = offsetOf(across, positions, 3 * segments[i]);
      const b = offsetOf(across, positions, 3 * segments[i + 1]);
      if (Math.min(a, b) > margin || Math.max(a, b) < -margin) continue;
      const [start, end] = [i, i + 1].map((at) => vectorAt(positions, segments[at]));
      const [from, to] = [camera.project(start), camera.project(end)];
      const gap = distanceToSegment(pixel, from, to);
      if (gap > reach) continue;
      const [before, after] = [from, to].map(({ x, y }) => Math.hypot(x - pixel.x, y - pixel.y));
      const at = start.map((value, axis) => lerp(value, end[axis], before / (before + after || 1)));
      found.push({ gap, sheet, at, point: segments[i + +(after < before)] });
    }
  }
  const best = found
    .sort((a, b) => a.gap - b.gap)
    .slice(0, MAX_TRIED)
    .find(({ at }) => isInSight(model, camera, at, reach));
  return best && [best.sheet, best.point];
}

/** The point that a reader sees at a pixel: a marker, else a corner of the face there, else one within reach. */
export function pick(
  model: SurfaceModel,
  camera: Camera,
  pixel: Point,
  reach: number,
): [sheet: Sheet, point: number] | undefined {
  const { sheets, half } = model;
  const faced = sheets.filter(
    ({ isFilled, series: { spec } }) => isFilled || spec.wireframe || spec.contours || spec.form === 'bars',
  );
  const crossing = cast(faced, half, camera, pixel);
  // Before a face, a line must be pointed at closely.
  const onLine = pickLine(model, camera, pixel, crossing ? Math.min(reach, 4) : reach);
  const [across] = planesThrough(camera, pixel);
  // The lowest rank that is in sight wins.
  const found: [rank: number, sheet: Sheet, point: number][] = [];
  for (const sheet of sheets) {
    const { radii, mesh } = sheet;
    if (crossing && !radii) continue;
    const { positions } = mesh;
    for (let point = 0; point < positions.length / 3; point++) {
      const radius = radii?.[point] ?? 0;
      // Nearly all points end here, before anything is allocated for them.
      if (Math.abs(offsetOf(across, positions, 3 * point)) * camera.scale > 2 * (radius + reach)) continue;
      const { x, y } = camera.project(positions, 3 * point);
      const gap = Math.hypot(x - pixel.x, y - pixel.y) - radius;
      if (gap < 0) found.push([-9 - dot(camera.toward, positions, 3 * point), sheet, point]);
      else if (gap <= reach && !crossing && !onLine && (radius || faced.includes(sheet)))
        found.push([gap, sheet, point]);
    }
  }
  let fallback = onLine;
  if (crossing?.sheet.body) fallback ??= [crossing.sheet, crossing.sheet.body.pointAt(crossing.corners[0])];
  else if (crossing && !onLine) {
    const { sheet, at, corners } = crossing;
    const gapTo = (point: number): number =>
      Math.hypot(...sheet.plane.map((axis) => sheet.mesh.positions[3 * point + axis] - at[axis]));
    corners.sort((a, b) => gapTo(a) - gapTo(b));
    fallback = [sheet, corners[0]];
    // A tile stands for its point even when that is out of sight.
    if (sheet.series.spec.colorizer?.mode !== 'tiles')
      corners.forEach((point, rank) => found.push([rank, sheet, point]));
  }
  const [, sheet, point] =
    found
      .sort((a, b) => a[0] - b[0])
      .slice(0, MAX_TRIED)
      .find(([, { mesh, radii }, point]) =>
        isInSight(model, camera, vectorAt(mesh.positions, point), radii?.[point]),
      ) ?? [];
  return sheet ? [sheet, point!] : fallback;
}
