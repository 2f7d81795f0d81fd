import { cached } from '../../base/cache.js';
import { extentOf } from '../../base/numbers/extremes.js';
import { quote } from '../../base/problem.js';
import { sequence, type Batch } from './batch.js';
import { vectorAt } from './camera.js';
import { normalsOf, readTriangles } from './mesh.js';

/** A marker's shape: x, y and z of each corner, and three corners for each triangle. Its size does not matter. */
export interface PointMesh {
  positions: ArrayLike<number> | ArrayLike<ArrayLike<number>>;
  indices: ArrayLike<number> | ArrayLike<ArrayLike<number>>;
}

export type PointShape = 'sphere' | 'cube' | PointMesh;

type Model = Pick<Batch, 'positions' | 'indices' | 'normals' | 'isSphere'>;

/** A ball of `rings` circles of `sides` corners. With two of four it is a cube. */
function ball(rings: number, sides: number): [positions: number[], indices: number[]] {
  const positions: number[] = [];
  const indices: number[] = [];
  for (let i = 0; i < (rings + 2) * sides; i++) {
    const ring = Math.floor(i / sides);
    const [turn, tilt] = [((2 * i + 1) / sides) * Math.PI, (ring / (rings + 1)) * Math.PI];
    const corner = [Math.cos(turn) * Math.sin(tilt), Math.sin(turn) * Math.sin(tilt), Math.cos(tilt)];
    positions.push(...corner.map((value) => (sides > 4 ? value : Math.round(value * 1.2)) / 2));
    const next = ring * sides + ((i + 1) % sides);
    if (ring) indices.push(i, next, i - sides, next, next - sides, i - sides);
  }
  return [positions, indices];
}

/** Gives each triangle corners of its own, so that faces are lit flat, and fits them in a cube of side 1. */
function faceted(corners: number[], indices: number[]): Model {
  if (!indices.length || !corners.every(Number.isFinite) || corners.length % 3) {
    throw new Error('pointShape needs positions, three numbers for each corner, and indices.');
  }
  const spans = [0, 1, 2].map((axis) => extentOf(new Float32Array(corners.filter((_, i) => i % 3 === axis))));
  const size = Math.max(...spans.map(([min, max]) => max - min)) || 1;
  const positions = new Float32Array(indices.flatMap((index) => vectorAt(corners, index))).map(
    (value, i) => (value - (spans[i % 3][0] + spans[i % 3][1]) / 2) / size,
  );
  const triangles = sequence(indices.length);
  return { positions, indices: triangles, normals: normalsOf({ positions, triangles }) };
}

const named = new Map<string, Model>();

/** Throws when the shape is none that a surface knows. */
export function markerModel(shape: PointShape | string): Model {
  if (typeof shape !== 'string') {
    const corners = Array.from<unknown>(shape.positions ?? []).flat() as number[];
    return faceted(corners, readTriangles(shape.indices ?? [], corners.length / 3, 'pointShape.indices'));
  }
  return cached(named, shape, () => {
    if (shape === 'cube') return faceted(...ball(2, 4));
    if (shape !== 'sphere')
      throw new Error(`${quote(shape)} is no shape for a surface. Use "sphere" or "cube".`);
    const [corners, indices] = ball(5, 12);
    const positions = new Float32Array(corners);
    return { positions, normals: positions, indices: new Uint32Array(indices), isSphere: true };
  });
}
