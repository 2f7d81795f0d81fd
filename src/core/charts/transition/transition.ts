import { clamp } from '../../base/geometry.js';
import type { Figure } from '../../visual/figure.js';
import type { Scene } from '../../visual/scene/scene.js';
import type { PieFigure } from '../pie/figure.js';
import { piePose, piesBetween, type PiePose } from './pies.js';
import { planePose, type PlaneFigure, type PlanePose } from './plane-pose.js';
import { planesBetween } from './planes.js';

type Pose = PlanePose | PiePose;

const poseOf = (figure: Figure): Pose | undefined =>
  'frames' in figure ? planePose(figure as PlaneFigure) : piePose(figure as PieFigure);

/** All that can move in a pose, as text. */
const digestOf = (pose: Pose): string =>
  JSON.stringify(
    'rings' in pose
      ? pose.rings.map((ring) => Array.from(ring, ([key, wedge]) => [key, { ...wedge, slice: 0 }]))
      : [
          pose.pieces.map(({ keys, track }) =>
            [keys, track.x, track.y, track.base, track.sizes?.values, track.measures].join(';'),
          ),
          [...pose.axes.x, ...pose.axes.y].map(({ range }) => range),
          pose.annotations.map(({ units }) => units),
        ],
  );

/** It starts at full speed, so that a chart which keeps changing still keeps up, and never overshoots. */
const eased = (share: number): number => 1 - (1 - clamp(share, 0, 1)) ** 3;

/** Follows a chart from figure to figure, and gives the scenes that lead from each to the next. Times are in ms. */
export class Transition {
  /** The pose on screen. */
  #shown?: Pose;
  #digest?: string;
  #run?: { from: Pose; start: number; duration: number; to: Pose; at(share: number): [Pose, Scene] };

  /** Takes the chart's new figure, and moves to it from what is on screen. With no `duration` it is there at once. */
  aim(figure: Figure, now: number, duration: number): void {
    const to = figure.empty || 'panels' in figure ? undefined : poseOf(figure);
    const before = this.#digest;
    this.#digest = to && digestOf(to);
    // A figure with the same marks, as after a change of colours, leaves a run to go on.
    const run =
      this.#digest === before ? this.#run : duration > 0 && { from: this.#shown, start: now, duration };
    this.#run = undefined;
    if (!to || !run || run.from?.setting !== to.setting) return void (this.#shown = to);
    const { from } = run;
    const at =
      'rings' in to
        ? piesBetween(from as PiePose, to, figure as PieFigure)
        : planesBetween(from as PlanePose, to, figure as PlaneFigure);
    this.#run = { ...run, from, to, at };
  }

  /** The scene to show at a time; nothing once that is the figure's own. */
  sceneAt(now: number): Scene | undefined {
    const run = this.#run;
    if (!run || now >= run.start + run.duration) return void this.finish();
    const [pose, scene] = run.at(eased((now - run.start) / run.duration));
    this.#shown = pose;
    return scene;
  }

  finish(): void {
    this.#shown = this.#run?.to ?? this.#shown;
    this.#run = undefined;
  }
}
