// The chart's words, and its colours.
import { html, nothing } from 'lit/html.js';
import { live } from 'lit/directives/live.js';
import { splitList } from '../../src/core/table/formula/lists.js';
import { namedColorsIn, namesIn } from '../../src/core/tags/finish/names.js';
import { LIGHT_PALETTE } from '../../src/core/visual/color/palettes.js';
import { control, isChecked, valueOf, type Choices, type Editing, type View } from './controls.js';
import type { Session } from './session.js';
import { valuesOf } from './survey.js';
import { readChoice } from './tags.js';

const MOST_NAMES = 30;

export function textPanel(editing: Editing): View {
  const { session } = editing;
  const host = (name: string, label: string): View => control(editing, 'host', name, { label, hint: '' });
  const hasAxes = /cartesian|polar|surface/.test(session.find('host')?.name ?? '');
  const { label, 'label-format': format } = session.find('series')?.attributes ?? {};
  const formats: Choices = [
    ['', 'Default'],
    ['N0', 'Values, as 1,235'],
    ['N1', 'Values, as 1,234.6'],
    ['N2', 'Values, as 1,234.57'],
    ['#%', 'Shares of the total'],
    ['#SERIESLABEL', 'The series’ name'],
    ...(label ? [['#LABEL', 'Names'] as const] : []),
  ];
  const points: Choices = [
    ['', 'Default'],
    ['all', 'All'],
    ['last', 'The last'],
    ['first last', 'The first and last'],
    ['min max', 'The lowest and highest'],
  ];
  const series = (name: string, label: string, choices?: Choices): View =>
    control(editing, 'series', name, { label, choices, hint: '' });
  return html`
    <fieldset><legend>Above the chart</legend>${host('heading', 'Heading')} ${host('description', 'Line under the heading')}</fieldset>
    <fieldset><legend>Labels</legend><div class="pairs">
      ${series('label-format', 'Labels on the marks', formats)} ${host('legend', 'Legend')}
      ${format ? [series('label-points', 'Which marks', points), series('label-position', 'Where')] : nothing}
      ${hasAxes ? ['x', 'y'].map((axis) => control(editing, `chart-${axis}-axis`, 'label', { label: `Title of the ${axis} axis`, hint: '' })) : nothing}
    </div></fieldset>
    <fieldset><legend>Below the chart</legend>
      ${host('note', 'Note')}
      <div class="pairs">${host('credit', 'Credit')} ${host('credit-href', 'The credit’s link')}</div>
    </fieldset>`;
}

/** The names that can be emphasised, and whether each has a colour of its own. */
function namesOf(session: Session): { names: string[]; areColoured: boolean } {
  const { kind = '', picks } = readChoice(session.source);
  const { table, columns } = session.survey;
  const values = (field = ''): string[] => valuesOf(table, field, MOST_NAMES + 1);
  const isText = (field?: string): boolean => columns.texts.some(({ name }) => name === field);
  if (/^(heatmap|surface|map|symbols|routes|regions|candles)$/.test(kind))
    return { names: [], areColoured: false };
  const group = picks.by ?? picks.label ?? picks.from ?? (picks.path && splitList(picks.path)[0]);
  if (group) return { names: values(group), areColoured: true };
  const several = picks.y && !columns.all.some(({ name }) => name === picks.y) ? splitList(picks.y) : [];
  const nameOf = (item: string): string =>
    columns.all.find(({ listName }) => listName === item)?.name ?? item;
  if (several.length > 1) return { names: several.map(nameOf), areColoured: true };
  return { names: isText(picks.x) ? values(picks.x) : [], areColoured: false };
}

