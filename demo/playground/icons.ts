// A small picture of each kind of chart, on a grid of 32 by 24: a filled path, a paler one, and a stroked one.
const GLOBE = 'M16 1a11 11 0 1 0 .01 0z';
const dot = (x: number, y: number, radius = 2): string =>
  `M${x} ${y - radius}a${radius} ${radius} 0 1 0 .01 0z`;

export const ICONS: Record<string, [fill: string, pale?: string, line?: string]> = {
  line: ['', '', 'M3 19l8-9 7 5 11-11'],
  area: ['M3 22v-4l8-4 8 2 10-5v11z', 'M3 22V13l8-7 8 3 10-7v20z'],
  bar: ['M4 12h6v10H4zM13 3h6v19h-6zM22 8h6v14h-6z'],
  horizontal: ['M4 3h24v5H4zM4 10h17v5H4zM4 17h10v5H4z'],
  stacked: ['M4 16h6v6H4zM13 11h6v11h-6zM22 15h6v7h-6z', 'M4 10h6v12H4zM13 2h6v20h-6zM22 6h6v16h-6z'],
  scatter: [dot(6, 19) + dot(12, 13) + dot(18, 16) + dot(20, 8) + dot(27, 5)],
  histogram: ['M2 18h5v4H2zM7.7 10h5v12h-5zM13.4 3h5v19h-5zM19.1 8h5v14h-5zM24.8 16h5v6h-5z'],
  box: ['', 'M5 10h9v8H5zM18 6h9v9h-9z', 'M9.5 5v5m0 8v4M5.5 14h8M22.5 2v4m0 9v5M18.5 10h8'],
  heatmap: ['M12 2h8v7h-8zM20 9h8v7h-8zM4 16h8v6H4z', 'M4 2h24v20H4z'],
  candles: ['M4 11h6v7H4zM22 5h6v8h-6z', 'M13 8h6v8h-6z', 'M7 7v15M16 4v4m0 8v3M25 2v15'],
  pie: ['M16 12V2a10 10 0 0 1 8 16z', dot(16, 12, 10)],
  doughnut: ['M16 7V2a10 10 0 0 1 8 16l-4-3a5 5 0 0 0-4-8z', `${dot(16, 12, 10)}M16 7a5 5 0 1 1-.01 0z`],
  treemap: ['M3 2h13v20H3z', 'M17 2h12v11H17zM17 14h7v8h-7zM25 14h4v8h-4z'],
  sankey: [
    'M2 5h3v14H2zM27 2h3v8h-3zM27 16h3v6h-3z',
    'M5 5c11 0 11-3 22-3v8C16 10 16 13 5 13c11 0 11 3 22 3v6c-11 0-11-3-22-3z',
  ],
  waterfall: ['M2 13h6v9H2zM24 8h6v14h-6z', 'M9.3 3h6v10h-6zM16.6 3h6v5h-6z'],
  funnel: ['M3 3h26v5H3zM8 10h16v5H8zM12 17h8v5h-8z'],
  radar: ['M16 5l7 5-4 7-8 2 1-8z', 'M16 1l12 8-5 13H9L4 9z'],
  surface: ['M2 15C9 15 10 3 16 3c-2 6-2 14 0 19z', 'M16 3c6 0 7 12 14 12l-14 7z'],
  map: ['M16 19c-3-4-5-6-5-9a5 5 0 0 1 10 0c0 3-2 5-5 9z', GLOBE],
  symbols: [dot(13, 10, 4) + dot(20, 16, 2.5) + dot(21, 8, 1.5), GLOBE],
  routes: [dot(10, 16) + dot(22, 9), GLOBE, 'M10 16q2-9 12-7'],
  regions: ['M13 5l8-2 1 9-7 3z', 'M3 5l10 0 8-2 8 3-2 12-9 4-13-4z'],
};
