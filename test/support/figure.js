import { CartesianFigure } from '../../src/core/charts/cartesian/figure.ts';
import { datasetOfValues } from '../../src/core/table/read/from-values.ts';
import { parseDataset } from '../../src/core/table/read/parse-dataset.ts';
import { lineMark } from '../../src/core/charts/plane/marks/line.ts';
import { buildPlane } from '../../src/core/charts/plane/build.ts';
import { bindSeries } from '../../src/core/visual/series/bind.ts';
import { asTags, fakeContext } from './context.js';

/** A cartesian chart laid out in Node. Each series is a spec with `data`; by default a line. */
export function figureOf(
  series,
  {
    x,
    y,
    axes: others = [],
    view = {},
    width = 600,
    height = 360,
    horizontal = false,
    heightIsSet = true,
    ...settings
  } = {},
) {
  const context = fakeContext(settings);
  const specs = [series].flat().map(({ data, ...spec }) => ({
    kind: lineMark,
    tag: 'series',
    dataset: data && (typeof data === 'string' ? parseDataset(data) : datasetOfValues(data)),
    ...spec,
  }));
  const axes = [{ direction: 'x', ...x }, { direction: 'y', ...y }, ...others];
  const model = buildPlane(bindSeries(specs, context), asTags(axes), context);
  const windows = { x: view.x && { values: view.x }, y: view.y && { values: view.y } };
  return new CartesianFigure(
    { model, area: { x: 0, y: 0, width, height }, horizontal, windows, heightIsSet },
    [],
    context,
  );
}

export const tickLabels = (figure, direction) =>
  figure.axis(direction).fitted.labels.map(({ text }) => text.replace(/\s/g, ' '));

export const hitsOf = (lane) => Array.from({ length: lane.length }, (_, position) => lane.hitAt(position));
