import { createChart, formatValue, parseTable } from 'tagchart/core';

export const length: number = parseTable('a,b\n1,2').length;
export const text: string = formatValue(1234.5, 'C2', { locale: 'en-US' });

const chart = createChart(
  { tag: 'chart-cartesian', data: 'a,b\n1,2', children: [{ tag: 'chart-line-series', x: 'a', y: 'b' }] },
  { width: 600, height: 300 },
);
export const picture: string = chart.toSVG();
export const left: number = chart.plotRect.x;
export const messages: string[] = chart.problems.map((problem) => problem.message);
chart.valuesAt(1);
