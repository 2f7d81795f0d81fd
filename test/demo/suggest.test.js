import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { CHARTS, suggestChart } from '../../src/suggest/charts.ts';
import { surveyColumns } from '../../src/suggest/columns.ts';
import { parseTable } from '../../src/core/index.ts';

describe('the playground’s first choice', () => {
  const CASES = [
    ['fruit,sold\nApple,3\nPear,5', 'bar', { x: 'fruit', y: 'sold' }],
    ['id,fruit,sold\n1,Apple,3\n2,Pear,5', 'bar', { x: 'fruit', y: 'sold' }],
    ['party,seats\nThe Longest Name Party,3\nOthers,5', 'horizontal', { x: 'party', y: 'seats' }],
    ['colour\nred\nblue\nred', 'bar', { x: 'colour' }],
    ['year,a,b,huge\n2020,1,2,9000\n2021,2,3,9500\n2022,4,1,9900', 'line', { x: 'year', y: 'a, b' }],
    ['day,"in, net",out\n2024-01-01,1,2\n2024-01-02,2,3\n2024-01-03,4,1', 'line', { x: 'day', y: '$B, out' }],
    [
      'who,year,n\nA,2020,1\nB,2020,2\nA,2021,3\nB,2021,4\nA,2022,5',
      'line',
      { x: 'year', y: 'n', by: 'who' },
    ],
    ['height,weight\n170,60\n160,55\n180,80', 'scatter', { x: 'height', y: 'weight' }],
    ['site,year,n\nA,2020,1\nB,2020,2\nC,2020,2\nA,2021,3', 'bar', { x: 'site', y: 'n', by: 'year' }],
    ['film,year,gross\nA,2020,1\nB,2020,2\nC,2021,2\nD,2022,3', 'bar', { x: 'film', y: 'gross' }],
    ['source,target,n\nCoal,Power,3\nGas,Power,5', 'sankey', { from: 'source', to: 'target', value: 'n' }],
    [`age\n${Array.from({ length: 60 }, (_, at) => (at * 37) % 61).join('\n')}`, 'histogram', { x: 'age' }],
    [
      `signal\n${Array.from({ length: 60 }, (_, at) => Math.sin(at / 5)).join('\n')}`,
      'line',
      { y: 'signal' },
    ],
    ['level\n3\n1\n2', 'line', { y: 'level' }],
    ['city,Latitude,lng\nOslo,59.9,10.7', 'map', { lat: 'Latitude', lon: 'lng', label: 'city' }],
    ['z,x,y\n1,0,0\n2,1,0\n3,0,1', 'surface', { x: 'x', y: 'y', z: 'z' }],
    [
      'Date,Close,Open,High,Low\n2024-01-01,2,1,3,0',
      'candles',
      { x: 'Date', 'y-open': 'Open', 'y-high': 'High', 'y-low': 'Low', 'y-close': 'Close' },
    ],
  ];
  for (const [csv, kind, picks] of CASES) {
    it(`for ${csv.split('\n')[0]} is ${kind}`, () => {
      const columns = surveyColumns(parseTable(csv));
      assert.equal(suggestChart(columns), kind);
      const chosen = Object.entries(CHARTS[kind].suggest(columns)).filter(([, column]) => column);
      assert.deepEqual(Object.fromEntries(chosen), picks);
    });
  }
});
