import { clamp, RADIANS, type Point, type Rect } from '../../base/geometry.js';

export const PROJECTIONS = ['perspective', 'orthographic'] as const;

/** Where a surface chart is seen from. */
export interface CameraView {
  /** Degrees round the z axis, counter-clockwise from above. At 0, x runs to the right and y away. */
  azimuth: number;
  /** Degrees above the floor, from −90 to 90. */
  elevation: number;
  /** At 1 the box fits the chart; at 0.5 it looks twice as large. */
  distance: number;
  projection: (typeof PROJECTIONS)[number];
}

export const DEFAULT_VIEW: CameraView = {
  azimuth: 35,
  elevation: 28,
  distance: 1,
  projection: 'perspective',
};
export const MIN_DISTANCE = 0.1;
export const MAX_DISTANCE = 10;

/** x, y and z in the box, whose middle is the origin and whose longest side runs from −1 to 1. */
export type Vector = number[];

export const AXES = [0, 1, 2];

export const dot = (a: ArrayLike<number>, b: ArrayLike<number>, at = 0): number =>
  a[0] * b[at] + a[1] * b[at + 1] + a[2] * b[at + 2];

export const vectorAt = (values: ArrayLike<number>, vertex: number): Vector =>
  AXES.map((axis) => values[3 * vertex + axis]);

/** Whether a point lies in a box with these half sides, allowing for float32. */
export const inBox = (point: Vector, half: Vector): boolean =>
  half.every((side, axis) => Math.abs(point[axis]) <= side + 1e-4);

export interface Camera {
  /** Unit vectors along the screen and out of it. */
  right: Vector;
  up: Vector;
  toward: Vector;
  /** Towards the light, which moves with the camera. */
  light: Vector;
  /** 1 over the eye's distance from the box's middle; 0 without perspective. */
  convergence: number;
  /** The pixel of the box's middle, and the px that a length of 1 takes there. */
  center: Point;
  scale: number;
  project(point: ArrayLike<number>, at?: number): Point;
}

/** At distance 1 the box fits `room` at every azimuth, so that it keeps its size as it turns. */
export function createCamera(view: CameraView, half: Vector, room: Rect): Camera {
  const [[sin, cos], [rise, run]] = [view.azimuth, view.elevation].map((degrees) => [
    Math.sin(degrees * RADIANS),
    Math.cos(degrees * RADIANS),
  ]);
  const right = [cos, sin, 0];
  const up = [-sin * rise, cos * rise, run];
  const toward = [sin * run, -cos * run, rise];
  const convergence = view.projection === 'perspective' ? 1 / 7 : 0;

  const radius = Math.hypot(half[0], half[1]);
  let [side, top, bottom] = [0, 0, 0];
  for (let degrees = 0; degrees < 360; degrees += 5) {
    const away = radius * Math.cos(degrees * RADIANS);
    for (const z of [-half[2], half[2]]) {
      const shrink = 1 - convergence * (z * rise - away * run);
      const height = (away * rise + z * run) / shrink;
      side = Math.max(side, (radius * Math.sin(degrees * RADIANS)) / shrink);
      top = Math.max(top, height);
      bottom = Math.min(bottom, height);
    }
  }
  const fit = clamp(room.width / 2 / side, 1, room.height / (top - bottom));
  const scale = fit / view.distance;
  const center = {
    x: room.x + room.width / 2,
    y: room.y + room.height / 2 + (Math.min(fit, scale) * (top + bottom)) / 2,
  };
  return {
    right,
    up,
    toward,
    light: AXES.map((axis) => -0.48 * right[axis] + 0.64 * up[axis] + 0.6 * toward[axis]),
    convergence,
    center,
    scale,
    project(point, at) {
      const size = scale / (1 - convergence * dot(toward, point, at));
      return { x: center.x + size * dot(right, point, at), y: center.y - size * dot(up, point, at) };
    },
  };
}
