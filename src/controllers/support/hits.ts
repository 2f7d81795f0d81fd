import { groupBy } from '../../core/base/cache.js';
import type { FormatSettings } from '../../core/base/context.js';
import { loadedFormats } from '../../core/base/format/loaded.js';
import { pathKeys, tokenText, type Tokens } from '../../core/base/format/tokens.js';
import type { Reporter } from '../../core/base/problem.js';
import { readPath } from '../../core/table/fields.js';
import { emphasize, spotOf, type Spot } from '../../core/visual/emphasis.js';
import type { Caption, Hit, Lane } from '../../core/visual/figure.js';
import type { PointHost } from '../host.js';
import { kitHostOf, localeOf } from './kit-host.js';

/** How far from a point a mouse, and a finger or pen, may be to pick it, in px. */
export const reachOf = (isMouse: unknown): number => (isMouse ? 8 : 16);

export const contextOf = (host: PointHost): FormatSettings & Reporter =>
  kitHostOf(host)?.pipeline.context ?? { locale: localeOf(host), error: console.error, warn: console.warn };

/** Gives the hits of a user's own element the form of our series, so that controllers know only one. */
export function plainLane(host: PointHost, hits: readonly Hit[]): Lane {
  const tokens =
    (position: number): Tokens =>
    (name, field) => {
      const { series, x, y, z, datum } = hits[position];
      const cell = field && readPath(datum, pathKeys(field));
      const names = ['X', 'XCAT', 'Y', 'Z', 'SERIESLABEL', 'DATAITEM'];
      return { value: [x, x, y, z, series, cell][names.indexOf(name)] };
    };
  return {
    name: hits[0].series,
    element: hits[0].element,
    length: hits.length,
    hitAt: (position) => hits[position],
    positionOf: (index) => hits.findIndex((hit) => hit.index === index),
    locate: (position) => host.toPixel?.(hits[position]) ?? host.plotRect,
    tokens,
    caption(position) {
      const [title, value] = ['X', 'Y'].map((name) => tokenText(tokens(position)(name), contextOf(host)));
      return { title, value };
    },
    emphasize: () => [],
  };
}

export const lanesOf = (host: PointHost): Lane[] =>
  kitHostOf(host)?.figure.lanes ??
  [...groupBy(host.hits ?? [], (hit) => hit.series).values()].map((hits) => plainLane(host, hits));

export function findSpot(host: PointHost, hit: Hit): Spot | undefined {
  const chart = kitHostOf(host);
  return chart ? spotOf(chart.figure, hit) : { lane: plainLane(host, [hit]), position: 0 };
}

export const isSameSeries = (a: Hit, b: Hit): boolean =>
  a.series === b.series && (a.element === b.element || !a.element || !b.element);

export const isSamePoint = (a: Hit, b: Hit): boolean =>
  a.index === b.index && `${a.facet}` === `${b.facet}` && isSameSeries(a, b);

/** Marks a point as hovered on behalf of `owner`, or with none takes the mark away. */
export function mark(host: PointHost, owner: unknown, hit?: Hit): void {
  const chart = kitHostOf(host);
  if (chart) chart.setOverlay(owner, hit && ((figure) => emphasize(figure, hit)));
  else host.highlight?.(hit ?? null);
}

/** A series' name, unless it was made up, as "Series 1" is, and tells it from no other. */
export function nameOf(host: PointHost, { name, title, element, columns }: Lane): string {
  if (title) return title;
  const isAlone = (host as { isMap?: boolean }).isMap || kitHostOf(host)?.figure.lanes.length === 1;
  // Not the closing price, which names candles but is not all that they show.
  const isFromData = columns?.by || [columns?.y, columns?.z].some((column) => column?.name === name);
  return !isAlone || isFromData || (element as { name?: string }).name ? name : '';
}

/** A point's text. The series' own format outranks `format`; `between` stands in for its tokens. */
export function describe(
  host: PointHost,
  { lane, position }: Spot,
  format?: string,
  between?: Tokens,
): Caption & { isWhole?: boolean } {
  const caption = lane.caption(position, between);
  const context = contextOf(host);
  const source = lane.format ?? format;
  if (!source || !loadedFormats.compile) return caption;
  const tokens = between ?? lane.tokens(position);
  const subject = lane.subjectOf?.(source) ?? (lane.hitAt(position)?.z === undefined ? 'Y' : 'Z');
  // A format with tokens is the whole text; one without only says how to write the value.
  const isWhole = /#[A-Z]|(^|[^0#.,])#%/.test(source);
  return { ...caption, value: loadedFormats.compile(source, context, subject)(tokens), isWhole };
}
