// The maps: of places, of routes and of regions.
import { field, tag, type Chart, type Picks } from './chart.js';
import type { Columns } from './columns.js';

export const LATITUDE = /^lat(itude)?$/i;
export const LONGITUDE = /^(lon|lng|long|longitude)$/i;

const PLACE = [field('lat', 'Latitude', 'number'), field('lon', 'Longitude', 'number')];
const COLOUR = field('color-by', 'Color by');

const place = ({ named }: Columns): Picks => ({ lat: named(LATITUDE)?.name, lon: named(LONGITUDE)?.name });

const map = (title: string, series: string, rest: Pick<Chart, 'fields' | 'suggest' | 'options'>): Chart => ({
  title,
  host: 'map-view',
  series,
  extras: () => [tag('chart-pan-zoom'), tag('chart-tooltip')],
  ...rest,
});

export const MAPS: Record<string, Chart> = {
  map: map('Pin map', 'map-icon-layer', {
    options: { cluster: true },
    fields: [...PLACE, field('label', 'Label'), COLOUR],
    suggest: (columns) => ({ ...place(columns), label: columns.texts[0]?.name }),
  }),
  symbols: map('Bubble map', 'map-icon-layer', {
    options: { icon: 'circle' },
    fields: [...PLACE, field('size-by', 'Size by', 'number'), COLOUR, field('tooltip', 'Name')],
    suggest(columns) {
      const size = columns.measures.find(({ name }) => !LATITUDE.test(name) && !LONGITUDE.test(name));
      return { ...place(columns), 'size-by': size?.name, tooltip: columns.texts[0]?.name };
    },
  }),
  routes: map('Route map', 'map-line-layer', {
    fields: [
      ...PLACE,
      field('lat2', 'To latitude', 'number'),
      field('lon2', 'To longitude', 'number'),
      field('by', 'Or a track for each'),
      field('width-by', 'Width by', 'number'),
    ],
    suggest(columns) {
      const [lat2, lon2] = [/^lat(itude)?_?2$/i, /^(lon|lng|long|longitude)_?2$/i].map(columns.named);
      return {
        ...place(columns),
        lat2: lat2?.name,
        lon2: lon2?.name,
        by: lat2 ? undefined : columns.group()?.name,
      };
    },
  }),
  regions: map('Region map', 'map-shape-layer', {
    fields: [field('join', 'Region’s code or name'), COLOUR],
    suggest({ hasShapes, all, texts, measures }) {
      const join = hasShapes ? undefined : (all.find((column) => column.isId) ?? texts[0] ?? all[0]);
      const value = measures.find((column) => column !== join && !column.isId);
      return { join: join?.name, 'color-by': value?.name };
    },
  }),
};
