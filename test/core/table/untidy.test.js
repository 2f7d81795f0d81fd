import { describe, it } from 'node:test';
import { expectTable } from './support.js';

describe('what exports add to a table', () => {
  const table = { name: ['Ana', 'Bo', 'Cy'], place: ['x', 'y', 'z'], share: [1, 2, 3] };
  const rows = 'Ana,x,1\nBo,y,2\nCy,z,3';

  it('headings over groups of columns', () => {
    expectTable(`Details,,Values\nname,place,share\n${rows}`, table);
    expectTable(`name,,share\nunit,code,kg\n${rows}`, {
      name: table.name,
      $B: table.place,
      share: table.share,
    });
  });

  it("a terminal's colour codes", () =>
    expectTable(`name,place,share\n${rows.replace(/Bo|2/g, '\x1b[1;32m$&\x1b[0m')}`, table));

  it('colour codes and padding that JSON has escaped', () =>
    expectTable(JSON.stringify({ name: ['\x1b[32mAna\x1b[0m', 'Bo\0\0', '\\u0000'], n: [1, 2, 3] }), {
      name: ['Ana', 'Bo', '\\u0000'],
      n: [1, 2, 3],
    }));

  it("a spreadsheet's day numbers in a column named time", () => {
    const text = 'time,n\n45306.4375,1\n45307.5,2';
    expectTable(text, { time: [45306.4375, 45307.5], n: [1, 2] }, { warns: [/date-format="excel"/] });
    expectTable(text, { time: ['2024-01-15T10:30', '2024-01-16T12:00'], n: [1, 2] }, { dateFormat: 'excel' });
    expectTable('time,n\n20000,1\n45307,2', { time: [20000, 45307], n: [1, 2] });
  });
});
