import { SourceTag } from '../core/tags/data/source-tag.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';
import { SharedData, SharedPart } from '../elements/data/shared-data.js';
import { connect } from '../sources/connect.js';

/**
 * Data that stays on a server. It stands where `<chart-data>` would, and the rest of the markup stays the same.
 * Charts anywhere on the page share it with `src="#id"`.
 *
 * @tag chart-source
 */
export class ChartSource extends withCore(SharedPart, SourceTag) {
  /** What the tags that name it by its id read. @internal */
  readonly shared: SharedData = new SharedData(this);

  constructor() {
    super();
    this.core.connect = (tag) =>
      this.isConnected
        ? connect(tag, { fetch, base: this.baseURI, isLive: true })
        : // Off the page it asks for nothing.
          { read: () => void this.core.release(), stop() {} };
  }
}

define('chart-source', ChartSource);

declare global {
  interface HTMLElementTagNameMap {
    'chart-source': ChartSource;
  }
}
