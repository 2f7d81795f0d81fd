import { number } from '../parsers.js';
import { attribute } from '../tag.js';
import { BehaviorTag } from './behavior.js';

/** `<chart-transition>` */
export class TransitionTag extends BehaviorTag {
  /** How long marks take to move, in ms. */
  @attribute(number(0, 60_000), 500) duration!: number;
}
