import { Memo } from '../../base/memo.js';
import { attempt } from '../../base/problem.js';
import type { Dataset } from '../../table/dataset.js';
import { Appended, Stream } from '../../table/stream.js';
import {
  AGGREGATES,
  LABEL_POINTS,
  LABEL_POSITIONS,
  type Aggregate,
  type LabelPoint,
  type LabelPosition,
  type PointStyle,
  type SeriesKind,
  type SeriesSpec,
} from '../../visual/series/spec.js';
import { DataPartTag } from '../data/data-part.js';
import type { ChartDataInput, DataSource } from '../data/source.js';
import type { ColorizerTag } from '../guides/colorizer.js';
import { anything, callback, flag, keyword, keywords, number, text, word } from '../parsers.js';
import type { PartHost } from '../part.js';
import type { Scope } from '../scope.js';
import type { Refined } from '../shaping/moments.js';
import { attribute, settingsOf, type Parser } from '../tag.js';

const bin: Parser<string> = (given) => (flag(given) ? (given !== true && word(given)) || 'auto' : undefined);

/** What every series tag shares: its data, the fields it reads, its name and its colour. */
export abstract class SeriesTag extends DataPartTag {
  /** The field for x: the category or domain. */
  @attribute(text) x?: string;
  /** The field for y. Several, separated by commas, make one series each. */
  @attribute(text) y?: string;
  /** The field for each point's name; it stands in for x when that is unbound. */
  @attribute(text) label?: string;
  /** The field for each point's value; it stands in for y when that is unbound. */
  @attribute(text) value?: string;
  /** The field for each point's tooltip text. */
  @attribute(text) tooltip?: string;
  /** The field for each point's name in a legend. */
  @attribute(text) legendLabel?: string;
  /** The field that colors each point: CSS colors as they are, other text by palette, numbers by gradient. */
  @attribute(text) colorBy?: string;
  /** The field for each point's link, which a click or Enter opens. Only http and https links are used. */
  @attribute(text) hrefBy?: string;
  /** The field that splits the rows into one series for each of its values. */
  @attribute(text) by?: string;
  /** The values themselves, separated by spaces or commas. */
  @attribute(anything) values?: string | ArrayLike<number | null>;
  /** The categories that go with `values`, separated by commas. */
  @attribute(anything) categories?: string | ArrayLike<unknown>;
  /** The series' name; by default its `by` value, else its y column. */
  @attribute(text) name?: string;
  /** A CSS color; by default the next of the palette. */
  @attribute(word) color?: string;
  /** The color of filled shapes, or `none`. */
  @attribute(word) fill?: string;
  /** The color of lines and outlines, or `none`. */
  @attribute(word) stroke?: string;
  /** The width of lines and outlines in px. */
  @attribute(number(0, 200)) strokeWidth?: number;
  /** From 0 to 1. On an area it applies to the fill. */
  @attribute(number(0, 1)) opacity?: number;
  /** `false` hides the series, as its legend item does. */
  @attribute(flag, true) visible!: boolean;
  /** How rows that share an x merge; `none` keeps them apart. Bars and pies sum, and lines over categories take the mean. */
  @attribute(keyword(AGGREGATES)) aggregate?: Aggregate;
  /** Puts x in bins of a width such as `5` or `1 month`; alone, in about 20. With no y, rows are counted. */
  @attribute(bin) xBin?: string | number | boolean;
  /** Puts y in bins, on a scatter, a heat map or a surface. Rows then merge by cell. */
  @attribute(bin) yBin?: string | number | boolean;
  /** Orders the categories or slices: `desc` or `asc` by value, `x` by name, or by a field or formula. The last two take `desc`. */
  @attribute(word) sort?: string;
  /** How many of the first categories or slices to keep. */
  @attribute(number(1)) limit?: number;
  /** How many of the largest series that `by` makes to keep. */
  @attribute(number(1)) byLimit?: number;
  /** The name under which the rows beyond `limit` or `by-limit` are merged. Without it they are left out. */
  @attribute(word) other?: string;
  /** A format expression that labels each point. */
  @attribute(text) labelFormat?: string;
  /** Which points have a label: `all`, or any of `first`, `last`, `min` and `max`. */
  @attribute(keywords(LABEL_POINTS)) labelPoints?: LabelPoint[];
  /** Where labels go: `inside` or `outside` the end of a bar, a bubble or a slice, or at its `center`. */
  @attribute(keyword(LABEL_POSITIONS)) labelPosition?: LabelPosition;
  /** A format expression for the point's tooltip. */
  @attribute(text) tooltipFormat?: string;
  /** The most rows to keep; the oldest are dropped. */
  @attribute(number(1)) maxPoints?: number;
  /** Picks the color, size and shape of each point from its row. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- rows are the user's own type
  @attribute(callback) pointStyle?: (datum: any) => PointStyle | null | undefined;

  /** @internal */
  readonly partRole = 'series';
  /** @internal */
  override readonly ownedRoles = ['data', 'table', 'point', 'colorizer', 'step'];
  /** @internal */
  abstract readonly kind: SeriesKind;

