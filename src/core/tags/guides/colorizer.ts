import { flag, keyword, text } from '../parsers.js';
import { PartTag } from '../part.js';
import { attribute } from '../tag.js';

/** `<chart-colorizer>` */
export class ColorizerTag extends PartTag {
  /** Colours with their offsets 0–1, as in `navy 0, gold 0.5, firebrick 1`. */
  @attribute(text) stops?: string;
  /** The offsets are data values. */
  @attribute(flag, false) absolute!: boolean;
  /** On a surface: the field that holds each row's own colour. */
  @attribute(text) field?: string;
  /** On a surface: whether rows' colours blend, or each fills a tile round its point. */
  @attribute(keyword(['blend', 'tiles']), 'blend') mode!: 'blend' | 'tiles';

  /** @internal */
  readonly partRole = 'colorizer';
}
