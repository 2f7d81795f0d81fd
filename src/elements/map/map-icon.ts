import type { Pair } from '../../core/geometry.js';
import { attribute, type Parser } from '../base/attribute.js';
import { axisValue, expected, flag, number, numbers, pair, text, word } from '../base/parsers.js';
import { ChartPart } from '../base/part.js';

export const iconSize: Parser<number[]> = (given) => {
  const sides = numbers(1, 2048)(given);
  return !sides || sides.length < 3 ? sides : expected('a width and a height in px, such as "32 48"');
};

export const anchor: Parser<Pair> = (given) => {
  if (typeof given !== 'string' || !/^\s*[a-z]/i.test(given)) return pair(-10, 10)(given);
  const point: Pair = [0.5, 0.5];
  for (const side of given
    .trim()
    .toLowerCase()
    .split(/[\s,-]+/)) {
    const at = ['left', 'right', 'top', 'bottom'].indexOf(side);
    if (at >= 0) point[at >> 1] = at & 1;
    else if (side !== 'center')
      expected('two shares of the image such as "0.5 1", or words such as "bottom-left" or "center"');
  }
  return point;
};

/**
 * One icon of a `<map-icon-layer>`. What it leaves out of its look comes from the layer.
 *
 * @tag map-icon
 */
export class MapIcon extends ChartPart {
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
  /** A CSS colour for a pin or symbol. */
  @attribute(word) color?: string;
  /** Marks the true coordinate with a dot. */
  @attribute(flag) showAnchor?: boolean;

  /** @internal */
  readonly partRole = 'icon';
}