  readonly #toggled = new Set<string>();
  readonly #stream = new Memo<Dataset>();
  #appended?: Appended;
  #locale?: string;
  /** The source whose data the series shows, its own or its host's, and the version it had then. */
  #followed?: [DataSource, version: number];

  /** Adds rows, in any form that `data` takes, or one row. It takes time in proportion to the rows added. */
  appendData(rows: ChartDataInput | Record<string, unknown>): void {
    if (rows == null) return;
    this.#dropStaleRows();
    const reading = { fields: [this.x, this.y, this.value], locale: this.#locale };
    (this.#appended ??= new Appended()).add(rows, this.maxPoints, reading);
    this.attributeSet('appendData');
  }

  /** Shows or hides the tag's series, or one of several by its key. @internal */
  toggle(key?: string): void {
    if (key === undefined) this.visible = !this.visible;
    else if (!this.#toggled.delete(key)) this.#toggled.add(key);
    this.attributeSet('');
  }

  /** @internal */
  override attributeSet(name: string): void {
    const { version } = this.source;
    if (name === 'visible') this.#toggled.clear();
    super.attributeSet(name);
    if (this.source.version !== version) this.#forgetRows();
  }

  /** The tag as plain data, before it is shaped. `shared` gives the host's data, which is loaded only if a series needs it. @internal */
  spec(scope: Scope, shared: () => Dataset | undefined): SeriesSpec {
    const own = this.source.readRaw(scope);
    this.#dropStaleRows();
    const { source } =
      own !== undefined || !this.host ? this : (this.host as PartHost & { source: DataSource });
    this.#followed = [source, source.version];
    const base = own === undefined ? shared() : (own ?? undefined);
    const appended = this.#appended;
    const limit = Math.floor(this.maxPoints ?? Infinity);
    const dataset =
      (!appended && (base as Refined | undefined)?.drawn?.(limit, this)) ||
      (appended || limit < (base?.length ?? 0)
        ? attempt(scope.context, () =>
            this.#stream.get(
              [base, appended, limit, scope.generation],
              () => new Stream(base, appended ?? new Appended(), limit),
            ),
          )
        : base);
    this.#locale = scope.context.locale;
    const [colorizer] = scope.parts<ColorizerTag>(this, 'colorizer');
    return {
      ...(settingsOf<SeriesTag>(this) as Partial<SeriesSpec>),
      kind: this.kind,
      element: this.element,
      tag: this.localName,
      dataset,
      stages: source === this.source ? source.stages : [...source.stages, ...this.source.stages],
      toggled: this.#toggled,
      colorizer: colorizer?.spec(),
    };
  }

  /** Appended rows continue the data they were added to, and end with it. */
  #dropStaleRows(): void {
    const [source, version] = this.#followed ?? [];
    if (source?.version !== version) this.#forgetRows();
  }

  #forgetRows(): void {
    this.#appended = this.#followed = undefined;
  }
}
