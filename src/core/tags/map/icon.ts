import type { Pair } from '../../base/geometry.js';
import { axisValue, flag, number, text, word } from '../parsers.js';
import { PartTag } from '../part.js';
import { attribute } from '../tag.js';
import { anchor, iconSize } from './parsers.js';

/** `<map-icon>` */
export class MapIconTag extends PartTag {
  /** The latitude in degrees. */
  @attribute(axisValue) lat?: number | string;
  /** The longitude in degrees. */
  @attribute(axisValue) lon?: number | string;
  /** An image's URL, or `pin`, `circle`, `square`, `triangle`, `diamond` or `cross`. */
  @attribute(word) icon?: string;
  /** Width and height in px, or the longer side alone; by default the image's own. */
  @attribute(iconSize) iconSize?: number[] | number | string;
  /** The point of the image that sits on the coordinate: `0 0` is top left and `1 1` bottom right; or words such as `bottom-left`. */
  @attribute(anchor) anchor?: Pair | string;
  /** Degrees clockwise about the anchor. */
  @attribute(number()) rotation?: number;
  /** Higher ones lie on top; among equals, later ones. */
  @attribute(number()) zIndex?: number;
  /** Text beside the icon. */
  @attribute(text) label?: string;
  /** Text for the icon's tooltip. */
  @attribute(text) tooltip?: string;
  /** A CSS color for a pin or symbol. */
  @attribute(word) color?: string;
  /** Marks the true coordinate with a dot. */
  @attribute(flag) showAnchor?: boolean;

  /** @internal */
  readonly partRole = 'icon';
}
