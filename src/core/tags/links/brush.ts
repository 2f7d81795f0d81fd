import { BehaviorTag } from '../behaviors/behavior.js';
import type { HostTag } from '../hosts/host.js';
import { expected, keyword } from '../parsers.js';
import { attribute } from '../tag.js';
import { BRUSH_MODES, brushRange, type BrushMode, type BrushRange } from './range.js';

/** `<chart-brush>` where there is no reader: it only greys what lies outside its range. */
export class BrushTag extends BehaviorTag {
  @attribute(keyword(BRUSH_MODES)) mode?: BrushMode;
  @attribute(brushRange) range?: BrushRange;

  override attributeSet(name: string): void {
    const host = this.host as HostTag;
    if ('viewOf' in host) (host.brushes ??= new Set()).add(this);
    else this.write('in', (host as HostTag).localName, () => expected('it in <chart-cartesian>'));
    super.attributeSet(name);
  }
}
