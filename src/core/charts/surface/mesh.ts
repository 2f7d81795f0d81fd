import Delaunator from 'delaunator';
import type { Reporter } from '../../base/problem.js';

/** Triangles over points. `positions` holds x, y and z of each point in the box, with NaN for a missing one. */
export interface Mesh {
  positions: Float32Array;
  triangles: Uint32Array;
  /** The triangles halve the cells of a grid: the last side of each is a diagonal. */
  isGrid?: boolean;
  /** Some points share a place in the plane, so only one of them is joined. */
  hasTwins?: boolean;
}

export const isPresent = (positions: Float32Array, point: number): boolean =>
  !isNaN(positions[3 * point] + positions[3 * point + 1] + positions[3 * point + 2]);

/** The two axes of the plane across the height axis. */
export const planeAcross = (height: number): number[] => [(height + 1) % 3, (height + 2) % 3];

/** The rank of each distinct coordinate on an axis. */
function ranksOf(positions: Float32Array, axis: number): Map<number, number> {
  const seen = new Set<number>();
  // No grid has more lines, so scattered points need not all be sorted.
  for (let i = axis; i < positions.length && seen.size < 1e6; i += 3) {
    if (positions[i] !== positions[i - 3]) seen.add(positions[i]);
  }
  seen.delete(NaN);
  return new Map(Array.from(Float32Array.from(seen).sort(), (value, rank) => [value, rank]));
}

/** Nothing when the points are no grid. A grid may lack rows, as long as nearly all points are in whole cells. */
function gridMesh(positions: Float32Array, [u, v]: number[]): Mesh | undefined {
  const count = positions.length / 3;
  const [columns, rows] = [u, v].map((axis) => ranksOf(positions, axis));
  const width = columns.size;
  const size = width * rows.size;
  if (size > 4 * count) return undefined;
  // Each node holds its point's number plus 1, −1 for a point with no height, or 0 for no point.
  const nodes = new Int32Array(size);
  let present = 0;
  let hasTwins = false;
  for (let point = 0; point < count; point++) {
    const node = rows.get(positions[3 * point + v])! * width + columns.get(positions[3 * point + u])!;
    if (isNaN(node)) continue;
    if (!isPresent(positions, point)) nodes[node] ||= -1;
    else if (nodes[node] > 0) hasTwins = true;
    else {
      nodes[node] = point + 1;
      present++;
    }
  }
  const triangles = new Uint32Array(6 * size);
  const joined = new Uint8Array(count);
  let end = 0;
  for (let node = 0; node < size - width; node++) {
    const a = nodes[node] - 1;
    const b = nodes[node + 1] - 1;
    const c = nodes[node + width + 1] - 1;
    const d = nodes[node + width] - 1;
    if ((node + 1) % width === 0 || (a | b | c | d) < 0) continue;
    triangles[end] = triangles[end + 5] = a;
    triangles[end + 1] = b;
    triangles[end + 2] = triangles[end + 3] = c;
    triangles[end + 4] = d;
    end += 6;
    joined[a] = joined[b] = joined[c] = joined[d] = 1;
  }
  if (nodes.includes(0) && joined.reduce((sum, one) => sum + one, 0) < 0.9 * present) return undefined;
  return { positions, triangles: triangles.subarray(0, end), isGrid: true, hasTwins };
}

function delaunayMesh(positions: Float32Array, [u, v]: number[]): Mesh {
  const points: number[] = [];
  const plane: number[] = [];
  for (let point = 0; point < positions.length / 3; point++) {
    if (!isPresent(positions, point)) continue;
    points.push(point);
    plane.push(positions[3 * point + u], positions[3 * point + v]);
  }
  const { triangles } = new Delaunator(plane);
  const kept: number[] = [];
  for (let i = 0; i < triangles.length; i += 3) {
    const [a, b, c] = [2 * triangles[i], 2 * triangles[i + 1], 2 * triangles[i + 2]];
    const [bu, bv] = [plane[b] - plane[a], plane[b + 1] - plane[a + 1]];
    const [cu, cv] = [plane[c] - plane[a], plane[c + 1] - plane[a + 1]];
    // Rounding makes slivers of points in a line, which would stand as walls.
    if (Math.abs(bu * cv - bv * cu) > 3e-7 * Math.hypot(bu, bv, cu, cv)) {
      kept.push(points[a / 2], points[b / 2], points[c / 2]);
    }
  }
  const hasTwins = triangles.length > 0 && new Set(triangles).size < points.length;
  return { positions, triangles: new Uint32Array(kept), hasTwins };
}

/** Joins points in the plane across `height`: as a grid if they are one, else by Delaunay. */
export const meshOf = (positions: Float32Array, height: number): Mesh =>
  gridMesh(positions, planeAcross(height)) ?? delaunayMesh(positions, planeAcross(height));

