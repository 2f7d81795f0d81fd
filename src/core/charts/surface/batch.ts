import type { Rgba } from '../../base/context.js';
import { lerp } from '../../base/geometry.js';
import { upperBound } from '../../base/numbers/arrays.js';
import { AXES } from './camera.js';
import type { Mesh } from './mesh.js';

/** Triangles or lines that are painted alike. Both the WebGL and the flat painter draw these. */
export interface Batch {
  positions: Float32Array;
  indices: Uint32Array;
  /** In px. When it is set, the indices are pairs that make lines. */
  lineWidth?: number;
  /** Absent where the colours are to be exact. */
  normals?: Float32Array;
  /** The colour, unless `colors` or `ramp` give one. */
  color: Rgba;
  /** An RGBA colour for each vertex. */
  colors?: Uint8Array;
  /** RGBA colours side by side, and for each vertex a place 0–1 among them. */
  ramp?: Uint8Array;
  tones?: Float32Array;
  opacity: number;
  /** What lies behind may show through. */
  isSheer?: boolean;
  /** The batch is a marker, drawn once for each x, y, z, three sizes in px, and RGBA in this list. */
  markers?: Float32Array;
  isSphere?: boolean;
  /** The triangles are those of these boxes. */
  boxes?: Float32Array;
}

/** Brightness is AMBIENT, and DIFFUSE more for a face that looks straight at the light. */
export const AMBIENT = 0.6;
export const DIFFUSE = 0.46;

export const MARKER_LENGTH = 10;

// The cells along each side of the lighter meshes: while the camera moves, without WebGL, and both.
export const DRAFT_CELLS = 100;
export const FLAT_CELLS = 72;
export const FLAT_DRAFT_CELLS = 32;

export const sequence = (length: number): Uint32Array => new Uint32Array(length).map((_, i) => i);

/** The sides of a mesh's triangles as pairs of points, without a grid's diagonals. */
export function edgesOf({ positions, triangles, isGrid }: Mesh): Uint32Array {
  const edges: number[] = [];
  const open = new Set<number>();
  for (let i = 0; i < triangles.length; i++) {
    const isLast = i % 3 === 2;
    if (isLast && isGrid) continue;
    const [a, b] = [triangles[i], triangles[isLast ? i - 2 : i + 1]];
    const key = Math.min(a, b) * positions.length + Math.max(a, b);
    if (open.delete(key)) continue;
    open.add(key);
    edges.push(a, b);
  }
  return new Uint32Array(edges);
}

/** The ends of the lines along which a mesh crosses these ascending levels of an axis. */
export function contoursOf({ positions, triangles }: Mesh, axis: number, levels: number[]): Float32Array {
  const ends: number[] = [];
  const bands = new Uint16Array(positions.length / 3).map((_, point) =>
    upperBound(levels, positions[3 * point + axis]),
  );
  for (let i = 0; i < triangles.length; i += 3) {
    const [a, b, c] = [bands[triangles[i]], bands[triangles[i + 1]], bands[triangles[i + 2]]];
    for (let level = Math.min(a, b, c); level < Math.max(a, b, c); level++) {
      for (const side of AXES) {
        const [from, to] = [triangles[i + side], triangles[i + ((side + 1) % 3)]];
        if (bands[from] > level === bands[to] > level) continue;
        const start = positions[3 * from + axis];
        const share = (levels[level] - start) / (positions[3 * to + axis] - start);
        for (const each of AXES) ends.push(lerp(positions[3 * from + each], positions[3 * to + each], share));
      }
    }
  }
  return new Float32Array(ends);
}

/** Splits each triangle among its corners, so that every place has the colour of the point nearest in `plane`. */
export function tiled(batch: Batch, plane: number[]): Batch {
  const { positions, indices, normals, colors, tones } = batch;
  // Each corner of a triangle gets four vertices: itself, the middles of its two sides, and the tiles' meeting point.
  const count = 4 * indices.length;
  const middles = new Float32Array(indices.length);
  const next = (corner: number, step: number): number => corner - (corner % 3) + ((corner + step) % 3);
  for (let i = 0; i < indices.length; i += 3) {
    const squares = AXES.map((corner) => {
      const from = 3 * indices[next(i + corner, 1)];
      const to = 3 * indices[next(i + corner, 2)];
      return plane.reduce((sum, axis) => sum + (positions[from + axis] - positions[to + axis]) ** 2, 0);
    });
    // They meet at the circumcentre or, when that is outside, in the middle of the longest side.
    const sum = squares[0] + squares[1] + squares[2];
    const isBlunt = 2 * Math.max(...squares) >= sum;
    const weights = squares.map((square) => (isBlunt ? +(2 * square < sum) : square * (sum - 2 * square)));
    for (const corner of AXES) middles[i + corner] = weights[corner] / (weights[0] + weights[1] + weights[2]);
  }
  const spread = (values: Float32Array): Float32Array => {
    const all = new Float32Array(3 * count);
    for (let i = 0; i < indices.length; i++) {
      const j = next(i, 1);
      const k = next(i, 2);
      for (let axis = 0, at = 12 * i; axis < 3; axis++, at++) {
        const own = (all[at] = values[3 * indices[i] + axis]);
        const after = values[3 * indices[j] + axis];
        const before = values[3 * indices[k] + axis];
        all[at + 3] = (own + after) / 2;
        all[at + 6] = middles[i] * own + middles[j] * after + middles[k] * before;
        all[at + 9] = (own + before) / 2;
      }
    }
    return all;
  };
  const quad = [0, 1, 2, 0, 2, 3];
  return {
    ...batch,
    positions: spread(positions),
    indices: new Uint32Array(6 * indices.length).map((_, i) => 4 * Math.floor(i / 6) + quad[i % 6]),
    normals: normals && spread(normals),
    colors: colors && new Uint8Array(4 * count).map((_, i) => colors[4 * indices[i >> 4] + (i & 3)]),
    tones: tones && new Float32Array(count).map((_, i) => tones[indices[i >> 2]]),
  };
}
