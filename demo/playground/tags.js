// The tags are the one record of what is chosen: the pickers read them and edit them.
import { escapeAttribute } from '../escape.js';
import { CHARTS } from './charts.js';
import { parseTags } from './embed.js';
import { HOSTS } from './hosts.js';

const KEPT_ON_HOST = ['heading', 'description', 'legend', 'palette', 'locale', 'currency', 'time-zone'];

const attributesOf = (element) =>
  Object.fromEntries(Array.from(element?.attributes ?? [], ({ name, value }) => [name, value || true]));

/** The chart on offer that these tags are nearest to, its columns, and what should outlast a change of chart. */
export function readTags(tags) {
  const host = parseTags(tags).querySelector(HOSTS);
  const onHost = attributesOf(host);
  const seriesOf = (chart) => host?.matches(chart.host) && host.querySelector(chart.series);
  const has = (element, options = {}) => Object.keys(options).every((name) => element.hasAttribute(name));
  const candidates = Object.keys(CHARTS).filter((key) => seriesOf(CHARTS[key]));
  const kind =
    candidates.findLast(
      (key) => has(host, CHARTS[key].hostOptions) && has(seriesOf(CHARTS[key]), CHARTS[key].options),
    ) ?? candidates[0];
  const pick = ({ attribute }) => [attribute, seriesOf(CHARTS[kind]).getAttribute(attribute) ?? ''];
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
export function readingOptions({ host, data }) {
  const text = (value) => (typeof value === 'string' ? value : undefined);
  const headerRow = text(data['header-row']);
  return {
    locale: text(host.locale),
    delimiter: text(data.delimiter),
    decimal: text(data.decimal),
    dateFormat: text(data['date-format']),
    path: text(data.path),
    headerRow: headerRow && (Number(headerRow) || 0),
    transpose: !!data.transpose && data.transpose !== 'false',
  };
}

/** Sets or removes an attribute of the first such tag, and leaves the rest of the text as it was typed. */
export function withAttribute(tags, tag, name, value) {
  const start = new RegExp(`(<${tag})(?![\\w-])((?:"[^"]*"|'[^']*'|[^>"'])*?)(?=/?>)`, 'i');
  const attribute = /\s+([^\s=]+)(?:\s*=\s*(?:"[^"]*"|'[^']*'|\S*))?/g;
  return tags.replace(start, (_, open, attributes) => {
    let pending = value ? ` ${name}="${escapeAttribute(value)}"` : '';
    const changed = attributes.replace(attribute, (whole, found) => {
      if (found.toLowerCase() !== name) return whole;
      [whole, pending] = [pending, ''];
      return whole;
    });
    return open + changed + pending;
  });
}
