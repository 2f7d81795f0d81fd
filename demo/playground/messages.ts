// What the playground and its preview frame tell each other.
import type { Problem } from '../../src/core/base/problem.js';

/** `turn` counts the requests, so that a late answer is not taken for the latest. */
export interface PreviewRequest {
  turn: number;
  markup: string;
}

export type PreviewAnswer = { isReady: true } | { turn?: number; problems: Problem[]; height: number };