const listed = (name: string): string => (/,|^'/.test(name) ? `'${name.replaceAll("'", "''")}'` : name);

/** A colour field takes only `#rrggbb`. */
function hexOf(color: string): string {
  const pen = document.createElement('canvas').getContext('2d')!;
  pen.fillStyle = color;
  return /^#/.test(pen.fillStyle) ? pen.fillStyle : '#000000';
}

export function colourPanel(editing: Editing): View {
  const { session, change } = editing;
  const { names, areColoured } = namesOf(session);
  const { emphasis = '', palette = '' } = session.find('host')?.attributes ?? {};
  const series = session.find('series');
  const [emphasised, colours] = [namesIn(emphasis), namedColorsIn(palette)];
  const unnamed = colours.flatMap(({ name, color }) => (name === undefined ? color : []));
  const usual = unnamed.length ? unnamed : LIGHT_PALETTE;
  const colourOf = (name: string, at: number): string =>
    colours.find((each) => each.name === name)?.color ??
    hexOf(editing.colours.get(name) ?? usual[at % usual.length]);

  const emphasise = (name: string, isOn: boolean): void => {
    const next = [...emphasised.filter((each) => each !== name), ...(isOn ? [name] : [])];
    change(() => session.set('host', 'emphasis', next.map(listed).join(', ')));
  };
  // All are named, since naming one would move the usual colours along for the rest.
  const paint = (chosen: string, color: string): void => {
    const shown = names
      .slice(0, MOST_NAMES)
      .map((name, at) => ({ name, color: name === chosen ? color : colourOf(name, at) }));
    const next = [...shown, ...colours.filter(({ name }) => !shown.some((each) => each.name === name))];
    const entries = next.map(({ name, color }) => (name === undefined ? color : `${listed(name)}: ${color}`));
    change(() => session.set('host', 'palette', entries.join(', ')));
  };
  const swatch = (label: string, color: string, pick: (color: string) => void): View =>
    html`<input type="color" aria-label=${label} .value=${live(hexOf(color))} @input=${(event: Event) => pick(valueOf(event))}>`;
  const row = (name: string, at: number): View => html`<li>
    ${areColoured ? swatch(`Color of ${name}`, colourOf(name, at), (color) => paint(name, color)) : nothing}
    <label class="check"><input type="checkbox" value=${name} .checked=${live(emphasised.includes(name))} @change=${(event: Event) => emphasise(name, isChecked(event))}> ${name}</label>
  </li>`;

  const measure = series?.attributes['color-by'];
  const hasScale =
    /heatmap|surface/.test(series?.name ?? '') ||
    session.survey.columns.numbers.some(({ name }) => name === measure);
  const scale = (name: string, label: string): View =>
    control(editing, 'chart-colorizer', name, { label, hint: '' });
  const takesEmphasis = !/map-view|surface/.test(session.find('host')?.name ?? '');
  return html`
    ${
      names.length
        ? html`<fieldset><legend>${areColoured ? 'Colors and emphasis' : 'Emphasis'}</legend>
          <p class="hint">Check the ones that matter, and the rest turn gray.${names.length > MOST_NAMES ? ` These are the first ${MOST_NAMES}: type any other below.` : ''}</p>
          <ul class="names">${names.slice(0, MOST_NAMES).map(row)}</ul>
        </fieldset>`
        : nothing
    }
    ${
      hasScale
        ? html`<fieldset><legend>Color scale</legend><div class="pairs">
          ${scale('scheme', 'Scheme')} ${scale('classes', 'Steps of color')} ${scale('center', 'Middle value')} ${scale('reverse', 'Reversed')}
        </div></fieldset>`
        : nothing
    }
    ${
      series && !areColoured && !hasScale
        ? html`<div class="beside">
          ${control(editing, 'series', 'color', { label: 'Color', hint: '' })}
          ${swatch('Pick the color', series.attributes.color ?? usual[0], (color) => change(() => session.set('series', 'color', color)))}
        </div>`
        : nothing
    }
    ${takesEmphasis ? control(editing, 'host', 'emphasis', { label: 'Emphasis' }) : nothing}
    ${control(editing, 'host', 'palette', { label: 'Palette' })}
    ${control(editing, 'series', 'color-by', { label: 'Color each mark by' })}`;
}
