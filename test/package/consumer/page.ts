import { ChartCartesian, type Hit, type Problem } from 'tagchart';
import 'tagchart/dist/tagchart.min.js';

interface Row {
  month: string;
  sales: number;
}
interface Columns {
  x: Float64Array;
  y: number[];
}
declare const rows: readonly Row[];
declare const columns: Columns;

const chart: ChartCartesian = document.createElement('chart-cartesian');
const series = document.createElement('chart-line-series');
chart.data = rows;
chart.data = columns;
chart.zoom = '10 1';
series.curve = 'spline';
series.pointStyle = (row: Row) => ({ size: row.sales });
series.appendData(rows[0]!);
// @ts-expect-error -- no such curve
series.curve = 'wiggly';
// @ts-expect-error -- internal members are not published
void chart.pipeline;

export const hit: Hit | null = chart.hitTest({ x: 1, y: 2 });
chart.addEventListener('chart-problem', (event): Problem => event.detail);
document.addEventListener('chart-select', (event): Hit[] => event.detail.selection);
document
  .createElement('map-view')
  .addEventListener('chart-view-change', (event): number => event.detail.view.lat);
chart.addEventListener('click', (event): number => event.clientX);
export const sameClass: typeof ChartCartesian = window.Tagchart.ChartCartesian;
export const loaded: Promise<void> = Tagchart.load(document.body);
