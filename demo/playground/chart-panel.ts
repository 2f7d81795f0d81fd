// The kind of chart, and its columns.
import { html, nothing } from 'lit/html.js';
import { live } from 'lit/directives/live.js';
import { CHARTS, suggestChart } from '../../src/suggest/charts.js';
import { columnPicker, control, type Editing, type View } from './controls.js';
import { ICONS } from './icons.js';
import { readChoice } from './tags.js';

/** The series' attributes, beyond its columns, that make a kind of chart what it is. */
const ESSENTIALS: Record<string, Record<string, string>> = {
  histogram: { 'x-bin': 'Width of a bin' },
  box: { shape: 'Shape' },
  waterfall: { totals: 'Totals' },
  regions: {
    src: 'Address of the shapes, as GeoJSON or TopoJSON',
    object: 'Which shapes',
    'join-key': 'The shapes’ code or name',
  },
};
const MERGES = /^(line|area|bar|horizontal|stacked|heatmap|pie|doughnut|treemap|waterfall|funnel|radar)$/;

export function chartPanel(editing: Editing): View {
  const { session, change, shapes } = editing;
  const { kind = '', picks } = readChoice(session.source);
  const { columns } = session.survey;
  const suggested = columns.all.length ? suggestChart(columns) : '';
  const option = (key: string): View => {
    const [fill, pale = '', line = ''] = ICONS[key] ?? [''];
    return html`<label>
      <input type="radio" name="kind" value=${key} .checked=${live(key === kind)} @change=${() => change(() => session.pickChart(key))}>
      <svg viewBox="0 0 32 24" aria-hidden="true"><path class="pale" d=${pale}></path><path d=${fill}></path><path class="line" d=${line}></path></svg>
      ${CHARTS[key].title}
      ${key === suggested ? html`<small>Suggested</small>` : nothing}
    </label>`;
  };
  return html`
    <fieldset><legend>Kind of chart</legend><div class="kinds">${Object.keys(CHARTS).map(option)}</div></fieldset>
    ${
      kind
        ? html`<fieldset><legend>Columns</legend><div class="pairs">
            ${CHARTS[kind].fields.map((field) => columnPicker(editing, field, picks[field.attribute]))}
          </div></fieldset>
          ${MERGES.test(kind) ? control(editing, 'series', 'aggregate', { label: 'Merge repeated rows by' }) : nothing}
          ${Object.entries(ESSENTIALS[kind] ?? {}).map(([name, label]) => control(editing, 'series', name, { label, offers: name === 'src' ? shapes : undefined, hint: name === 'src' ? '' : undefined }))}
          ${/^(map|symbols|routes)$/.test(kind) ? control(editing, 'map-shape-layer', 'src', { label: 'Shapes behind', hint: 'The address of a GeoJSON or TopoJSON file.', offers: shapes }) : nothing}
          ${control(editing, 'host', 'projection', { label: 'Projection' })}`
        : nothing
    }`;
}