/** A user's corner indices, flat or in threes. Throws unless they make triangles of `count` points. */
export function readTriangles(given: ArrayLike<unknown>, count: number, name: string): number[] {
  const indices = Array.from(given).flat() as number[];
  if (indices.length % 3)
    throw new Error(`${name} has ${indices.length} entries. Give three for each triangle.`);
  const bad = indices.findIndex((index) => !(Number.isInteger(index) && index >= 0 && index < count));
  if (bad < 0) return indices;
  throw new Error(
    `${name} holds ${indices[bad]}, which is out of range. Use whole numbers from 0 to ${count - 1}.`,
  );
}

/** The triangles whose corners all exist, with each corner renamed by `pointOf`, and none that collapses. */
export function keepTriangles(
  positions: Float32Array,
  indices: ArrayLike<number>,
  pointOf: (index: number) => number,
): Uint32Array {
  const kept: number[] = [];
  for (let i = 0; i < indices.length; i += 3) {
    const a = pointOf(indices[i]);
    const b = pointOf(indices[i + 1]);
    const c = pointOf(indices[i + 2]);
    if (a === b || b === c || c === a) continue;
    if (isPresent(positions, a) && isPresent(positions, b) && isPresent(positions, c)) kept.push(a, b, c);
  }
  return new Uint32Array(kept);
}

export function reportMesh({ triangles, hasTwins }: Mesh, name: string, reporter: Reporter): void {
  if (hasTwins) {
    reporter.warn(
      `${name} has several points at one place; one of each is drawn. Set aggregate, by or height-axis.`,
    );
  }
  if (!triangles.length) {
    reporter.error(
      `${name} makes no surface: its points are all in one line, or too few have a height. Add points, or check height-axis.`,
    );
  }
}

/** A lighter mesh on the same points. Those near one node of a lattice `cells` wide merge into the nearest. */
export function coarsen(mesh: Mesh, axes: number[], half: number[], cells: number): Mesh {
  const { positions, triangles } = mesh;
  if (triangles.length < 9 * cells * cells) return mesh;
  const count = positions.length / 3;
  const nodeOf = new Int32Array(count);
  const size = (cells + 3) ** axes.length;
  const nearest = new Uint32Array(size);
  const gaps = new Float32Array(size).fill(Infinity);
  // The lattice spans the series' own part of the box, so that its rim stays where it is.
  const spans = axes.map((axis) => {
    let [low, high] = [Infinity, -Infinity];
    for (let i = axis; i < positions.length; i += 3) {
      if (positions[i] < low) low = positions[i];
      if (positions[i] > high) high = positions[i];
    }
    low = Math.max(low, -half[axis]);
    return [low, cells / (Math.min(high, half[axis]) - low || 1)];
  });
  for (let point = 0; point < count; point++) {
    if (!isPresent(positions, point)) continue;
    let node = 0;
    let gap = 0;
    for (let i = 0; i < axes.length; i++) {
      const place = (positions[3 * point + axes[i]] - spans[i][0]) * spans[i][1];
      const line = Math.max(-1, Math.min(cells + 1, Math.round(place)));
      node = node * (cells + 3) + line + 1;
      gap += Math.abs(place - line);
    }
    nodeOf[point] = node;
    if (gap < gaps[node]) {
      gaps[node] = gap;
      nearest[node] = point;
    }
  }
  return { ...mesh, triangles: keepTriangles(positions, triangles, (point) => nearest[nodeOf[point]]) };
}

/** A normal for each point, of any length. With `anyWinding`, neighbouring triangles may face opposite ways. */
export function normalsOf({ positions: at, triangles }: Mesh, anyWinding?: boolean): Float32Array {
  const normals = new Float32Array(at.length);
  for (let i = 0; i < triangles.length; i += 3) {
    const a = 3 * triangles[i];
    const b = 3 * triangles[i + 1];
    const c = 3 * triangles[i + 2];
    const bx = at[b] - at[a];
    const by = at[b + 1] - at[a + 1];
    const bz = at[b + 2] - at[a + 2];
    const cx = at[c] - at[a];
    const cy = at[c + 1] - at[a + 1];
    const cz = at[c + 2] - at[a + 2];
    const x = by * cz - bz * cy;
    const y = bz * cx - bx * cz;
    const z = bx * cy - by * cx;
    for (let corner = i; corner < i + 3; corner++) {
      const to = 3 * triangles[corner];
      const sign = anyWinding && normals[to] * x + normals[to + 1] * y + normals[to + 2] * z < 0 ? -1 : 1;
      normals[to] += sign * x;
      normals[to + 1] += sign * y;
      normals[to + 2] += sign * z;
    }
  }
  return normals;
}
