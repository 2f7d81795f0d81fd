export interface Sample {
  heading: string;
  url: string;
}

/** Data to try. The first is shown on arrival. */
export const SAMPLES: Sample[] = [
  { heading: 'Share prices', url: 'data/stocks.csv' },
  { heading: 'Iowa’s electricity', url: 'data/iowa-electricity.csv' },
  { heading: 'Income and life expectancy', url: 'data/gapminder-health-income.csv' },
  { heading: 'Penguins of the Palmer Archipelago', url: 'data/penguins.json' },
  { heading: 'The VIX in summer 2009', url: 'data/ohlc.json' },
  { heading: 'State capitals', url: 'data/us-state-capitals.json' },
];

/** Shapes to put behind a map, or to join a table to. */
export const SHAPES = ['data/world-110m.json', 'data/us-10m.json'];
