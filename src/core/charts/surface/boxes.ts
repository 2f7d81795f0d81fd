import type { Rgba } from '../../base/context.js';
import { cssColor } from '../../visual/color/rgba.js';
import { Path } from '../../visual/scene/path.js';
import type { Shape } from '../../visual/scene/scene.js';
import { AMBIENT, DIFFUSE, type Batch } from './batch.js';
import { AXES, type Camera, type Vector } from './camera.js';
import { planeAcross, type Mesh } from './mesh.js';

/** A box is its least x, y and z, then its greatest. */
export const BOX_LENGTH = 6;
/** Each face has corners of its own, so that it is lit flat. */
export const CORNERS_PER_BOX = 24;

/** The low and the high face across each axis. A corner is three places in a box's six numbers. */
const FACES = AXES.flatMap((axis) =>
  [0, 1].map((isHigh) => {
    const [u, v] = planeAcross(axis);
    const corners = [0, 1, 3, 2].map((at) =>
      AXES.map((each) => each + 3 * (each === u ? at & 1 : each === v ? at >> 1 : isHigh)),
    );
    return { axis, isHigh, corners };
  }),
);

/** The same pattern of four corners' numbers for each face of some boxes. */
const forEachFace = (boxes: number, pattern: number[]): Uint32Array =>
  new Uint32Array(6 * boxes * pattern.length).map(
    (_, at) => 4 * Math.floor(at / pattern.length) + pattern[at % pattern.length],
  );

export function boxMesh(boxes: Float32Array): Mesh & { normals: Float32Array } {
  const count = boxes.length / BOX_LENGTH;
  const [positions, normals] = [0, 1].map(() => new Float32Array(3 * CORNERS_PER_BOX * count));
  for (let start = 0, at = 0; start < boxes.length; start += BOX_LENGTH) {
    for (const { axis, corners } of FACES) {
      for (const corner of corners) {
        normals[at + axis] = 1;
        for (const place of corner) positions[at++] = boxes[start + place];
      }
    }
  }
  return { positions, normals, triangles: forEachFace(count, [0, 1, 2, 0, 2, 3]) };
}

export const boxEdges = (count: number): Uint32Array => forEachFace(count, [0, 1, 1, 2, 2, 3, 3, 0]);

/** Without perspective the eye is just very far away. */
const eyeOf = ({ toward, convergence }: Camera): Vector => toward.map((part) => part / (convergence || 1e-6));

/** The outline on screen of each face of a box that looks at the eye, with the axis across it. */
export function facesInSight(box: Float32Array, camera: Camera): { axis: number; path: Path }[] {
  const eye = eyeOf(camera);
  return FACES.filter(({ axis, isHigh }) => (isHigh ? eye[axis] > box[axis + 3] : eye[axis] < box[axis])).map(
    ({ axis, corners }) => {
      const path = new Path();
      path.through(corners.map((corner) => camera.project(corner.map((place) => box[place]))));
      path.closePath();
      return { axis, path };
    },
  );
}

/** Bars without WebGL. They stand on a grid, so whole faces can be put in an order that is right everywhere. */
export function flatBoxes(batches: Batch[], camera: Camera): Shape[] {
  const eye = eyeOf(camera);
  const all = batches.flatMap((batch) =>
    Array.from({ length: batch.boxes!.length / BOX_LENGTH }, (_, at) => {
      const box = batch.boxes!.subarray(BOX_LENGTH * at, BOX_LENGTH * (at + 1));
      const [x, y, z] = AXES.map((axis) => Math.max(box[axis] - eye[axis], eye[axis] - box[axis + 3], 0));
      return { batch, at, box, away: x + y, aloft: z };
    }),
  );
  return all
    .sort((a, b) => b.away - a.away || b.aloft - a.aloft)
    .flatMap(({ batch: { colors, color, opacity, isSheer }, at, box }) => {
      const start = 4 * CORNERS_PER_BOX * at;
      const own = [...(colors?.subarray(start, start + 4) ?? color)];
      return facesInSight(box, camera).map(({ axis, path }): Shape => {
        const shade = AMBIENT + DIFFUSE * Math.abs(camera.light[axis]);
        const lit = own.map((value, channel) =>
          channel < 3 ? Math.min(255, Math.round(value * shade)) : value,
        );
        const fill = cssColor(lit as unknown as Rgba, opacity);
        // An outline of its own colour closes the seams between solid faces.
        return { kind: 'path', path, fill, stroke: isSheer ? undefined : fill, strokeWidth: 0.5 };
      });
    });
}
