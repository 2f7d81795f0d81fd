import { CLASS_METHODS, type ClassMethod } from '../../visual/color/classes.js';
import type { ColorizerSpec } from '../../visual/color/gradient.js';
import { refine } from '../../visual/color/refine.js';
import { SCHEME_NAMES, schemeStops, type SchemeName } from '../../visual/color/schemes.js';
import { parseStops } from '../../visual/color/stops.js';
import { expected, flag, keyword, number, numbers, text } from '../parsers.js';
import { PartTag } from '../part.js';
import { attribute, type Parser } from '../tag.js';

const MAX_CLASSES = 12;

const classCount: Parser<number> = (given) => {
  const count = number(2, MAX_CLASSES)(given);
  return count! % 1 ? expected('a whole number') : count;
};

const rising: Parser<number[]> = (given) => {
  const list = numbers()(given);
  return !list || (list.length && list.length < 20 && !list.some((value, at) => value <= list[at - 1]))
    ? list
    : expected('up to 19 rising numbers, such as "10 20 50"');
};

/** `<chart-colorizer>` */
export class ColorizerTag extends PartTag {
  /** Colors with their offsets 0–1, as in `navy 0, gold 0.5, firebrick 1`. They win over `scheme`. */
  @attribute(text) stops?: string;
  /** The offsets are data values. */
  @attribute(flag, false) absolute!: boolean;
  /** A named run of colors, from low to high. With `center` the default is `red-blue`. */
  @attribute(keyword(SCHEME_NAMES)) scheme?: SchemeName;
  /** Runs the colors from high to low. */
  @attribute(flag, false) reverse!: boolean;
  /** The value that gets the middle color. Values as far above and below it are as strong. */
  @attribute(number()) center?: number;
  /** How many steps of color there are, in place of a gradient. */
  @attribute(classCount) classes?: number;
  /** How values are put into classes: by `equal` intervals (the default), equal counts, or natural breaks. */
  @attribute(keyword(CLASS_METHODS)) method?: ClassMethod;
  /** The values at which each next class starts, as in `10 20 50`. They win over `classes`. */
  @attribute(rising) breaks?: number[] | string;
  /** The format of the legend's numbers, such as `P0` or `#Z °C`. */
  @attribute(text) format?: string;
  /** On a surface: the field that holds each row's own color. */
  @attribute(text) field?: string;
  /** On a surface: whether rows' colors blend, or each fills a tile round its point. */
  @attribute(keyword(['blend', 'tiles']), 'blend') mode!: 'blend' | 'tiles';

  /** @internal */
  readonly partRole = 'colorizer';

  /** Its settings as they are now, with the code that they call for. @internal */
  spec(): ColorizerSpec {
    const { stops, field, mode, reverse, center, classes, method, format } = this;
    const scheme = this.scheme ?? (center === undefined ? undefined : 'red-blue');
    const isAbsolute = this.absolute && !!stops;
    const given = { isAbsolute, reverse, center, classes, method, format, breaks: this.breaks as number[] };
    return {
      stops: stops ?? (scheme && schemeStops(scheme)),
      parseStops,
      absolute: isAbsolute,
      field,
      mode,
      refine: (plain, values) => refine(given, plain, values),
    };
  }
}
