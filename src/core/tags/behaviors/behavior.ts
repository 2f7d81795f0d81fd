import { PartTag } from '../part.js';

/** A tag that answers a reader. Without a page it does nothing. */
export class BehaviorTag extends PartTag {
  /** @internal */
  readonly partRole = 'behavior';
}
