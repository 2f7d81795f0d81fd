// Draws markup in Node, as tagchart/server does, and keeps hold of the chart.
import assert from 'node:assert/strict';
import { draw } from '../../src/server/draw.ts';
import { Site } from '../../src/server/site.ts';

/** Gives the host, with the SQL that was sent and the bytes that came back. Rejects with the chart's errors. */
export async function chartOf(markup, options = {}) {
  const sent = [];
  const warnings = [];
  let bytes = 0;
  const counted = async (url, init) => {
    sent.push(init.body);
    const reply = await fetch(url, init);
    bytes += (await reply.clone().arrayBuffer()).byteLength;
    return reply;
  };
  const all = {
    width: 640,
    height: 360,
    fetch: counted,
    onWarning: (text) => warnings.push(text),
    ...options,
  };
  const site = new Site(markup, all);
  const { host, svg } = await draw(site, site.treeOf(site.hosts.at(-1)), 'svg', all);
  return { host, svg, sent, warnings, bytes };
}

export const attribute = (text) => `"${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;

export const sourceOf = ({ url }, table, more = '') =>
  `<chart-source engine="clickhouse" url="${url}" user="reader" table=${attribute(table)} ${more}></chart-source>`;

/** Every point of a chart, as its hit has it, in the order of drawing. */
export const pointsOf = ({ host }) =>
  host.figure.lanes.flatMap((lane) =>
    Array.from({ length: lane.length }, (_, at) => lane.hitAt(at))
      .filter(Boolean)
      .map(({ facet, series, x, y, z, x2, y2, stats }) => ({ facet, series, x, y, z, x2, y2, stats })),
  );

/** Sums are added in another order on a server, so their last digits differ. */
export function assertClose(actual, expected, what) {
  if (typeof expected === 'number' && Math.abs(actual - expected) <= 1e-12 + 1e-11 * Math.abs(expected))
    return;
  if (!expected || typeof expected !== 'object')
    return assert.equal(actual, expected, `${what}: ${actual}, not ${expected}`);
  assert.deepEqual(
    Object.keys(actual).length,
    Object.keys(expected).length,
    `${what}: ${Object.keys(actual).length} parts, not ${Object.keys(expected).length}`,
  );
  for (const key of Object.keys(expected)) assertClose(actual[key], expected[key], `${what}.${key}`);
}
