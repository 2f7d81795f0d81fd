import type { Rgba } from '../../base/context.js';
import { lerp } from '../../base/geometry.js';
import { cssColor } from '../../visual/color/rgba.js';
import { Path } from '../../visual/scene/path.js';
import type { Shape } from '../../visual/scene/scene.js';
import { AMBIENT, DIFFUSE, MARKER_LENGTH, type Batch } from './batch.js';
import { flatBoxes } from './boxes.js';
import { AXES, dot, inBox, vectorAt, type Camera, type Vector } from './camera.js';
import { RAMP_LENGTH, rgbaAt, toneIndex } from './shading.js';

/** x, y, z, tone, how squarely it faces the light, and RGBA. */
type Corner = number[];
const TONE = 3;

/** About how many pieces the faces of one batch may be cut into. */
const MAX_PIECES = 30_000;

const between = (from: Corner, to: Corner, share: number): Corner =>
  from.map((value, at) => lerp(value, to[at], share));

/** The part of a polygon or a line where `sign` × (the value at `field` − `limit`) is not above 0. */
function clip(corners: Corner[], field: number, limit: number, sign: number): Corner[] {
  const excess = (corner: Corner): number => sign * (corner[field] - limit);
  if (corners.every((corner) => excess(corner) <= 0)) return corners;
  return corners.flatMap((from, at) => {
    const to = corners[at + 1] ?? (corners.length > 2 ? corners[0] : from);
    const [here, there] = [excess(from), excess(to)];
    return [
      ...(here <= 0 ? [from] : []),
      ...(here * there < 0 ? [between(from, to, here / (here - there))] : []),
    ];
  });
}

/** The tones at which a ramp has changed enough to be seen. Faces are cut there, so every stop shows. */
function bandsOf(ramp: Uint8Array): number[] {
  const cuts: number[] = [];
  for (let i = 0, start = 0; i < ramp.length; i++) {
    if (Math.abs(ramp[i] - ramp[start + (i & 3)]) < 10) continue;
    start = i & ~3;
    cuts.push(start / 4 / RAMP_LENGTH);
  }
  return cuts;
}

/** The picture without WebGL: small flat faces, the farthest first. `grain` is their longest side in px. */
export function flatShapes(batches: Batch[], half: Vector, camera: Camera, grain: number): Shape[] {
  if (batches.every(({ boxes }) => boxes)) return flatBoxes(batches, camera);
  const { toward, light, scale } = camera;
  const longest = (grain / Math.min(scale, 400)) ** 2;
  const sorted: [nearness: number, shape: Shape][] = [];
  for (const batch of batches) {
    const { positions, indices, normals, ramp, tones, markers, opacity, lineWidth } = batch;
    const cuts = ramp ? bandsOf(ramp) : [];
    const sides = lineWidth ? 2 : 3;

    const emit = (corners: Corner[]): void => {
      if (corners.length < sides) return;
      const mean = corners.reduce((sum, corner, at) => between(sum, corner, 1 / (at + 1)));
      const shade = normals ? AMBIENT + DIFFUSE * mean[TONE + 1] : 1;
      const start = 4 * toneIndex(mean[TONE]);
      const rgba = (ramp ? [...ramp.subarray(start, start + 4)] : mean.slice(5)).map((value, at) =>
        Math.min(255, Math.round(at < 3 ? value * shade : value)),
      ) as unknown as Rgba;
      const color = cssColor(rgba, opacity);
      const path = new Path();
      path.through(corners.map((corner) => camera.project(corner)));
      if (!lineWidth) path.closePath();
      // An outline of its own colour closes the seams between solid faces.
      const paint = lineWidth
        ? { stroke: color, strokeWidth: lineWidth }
        : { fill: color, stroke: batch.isSheer ? undefined : color, strokeWidth: 1 };
      const lift = lineWidth ? Math.sqrt(longest) : 0;
      sorted.push([dot(toward, mean) + lift, { kind: 'path', path, ...paint }]);
    };

    const split = (corners: Corner[], pieces: number): void => {
      const squares = corners.map((from, at) =>
        AXES.reduce((sum, axis) => sum + (from[axis] - corners[(at + 1) % sides][axis]) ** 2, 0),
      );
      const side = squares.indexOf(Math.max(...squares));
      if (squares[side] > longest && pieces >= 2) {
        const next = (side + 1) % sides;
        const middle = between(corners[side], corners[next], 0.5);
        for (const end of [side, next]) split(corners.with(end, middle), pieces / 2);
        return;
      }
      const high = Math.max(...corners.map((corner) => corner[TONE]));
      const low = Math.min(...corners.map((corner) => corner[TONE]));
      const crossed = cuts.filter((cut) => cut > low && cut < high);
      const stride = Math.ceil(crossed.length / (2 * pieces + 1));
      for (const cut of crossed.filter((_, at) => at % stride === stride >> 1)) {
        emit(clip(corners, TONE, cut, 1));
        corners = clip(corners, TONE, cut, -1);
      }
      emit(corners);
    };

    const eachFace = (cornerAt: (vertex: number) => number[], use: (corners: Corner[]) => void): void => {
      for (let i = 0; i < indices.length; i += sides) {
        use(
          Array.from(indices.subarray(i, i + sides), (vertex) => {
            const normal = vectorAt(normals ?? light, normals ? vertex : 0);
            const corner = cornerAt(vertex);
            corner.splice(
              3,
              0,
              tones?.[vertex] ?? 0,
              Math.abs(dot(light, normal)) / (Math.hypot(...normal) || 1),
            );
            return corner;
          }),
        );
      }
    };

    if (!markers) {
      eachFace(
        (vertex) => [...vectorAt(positions, vertex), ...rgbaAt(batch, vertex)],
        (corners) => {
          if (!corners.every((corner) => inBox(corner, half))) {
            for (const axis of AXES) {
              for (const sign of [1, -1]) corners = clip(corners, axis, sign * (half[axis] + 1e-5), sign);
            }
          }
          for (let last = sides - 1; last < corners.length; last++) {
            split(
              [corners[0], ...corners.slice(last - sides + 2, last + 1)],
              (MAX_PIECES * sides) / indices.length,
            );
          }
        },
      );
    }
    for (let i = 0; markers && i < markers.length; i += MARKER_LENGTH) {
      const marker = [...markers.subarray(i, i + MARKER_LENGTH)];
      const [size, ...rgba] = marker.slice(5);
      const start = sorted.length;
      if (batch.isSphere && size === marker[3] && size === marker[4]) {
        const { x, y } = camera.project(marker);
        const fill = cssColor(rgba as unknown as Rgba, opacity);
        sorted.push([dot(toward, marker), { kind: 'markers', shape: 'circle', points: [x, y, size], fill }]);
      } else {
        const cornerAt = (vertex: number): number[] =>
          AXES.map((axis) => marker[axis] + (positions[3 * vertex + axis] * marker[3 + axis]) / scale);
        eachFace((vertex) => [...cornerAt(vertex), ...rgba], emit);
      }
      // Lifted clear of the faces that it sits among.
      for (const face of sorted.slice(start)) face[0] += Math.sqrt(longest) + size / 2 / scale;
    }
  }
  return sorted.sort((a, b) => a[0] - b[0]).map(([, shape]) => shape);
}
