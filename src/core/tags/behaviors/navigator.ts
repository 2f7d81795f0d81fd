import { number } from '../parsers.js';
import { attribute } from '../tag.js';
import { BehaviorTag } from './behavior.js';

/** The px that it needs besides its own height: a gap above, and a line of labels. */
const MARGIN = 24;

/** `<chart-navigator>` */
export class NavigatorTag extends BehaviorTag {
  /** The overview's height in px; its width on a `horizontal` chart. */
  @attribute(number(16, 400), 44) height!: number;

  /** The px that the chart leaves free for it. @internal */
  get room(): number {
    return this.height + MARGIN;
  }
}
