// The tags are the one record of what is chosen: the pickers read them and edit them.
import type { ParseOptions } from '../../src/core/table/read/options.js';
import { escapeAttribute } from '../escape.js';
import { CHARTS, type Attributes, type Chart, type Kept } from '../../src/suggest/charts.js';
import { parseTags } from './embed.js';
import { HOSTS } from './hosts.js';

const KEPT_ON_HOST = ['heading', 'description', 'legend', 'palette', 'locale', 'currency', 'time-zone'];

export interface Choice {
  /** A key of `CHARTS`; absent when the tags are none of those. */
  kind?: string;
  picks: Record<string, string>;
  kept: Kept;
}

const attributesOf = (element?: Element | null): Attributes =>
  Object.fromEntries(Array.from(element?.attributes ?? [], ({ name, value }) => [name, value || true]));

/** The chart on offer that these tags are nearest to, its columns, and what should outlast a change of chart. */
export function readTags(tags: string): Choice {
  const host = parseTags(tags).querySelector(HOSTS);
  const onHost = attributesOf(host);
  const seriesOf = (chart: Chart): Element | null =>
    host?.matches(chart.host) ? host.querySelector(chart.series) : null;
  const has = (element: Element | null, options: Attributes = {}): boolean =>
    Object.keys(options).every((name) => element?.hasAttribute(name));
  const candidates = Object.keys(CHARTS).filter((key) => seriesOf(CHARTS[key]));
  const kind =
    candidates.findLast(
      (key) => has(host, CHARTS[key].hostOptions) && has(seriesOf(CHARTS[key]), CHARTS[key].options),
    ) ?? candidates[0];
  const pick = ({ attribute }: { attribute: string }): [string, string] => [
    attribute,
    seriesOf(CHARTS[kind])?.getAttribute(attribute) ?? '',
  ];
  return {
    kind,
    picks: kind ? Object.fromEntries(CHARTS[kind].fields.map(pick)) : {},
    kept: {
      host: Object.fromEntries(Object.entries(onHost).filter(([name]) => KEPT_ON_HOST.includes(name))),
      data: attributesOf(host?.querySelector('chart-data:not([src], [data])')),
    },
  };
}

/** What `<chart-data>` and its host say about reading, as options for `parseTable`. */
export function readingOptions({ host, data }: Kept): ParseOptions {
  const text = (value: Attributes[string]): string | undefined =>
    typeof value === 'string' ? value : undefined;
  const headerRow = text(data['header-row']);
  return {
    locale: text(host.locale),
    delimiter: text(data.delimiter),
    decimal: text(data.decimal) as ParseOptions['decimal'],
    dateFormat: text(data['date-format']),
    path: text(data.path),
    headerRow: headerRow ? Number(headerRow) || 0 : undefined,
    missing: text(data.missing),
    table: Number(text(data.table)) || undefined,
    transpose: !!data.transpose && data.transpose !== 'false',
  };
}

/** Sets or removes an attribute of the first such tag, and leaves the rest of the text as it was typed. */
export function withAttribute(tags: string, tag: string, name: string, value: string): string {
  const start = new RegExp(`(<${tag})(?![\\w-])((?:"[^"]*"|'[^']*'|[^>"'])*?)(?=/?>)`, 'i');
  const attribute = /\s+([^\s=]+)(?:\s*=\s*(?:"[^"]*"|'[^']*'|\S*))?/g;
  return tags.replace(start, (_, open: string, attributes: string) => {
    let pending = value ? ` ${name}="${escapeAttribute(value)}"` : '';
    const changed = attributes.replace(attribute, (whole, found: string) => {
      if (found.toLowerCase() !== name) return whole;
      [whole, pending] = [pending, ''];
      return whole;
    });
    return open + changed + pending;
  });
}
