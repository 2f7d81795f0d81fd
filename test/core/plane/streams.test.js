import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Extremes } from '../../../src/core/base/numbers/extremes.ts';
import { splitRows } from '../../../src/core/visual/series/rows.ts';
import { seededRandom } from '../../support/context.js';
import { tidy } from '../../support/summaries.js';
import { CASES, figureOf, rowAt, streamOf } from './streams.js';

const listed = (values) => Array.from(values ?? [], tidy).join();

/** The points, with what the summaries that drawing relies on say of them. */
function pointsOf({ x, y, base }) {
  const extremes = new Extremes(y);
  const ranges = [];
  for (let from = 0; from < y.length; from += 37) {
    extremes.scan(from, Math.min(y.length, from + 300));
    ranges.push(extremes.min, extremes.max, Math.min(y.length, extremes.gapAfter(from)));
  }
  return [x, y, base ?? y.map(() => 0), ranges].map(listed);
}

function shownBy(figure, rows) {
  const series = figure.model.tracks.map((track, at) => {
    const ends = [0, track.x.length >> 1, track.x.length - 1];
    const hits = ends.map((position) => {
      const hit = figure.lanes[at].hitAt(position);
      if (hit) assert.equal(hit.datum, rows[hit.index]);
      if (hit) assert.equal(figure.lanes[at].positionOf(hit.index), position);
      return hit && [hit.x, tidy(hit.y), hit.datum.i, listed(track.stack?.(position))];
    });
    return [track.series.name, [pointsOf(track), pointsOf(track.outline ?? track), hits, listed(track.band)]];
  });
  return [Object.fromEntries(series), listed(Object.values(figure.view()).flat())];
}

for (const [name, [spec, settings]] of Object.entries(CASES)) {
  test(`a stream of ${name} shows what a fresh chart would`, () => {
    const random = seededRandom(7);
    const value = () => (random() < 0.03 ? null : Math.round(random() ** 9 * 900 + random() * 30) - 2);
    for (const limit of [Infinity, 90, 900]) {
      const rows = Array.from({ length: limit === 900 ? 800 : 20 }, (_, i) => rowAt(i, value()));
      const { dataset, append } = streamOf(rows, limit);
      // Series stack in the order that they first came, which a fresh chart of the last rows cannot know.
      const names = spec.by ? [...new Set(rows.map((row) => row[spec.by]))] : [];
      for (let round = 0; round < 40; round++) {
        const added = Array.from({ length: Math.ceil(random() ** 4 * 120) }, (_, i) =>
          rowAt(rows.length + i, value()),
        );
        rows.push(...added);
        append(added);
        if (random() < 0.2) continue;
        const kept = rows.slice(-limit);
        const fresh = streamOf(
          [...names.map((key) => ({ ...kept[0], [spec.by]: key }))].concat(kept),
          Infinity,
        );
        if (spec.by) splitRows(fresh.dataset, fresh.dataset.column(spec.by));
        fresh.dataset.limit = kept.length;
        assert.deepEqual(
          shownBy(figureOf({ ...spec, y: 'y', dataset }, settings), rows),
          shownBy(figureOf({ ...spec, y: 'y', dataset: fresh.dataset }, settings), [...names, ...kept]),
          `round ${round} of ${limit}`,
        );
      }
    }
  });
}

test('tags that stream at their own rates stack as fresh ones do', () => {
  const random = seededRandom(8);
  for (const x of [undefined, 'i', 'pair', 'unique', 'time']) {
    for (const limit of [Infinity, 150]) {
      const lists = [0, 1, 2].map(() => [rowAt(0, 1)]);
      const streams = lists.map((rows) => streamOf(rows, limit));
      const figure = (datasets) =>
        figureOf(
          datasets.map(({ dataset }, at) => ({
            dataset,
            x,
            y: 'y',
            name: `s${at}`,
            combine: 'stack',
            aggregate: 'sum',
          })),
          { x: { timeUnit: x === 'time' ? 'minute' : undefined } },
        );
      for (let round = 0; round < 70; round++) {
        const at = Math.floor(random() * 3);
        for (let count = random() * 20; count > 0; count--) {
          lists[at].push(
            rowAt(lists[at].at(-1).i + Math.ceil(random() * 1.3), Math.round(random() * 20) - 4),
          );
          streams[at].append(lists[at].at(-1));
        }
        const [streamed, fresh] = [streams, lists.map((rows) => streamOf(rows, limit))].map((all) =>
          figure(all).model.tracks.map((track) => [pointsOf(track), pointsOf(track.outline ?? track)]),
        );
        assert.deepEqual(streamed, fresh, `${x}, round ${round} of ${limit}`);
      }
    }
  }
});
