import { cached, lazy } from '../../core/base/cache.js';
import type { Pair } from '../../core/base/geometry.js';
import { Memo } from '../../core/base/memo.js';
import type { Dataset } from '../../core/table/dataset.js';
import { axisSpecsOf } from '../../core/tags/guides/gather.js';
import type { HostTag } from '../../core/tags/hosts/host.js';
import type { Scope } from '../../core/tags/scope.js';
import type { SeriesTag } from '../../core/tags/series/series.js';
import type { Refined } from '../../core/tags/shaping/moments.js';
import type { Connection, Source } from '../engine.js';
import { dropTotal, wholeFigureOf } from '../partial.js';
import { RequestsByChart, type Answer } from '../requests.js';
import { watchView } from '../view.js';
import { datasetOf, fetchMatrix, type Matrix } from './matrix.js';
import { detailOf, overviewOf, secondsOf, type Period } from './periods.js';

/** What one chart asks for, and shows. Times are in seconds. */
interface Reader {
  /** Where its range ends. */
  now: number;
  memo: Memo<Dataset>;
  isWaiting?: boolean;
  scope?: Scope;
  view?: [range: Pair, pixels: number, isAtEnd: boolean];
  detail?: Period;
  /** The last good rows, and the last of their times. */
  rows?: Dataset;
  newest?: number;
}

/** Otherwise a series adds up or fits the rows of many times, and finer steps would change its numbers. */
const drawsEachTime = (series: SeriesTag, scope: Scope): boolean =>
  (series.x ?? series.label ?? 'time') === 'time' &&
  !wholeFigureOf(series, scope) &&
  !('reduce' in series.kind || series.localName === 'chart-waterfall-series') &&
  !axisSpecsOf(series.host as HostTag, scope).some(({ timeUnit }) => timeUnit);

/** Each chart holds the whole range at a coarse step, and what it has in view at a fine one. */
export function connect(source: Source): Connection {
  if (!source.tag.query) throw new Error('<chart-source engine="prometheus"> needs a query.');
  const range = secondsOf(source.tag.range);
  const byChart = new RequestsByChart();
  const readers = new WeakMap<object, Reader>();
  let now = Date.now() / 1000;

  /** Settles the reader's detail, and tells whether that changed. */
  function replan(reader: Reader): boolean {
    const { view, detail, now } = reader;
    if (!view) return false;
    const [[from, to], pixels, isAtEnd] = view;
    const overview = overviewOf(now, range);
    const shown = detailOf(overview, [from, to], pixels, detail);
    // A view of the newest points is about to follow them to the present.
    reader.detail = shown && isAtEnd ? detailOf(overview, [now - to + from, now], pixels, detail) : shown;
    return `${reader.detail}` !== `${detail}`;
  }

  return {
    read(scope) {
      const requests = byChart.of(scope);
      const reader = cached(readers, requests, (): Reader => ({ now, memo: new Memo() }));
      // A chart that still waits goes on with its range, or a slow server would never be heard.
      if (!reader.isWaiting && reader.now !== now) {
        reader.now = now;
        requests.forget();
        replan(reader);
      }
      reader.scope = scope;
      const ask = ([from, to, step]: Period): Answer<Matrix> => {
        const period: Period = [Math.max(from, reader.now - range), Math.min(to, reader.now), step];
        return requests.ask(scope, `${period}`, (signal) =>
          fetchMatrix(source, period, signal).finally(() => signal.aborted || source.changed(true)),
        );
      };
      const overview = ask(overviewOf(reader.now, range));
      const detail = overview.value && reader.detail ? ask(reader.detail) : overview;
      const { value, failure } = detail;
      reader.isWaiting = !value && !failure;
      if (value) {
        reader.rows = reader.memo.get([overview.value, value], (): Refined => {
          // Only series get the detail. It would pull an annotation's mean towards what is in view.
          const even = datasetOf(overview.value!);
          const fine = lazy(() => ({ ...datasetOf(overview.value!, value), even }));
          return {
            ...even,
            drawn(limit, series) {
              const isFiner = value !== overview.value && limit === Infinity;
              if (!isFiner || !drawsEachTime(series as SeriesTag, reader.scope!)) return undefined;
              dropTotal(series!, reader.scope!);
              return fine();
            },
          };
        });
        reader.newest = Math.max(overview.value!.times.at(-1)!, value.times.at(-1) ?? 0);
      }
      // With no series there are no labels, which a filter or `by` would miss.
      const rows = reader.rows?.length ? reader.rows : undefined;
      if (failure && !rows) throw new Error(`Prometheus: ${failure}`);
      if (failure) scope.context.warn(`Prometheus: ${failure} The last good data is shown.`);
      watchView(scope, ({ x }) => {
        if (!x) return;
        const [from, to] = x.range.map((ms) => ms / 1000).sort((a, b) => a - b);
        const pixels = Math.abs(x.pixels[1] - x.pixels[0]) / scope.context.pixelRatio;
        reader.view = [[from, to], pixels, to >= reader.newest! - 0.001];
        if (replan(reader)) scope.wait(requests.pause());
      });
      return rows;
    },
    refresh() {
      now = Date.now() / 1000;
      source.changed();
    },
    stop: () => byChart.stop(),
  };
}
