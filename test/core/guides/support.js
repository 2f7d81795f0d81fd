import { createChart } from '../../../src/core/index.ts';

export const tag = (name, attributes = {}) => ({ tag: `chart-${name}`, ...attributes });

export const chartOf = (host, attributes, ...children) =>
  createChart({ ...tag(host, attributes), children }, { width: 600, height: 400 });

export const labelsOf = (chart, part) =>
  chart.figure.scene().labels.filter((label) => label.part.split(' ').includes(part));

export const textsOf = (chart, part) => labelsOf(chart, part).map(({ text }) => text.replace(/\s/g, ' '));

export const messagesOf = (chart) => chart.problems.map(({ message }) => message);

/** The shapes of a scene, out of their groups. */
export const flatShapes = (shapes) =>
  shapes.flatMap((shape) => (shape.kind === 'group' ? flatShapes(shape.shapes) : shape));

/** The corners of a path, as [x, y]. */
export function cornersOf({ path }) {
  const corners = [];
  const add = (...at) => corners.push(at.slice(-2));
  path.replay({ moveTo: add, lineTo: add, bezierCurveTo: add, closePath() {} });
  return corners;
}

/** The boxes that are filled with a colour, as { x, y, width, height }. */
export const boxesOf = (scene, fill) =>
  flatShapes(scene.shapes)
    .filter((shape) => shape.kind === 'rects' && shape.fill === fill)
    .flatMap(({ rects, opacity }) =>
      Array.from({ length: rects.length / 4 }, (_, at) => {
        const [x, y, width, height] = rects.slice(4 * at);
        return { x, y, width, height, opacity };
      }),
    );
