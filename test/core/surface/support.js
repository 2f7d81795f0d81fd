import { datasetOfValues } from '../../../src/core/table/read/from-values.ts';
import { parseDataset } from '../../../src/core/table/read/parse-dataset.ts';
import { DEFAULT_VIEW } from '../../../src/core/charts/surface/camera.ts';
import { SurfaceFigure } from '../../../src/core/charts/surface/figure.ts';
import { buildSurface } from '../../../src/core/charts/surface/model.ts';
import { asTags, fakeContext } from '../../support/context.js';

export const AREA = { x: 0, y: 0, width: 600, height: 400 };

export const matrix = (rows, columns, heightAt) =>
  Array.from({ length: rows }, (_, y) => Array.from({ length: columns }, (_, x) => heightAt(x, y)));

export const gridRows = (xs, ys, heightAt = (x, y) => x + y) =>
  ys.flatMap((y) => xs.map((x) => ({ x, y, z: heightAt(x, y) })));

/** A chart of one series. What is not `axes`, `view` or `area` goes to the series. */
export function surface(data, { axes = [], view, area = AREA, ...spec } = {}) {
  const context = fakeContext();
  const dataset = typeof data === 'string' ? parseDataset(data) : datasetOfValues(data);
  const kind = { space: 'surface', measures: ['z'], swatch: 'box' };
  const series = { kind, element: {}, tag: 'chart-surface-series', dataset, ...spec };
  const model = buildSurface([series], asTags(axes), [1, 1, 0.6], context);
  const figure = new SurfaceFigure(model, { ...DEFAULT_VIEW, ...view }, area, context, () => {});
  const [sheet] = model.sheets;
  const [lane] = figure.lanes;
  const points = () =>
    Array.from({ length: lane.length }, (_, at) => lane.hitAt(at)).map((hit) => hit && [hit.x, hit.y, hit.z]);
  return { ...context, context, model, figure, sheet, lane, points, triangles: sheet?.mesh.triangles };
}

/** The area that triangles cover in the plane of the first two coordinates. */
export function areaOf(positions, triangles) {
  let sum = 0;
  for (let i = 0; i < triangles.length; i += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) => positions.subarray(3 * triangles[i + corner]));
    sum += Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
  }
  return sum;
}
