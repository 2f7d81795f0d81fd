import { cached } from '../../core/base/cache.js';
import { enforceLimit, MAX_SERIES } from '../../core/base/limits.js';
import { quote } from '../../core/base/problem.js';
import { createDataset, type Dataset } from '../../core/table/dataset.js';
import { range } from '../../core/table/read/grid.js';
import type { Source } from '../engine.js';
import { readReply } from '../reply.js';
import type { Period } from './periods.js';

type Labels = Record<string, string>;

/** The answer to a range query. */
export interface Matrix {
  /** The seconds at which the query was worked out. */
  times: number[];
  result: { metric: Labels; values?: [time: number, value: string][]; histograms?: unknown }[];
  warnings: string[];
}

export async function fetchMatrix(
  source: Source,
  [from, to, step]: Period,
  signal: AbortSignal,
): Promise<Matrix> {
  // On multiples of the step, points keep their times and values as the range slides.
  const times = range(Math.floor(to / step) + 1, Math.ceil(from / step)).map((count) => count * step);
  if (!times.length) return { times, result: [], warnings: [] };
  const url = new URL(source.url);
  url.pathname = url.pathname.replace(/(\/api\/v1(\/query_range)?)?\/?$/, '/api/v1/query_range');
  const query = source.tag.query!.replace(/\$__interval\b/g, `${step}s`);
  for (const [name, value] of Object.entries({ query, start: times[0], end: times.at(-1), step }))
    url.searchParams.set(name, `${value}`);
  const { status, text, isCut } = await readReply(source, url, { signal });
  let reply;
  try {
    reply = JSON.parse(text);
  } catch {
    // A proxy's page, or half a reply.
  }
  const result = reply?.data?.result;
  if (!Array.isArray(result))
    throw new Error(
      isCut
        ? 'The reply broke off.'
        : reply?.error
          ? `${reply.error}.`
          : `HTTP ${status}, ${quote(text.trim())}.`,
    );
  enforceLimit(result.length, MAX_SERIES, 'series');
  return { times, result, warnings: reply.warnings ?? [] };
}

/** As Prometheus writes it: `up{job="api"}`. */
const nameOf = ({ __name__ = '', ...labels }: Labels): string =>
  `${__name__}{${Object.entries(labels)
    .map(([name, value]) => `${name}=${JSON.stringify(value)}`)
    .join(', ')}}`;

/**
 * A row for each series at each step, so that a step with no value is a gap. The detail's steps take the place of
 * the overview's among them.
 */
export function datasetOf(overview: Matrix, detail = overview): Dataset {
  const times = [
    ...overview.times.filter((time) => !(time >= detail.times[0] && time <= detail.times.at(-1)!)),
    ...detail.times,
  ].sort((a, b) => a - b);
  const places = new Map(times.map((time, place) => [time, place]));
  const warnings = new Set([...overview.warnings, ...detail.warnings]);
  const byName = new Map<string, { labels: Labels; cells: Float64Array }>();
  for (const matrix of new Set([overview, detail])) {
    const own = new Set(matrix.times);
    if (matrix !== detail) for (const time of detail.times) own.delete(time);
    for (const { metric, values = [], histograms } of matrix.result) {
      const series = nameOf(metric);
      const { cells } = cached(byName, series, () => ({
        labels: { series, ...metric },
        cells: new Float64Array(times.length).fill(NaN),
      }));
      if (histograms || values.some(([, value]) => value.endsWith('Inf')))
        warnings.add('Infinite values and native histograms are left as gaps.');
      for (const [time, value] of values) if (own.has(time)) cells[places.get(time) ?? -1] = +value;
    }
  }
  const all = [...byName.values()];
  const labels = [...new Set(all.flatMap((series) => Object.keys(series.labels)))];
  const names = ['time', 'value', ...labels.map((name) => name.replace(/^(time|value)$/, 'label_$1'))];
  const length = all.length * times.length;
  return createDataset({
    length,
    names,
    warnings: [...warnings],
    columnAt(index) {
      const name = names[index];
      if (index > 1) {
        const values = all.flatMap((series) => times.map(() => series.labels[labels[index - 2]] ?? ''));
        return { name, type: 'text', values };
      }
      const values = new Float64Array(length);
      all.forEach(({ cells }, at) =>
        values.set(index ? cells : times.map((time) => time * 1000), at * times.length),
      );
      return index ? { name, type: 'number', values } : { name, type: 'time', zoned: true, values };
    },
  });
}
