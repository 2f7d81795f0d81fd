// A file that is read a piece at a time must give what it gives when read whole.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { parsingInPieces } from '../../../src/core/table/read/in-pieces.ts';
import { parsing } from '../../../src/core/table/read/parse-dataset.ts';
import { supplyRareRules } from '../../../src/core/table/read/supply-rare.ts';
import { finish } from '../../../src/core/table/read/work.ts';
import { seededRandom } from '../../support/context.js';

supplyRareRules();
const random = seededRandom(7);
const oneOf = (list) => list[Math.floor(random() * list.length)];

function outcomeOf(work) {
  try {
    const { names, length, header, ragged, column, warnings } = finish(work);
    const columns = names.map((name) => [column(name).type, Array.from(column(name).values)]);
    return { names, length, header, ragged, columns, warnings };
  } catch (error) {
    return error.message;
  }
}

function assertSame(bytes, options, size) {
  const what = `${JSON.stringify([`${bytes}`.slice(0, 2000), options])} in pieces of ${size}`;
  assert.deepEqual(
    outcomeOf(parsingInPieces(bytes, options, undefined, size)),
    outcomeOf(parsing(bytes, options)),
    what,
  );
}

const TEXTS = ['Oslo', 'Zoë 😀', '"a, b"', '"two\nlines"', '"\r\n\r\n"', '"say ""hi"""', '5" nail', ''];
const RARE = ['"open', '"a"b', 'oops', 'e\u0301', '\0', '\ufeff', '\x1b[1m', '```', '<b>', '1,2,3', '\n'];

it('reads random untidy files as it does whole, with the same lines in its warnings', () => {
  for (let run = 0; run < 400; run++) {
    const [delimiter, end] = [oneOf([',', ',', ';', '\t', '  ']), oneOf(['\n', '\n', '\r\n', '\r'])];
    const odds = oneOf([0, 0.02, 0.1]);
    const cell = (usual) => (random() < odds ? oneOf(RARE) : usual);
    const rows = Array.from({ length: Math.floor(random() * 30) }, (_, row) =>
      [row, oneOf(TEXTS), row === 20 ? 'none at all' : random().toFixed(2)].map(cell).join(delimiter),
    );
    const start = oneOf(['', '', '\ufeff', `A title${end}${end}`, `sep=${delimiter[0]}${end}`]);
    const text = start + [['n', 'name', 'value'].join(delimiter), ...rows].join(end) + end.repeat(run % 4);
    const options = oneOf([
      {},
      {},
      {},
      { headerRow: 3 },
      { headerRow: 99 },
      { transpose: true },
      { table: 2 },
    ]);
    assertSame(Buffer.from(text), options, 1 + Math.floor(random() * 80));
  }
});

it('leaves JSON, other encodings and other kinds of file to the usual reader', () => {
  const csv = `a,b\n${'1,2\n'.repeat(20)}3,é\n`;
  for (const bytes of [
    Buffer.from('[\n{"a": 1},\n{"a": 2}\n]'),
    Buffer.from(csv, 'latin1'),
    Buffer.from(csv, 'utf16le'),
    Buffer.from('%PDF-1.4\n1,2\n'),
    Buffer.alloc(0),
  ])
    assertSame(bytes, {}, 8);
  assertSame(Buffer.from(csv), { encoding: 'windows-1252' }, 8);
});

it('never decodes much of a large file at once, though its cells hold line breaks', (test) => {
  const rows = Array.from(
    { length: 120_000 },
    (_, row) => `${row},"a note${row % 3 ? '' : '\nof two lines'}",1.5`,
  );
  const bytes = Buffer.from(['n,note,value', ...rows].join('\n'));
  const decode = test.mock.method(TextDecoder.prototype, 'decode');
  const dataset = finish(parsingInPieces(bytes, {}, undefined, 2 ** 14));
  assert.deepEqual([dataset.length, dataset.column('n').values.at(-1)], [120_000, 119_999]);
  assert.ok(decode.mock.calls.every(({ result }) => result.length < bytes.length / 2));
});
