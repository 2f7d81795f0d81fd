// The same markup, drawn from a file and from each engine, must give the same points.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { seededRandom } from '../bench/support.js';
import { assertClose, attribute, chartOf, pointsOf, sourceOf } from './charts.mjs';
import { startCluster, startCurrent } from './clickhouse.mjs';

const random = seededRandom(19);
const oneOf = (list) => list[Math.floor(random() * list.length)];
const orMissing = (value) => (random() < 0.1 ? null : value);

// Every 29 hours for over a year, which meets every hour of the day, and the changes of the clocks.
const ROWS = Array.from({ length: 400 }, (_, id) => {
  const time = new Date(Date.UTC(2023, 0, 1) + id * 29 * 3600_000 + Math.floor(random() * 3600) * 1000);
  return {
    id,
    time: time.toJSON(),
    day: time.toJSON().slice(0, 10),
    city: orMissing(oneOf(['Oslo', 'Lima', 'São Paulo', "N'Djamena", 'Pune', 'Oslo'])),
    kind: oneOf(['a', 'b', 'c']),
    a: orMissing(Math.round(random() * 2000 - 500) / 10),
    b: orMissing(Math.floor(random() * 9) - 2),
    big: 1e5 + Math.round(random() * 100) / 4,
  };
});
const COLUMNS = `id Int32, time DateTime, day Date, city Nullable(String), kind Enum8('a' = 1, 'b' = 2, 'c' = 3),
  a Nullable(Float64), b Nullable(Int16), big Float64`;
const CSV = [Object.keys(ROWS[0]), ...ROWS.map(Object.values)].join('\n');

const series = (type, attributes, children = '') =>
  `<chart-${type}-series ${attributes}>${children}</chart-${type}-series>`;
const step = (type, attributes) => `<chart-${type} ${attributes}></chart-${type}>`;
const CONTROLS = `<input id="n" value="3"><input id="town" value="Oslo"><input id="none"><input id="from" value="2023-06-01">
  <input id="on" type="checkbox" checked>`;

const CONDITIONS =
  `a > 10 and b != 0 | not (a > 10 or b < 2) | city = 'Oslo' | city != 'Oslo' | city is null | city < 'P'
  | city in ('Lima', 'N''Djamena') | b not in (1, 2) | b in (0, 1, null) | a not between 0 and 50 | b = '3' | kind = 'b'
  | b >= @n and city = @town | city = @none and a < 5 | @on and b = 1 | @none = 1 or b = 1 | time >= @from | day < '2023-03-01'
  | time between '2023-03-12' and '2023-11-05 01:30' | time < '2023-02-01T00:00Z' | contains(city, 'o') | b
  | not starts_with(lower(city), 'sã') | a > mean(a) | time > max(time) - 30 | start_of(time, 'month') = '2023-07-01'`.split(
    /\s+\| /,
  );
const FORMULAS =
  `a / b | a + b * 2 - 1 | -a ^ 2 | b ^ -1 | b % 3 | round(a) | round(a / 7, 2) | round(a, -1) | sqrt(a) | ln(a)
  | log10(a) | exp(b) | sin(a) + cos(b) | floor(a) + ceil(a) + abs(a) | coalesce(a, b, 0) | least(a, b) | greatest(a, b, 3)
  | if(a > 20, b) | if(city is null, 1, a) | (a > 0) + (b > 0) | a / sum(a) | a - median(a) | day - '2023-06-01'`.split(
    /\s+\| /,
  );
const TIMES =
  `year(time) * 100 + month(time) | quarter(time) * 100 + day(time) | weekday(time) | hour(time) * 60 + minute(time)
  | day(day + b) | hour(time + 1) | hour(time + 0.25) | hour(start_of(time, 'hour')) | time - start_of(time, 'minute')`.split(
    /\s+\| /,
  );
const TEXTS =
  `upper(city) | city || '-' || b | left(city, 2) | right(city, 3) | replace(city, 'o', '0') | trim(' ' || kind || ' ')
  | coalesce(city, 'none') | if(a > 50, 'high', 'low') | a > 50 | text(year(time))`.split(/\s+\| /);
const ZONES = ['America/New_York', 'Asia/Kathmandu', 'Europe/London'];

/** `[markup, the host's attributes, the host]`. SQL must do all of these, but for windows over their groups. */
const IN_SQL = [
  ...CONDITIONS.map((where) => [
    series('bar', 'x="kind" y="=sum(id)" sort="x"'),
    `filter=${attribute(where)} time-zone="America/New_York"`,
  ]),
  ...FORMULAS.map((y) => [step('derive', `name="y" value="${y}"`) + series('bar', 'x="id" y="y"')]),
  ...TIMES.flatMap((y) => ZONES.map((zone) => [series('bar', `x="id" y="=${y}"`), `time-zone="${zone}"`])),
  ...TEXTS.map((x) => [series('bar', `x="=${x}" y="id" sort="x"`)]),
  ...'sum mean median min max stdev count distinct first last'
    .split(' ')
    .map((how) => [series('bar', `x="kind" y="a, big" aggregate="${how}" sort="x"`)]),
  ...['1 day', '1 week', '1 month', '3 months', '6 hours', '1 hour', ''].map((width, at) => [
    series('bar', `x="time" x-bin="${width}" y="a"`),
    `time-zone="${ZONES[at % 3]}" filter="id < ${/hour/.test(width) ? 80 : 999}"`,
  ]),
  ...['', '0.1', '7', '2.5'].map((width) => [series('bar', `x="a" x-bin="${width}"`)]),
  [step('facet', 'by="kind"') + series('bar', 'x="a" x-bin="20"')],
  [
    step('facet', 'by="=year(time)" row-by="kind" sort="desc"') +
      series('bar', 'x="b" y="=sum(a) / sum(sum(a))"'),
  ],
  [step('facet', 'by="kind" free="x"') + series('bar', 'x="city" y="a" sort="desc" limit="2"')],
  [step('facet', 'by="kind"') + series('pie', 'label="city" value="id" sort="x"'), '', 'pie'],
  [series('bar', 'x="b" x-bin')],
  [series('bar', 'x="a" x-bin="20" y="=count() / sum(count())"')],
  [step('facet', 'by="kind" free="x"') + series('bar', 'x="a" x-bin')],
  [series('bar', 'x="day" x-bin="1 month"')],
  [series('bar', 'x="a" x-bin') + step('x-axis', 'type="log"')],
  [series('bar', 'x="a" x-bin="25" sort="desc" limit="3" other="Rest"')],
  [series('line', 'x="time" x-bin="2 days" y="=count()"'), 'time-zone="Europe/Paris"'],
  [series('line', 'x="time" x-bin="1 month" y="=running_sum(a)"'), 'time-zone="UTC"'],
  [
    series('line', 'x="time" y="a" aggregate="mean"') + step('x-axis', 'time-unit="day-of-week"'),
    'time-zone="Asia/Tokyo"',
  ],
  [
    series('candlestick', 'x="time" x-bin="1 month" y-open="a" y-high="a" y-low="a" y-close="a"'),
    'time-zone="UTC"',
  ],
  [series('heatmap', 'x="a" y="b" x-bin="50" y-bin="2"')],
  [series('scatter', 'x="a" y="b" x-bin="50" y-bin="2" size="=count()"')],
  [series('bar', 'x="city" y="a" sort="desc" limit="2" other="Rest"')],
  [series('bar', 'x="b" y="a" sort="asc" limit="3" other="Rest"')],
  [series('bar', 'x="city" y="a" sort="big desc"')],
  [series('bar', 'x="kind" y="id" by="city" by-limit="2" other="Rest" sort="x" combine="stack"')],
  [series('bar', 'x="kind" y="=sum(a) / sum(b) + quantile(a, 0.9)" sort="desc"')],
  [
    step('group', 'by="city, year(time) as year" compute="sum(a) as a, count() as n, a / n as m"') +
      series('bar', 'x="year" y="m" by="city"'),
  ],
  [
    step('group', 'by="b" compute="sum(a) / sum(sum(a)) as share"') +
      step('filter', 'where="share > 0.1"') +
      series('bar', 'x="b" y="share"'),
  ],
  [step('sort', 'by="a desc, id" limit="20"') + series('bar', 'x="kind" y="b"')],
  [
    step('sort', 'by="id desc"') +
      step('group', 'by="kind" compute="first(a) as a"') +
      series('bar', 'x="kind" y="a"'),
  ],
  [series('pie', 'label="city" value="id" sort="desc" limit="3" other="Rest"'), '', 'pie'],
  [series('pie', 'x="a" x-bin="50"'), '', 'pie'],
  [series('treemap', 'path="kind, city" value="id"'), '', 'treemap'],
  [series('sankey', 'from="kind" to="city" value="id"'), 'filter="city is not null"', 'sankey'],
];

/** These need the rows themselves. */
const IN_PAGE = [
  [series('bar', 'x="id" y="=hour(time)"'), 'time-zone="America/Santiago"'],
  [
    series('bar', `x="id" y="=minute(time) + hour(start_of(time, 'hour'))"`),
    'time-zone="Australia/Lord_Howe"',
  ],
  [series('line', 'x="time" y="a" by="kind" tooltip-format="#DATAITEM.city"')],
  [series('line', 'x="time" y="=moving_mean(a, 3)" by="kind"')],
  [series('line', 'x="time" y="=a / first(a)" by="kind"')],
  [series('scatter', 'x="a" y="b" color-by="city"')],
  [series('box', 'x="kind" y="a" sort="x"')],
  [series('bar', `x="=text(a, 'N0')" y="id" sort="desc" limit="5"`)],
  [step('sort', 'by="city desc, id" limit="90"') + series('bar', 'x="city" y="a"')],
  [step('fold', 'columns="a, b"') + series('bar', 'x="name" y="value"')],
  [
    step('group', 'by="b as n, kind" compute="sum(a) as a"') +
      step('pivot', 'names="kind" values="a"') +
      series('bar', 'x="n" y="c"'),
  ],
  [
    `<chart-join match="kind" data="kind,rate\na,1\nb,2\nc,5"></chart-join>` +
      series('bar', 'x="kind" y="=a * rate" sort="x"'),
  ],
];

const pageOf = (data, [markup, attributes = '', host = 'cartesian']) =>
  `${CONTROLS}<chart-${host} ${attributes}>${data}${markup}</chart-${host}>`;

/** A server's rows have no order, so neither have the series of `by`, nor the points of these charts. */
function comparable(chart, markup) {
  const key = ({ facet, series, x, y }) =>
    `${facet} ${series} ${/heatmap|scatter|treemap|sankey/.test(markup) ? [x, y] : ''}`;
  return pointsOf(chart).sort((a, b) => key(a).localeCompare(key(b)));
}

for (const start of [startCluster, startCurrent]) {
  describe(start === startCluster ? 'two shards' : 'the current engine', () => {
    let engine;
    before(async () => {
      engine = await start();
      await engine.create('sales', COLUMNS, 'time');
      const rows = ROWS.map((row) => JSON.stringify({ ...row, time: Date.parse(row.time) / 1000 }));
      await engine.run(`INSERT INTO sales FORMAT JSONEachRow ${rows.join('\n')}`);
    });
    after(() => engine.stop());

    for (const each of [...IN_SQL, ...IN_PAGE]) {
      test(`${each[1] ?? ''} ${each[0].replace(/<\/[^>]*>|chart-/g, '')}`, async () => {
        const file = await chartOf(pageOf(`<chart-data>${CSV}</chart-data>`, each));
        const served = await chartOf(pageOf(sourceOf(engine, 'sales'), each));
        assert.ok(pointsOf(file).length);
        assertClose(comparable(served, each[0]), comparable(file, each[0]), 'points');
        if (!IN_SQL.includes(each)) return;
        for (const query of served.sent.filter((sql) => / LIMIT 250001/.test(sql)))
          assert.match(query, /GROUP BY|count\(/);
      });
    }

    test('a mistake has the message that it has with a file', async () => {
      for (const filter of ['cty = 1', "a > 'x'", "start_of(time, 'eon') > 0"]) {
        const each = [series('bar', 'x="kind" y="a"'), `filter="${filter}"`];
        const [file, served] = await Promise.all(
          [`<chart-data>${CSV}</chart-data>`, sourceOf(engine, 'sales')].map((data) =>
            chartOf(pageOf(data, each)).catch(({ problems }) => problems[0].message),
          ),
        );
        assert.match(file, /character/);
        assert.equal(served, file);
      }
    });

    test('a name that the server holds in two spellings gets a warning', async () => {
      const query = "SELECT if(id = 1, 'La\xa0Paz', 'La Paz') AS city, id FROM sales";
      const source = `<chart-source engine="clickhouse" url="${engine.url}" user="reader" query="${query}"></chart-source>`;
      const { warnings } = await chartOf(
        `<chart-cartesian>${source}${series('bar', 'x="city" y="id"')}</chart-cartesian>`,
      );
      assert.match(warnings.join(), /"city" spells "La\sPaz" in two ways/);
    });

    test('a query, with steps of its own, is shared by its id', async () => {
      const source = `<chart-source id="s" engine="clickhouse" url="${engine.url}" user="reader" filter="b > 0"
        query="SELECT kind, b FROM sales WHERE id < 100 -- a comment">${step('derive', 'name="c" value="b * 2"')}</chart-source>`;
      const chart = await chartOf(
        `${source}<chart-cartesian src="#s">${series('bar', 'x="kind" y="c"')}</chart-cartesian>`,
      );
      const sumOf = (kind) =>
        ROWS.slice(0, 100).reduce((sum, row) => sum + (row.kind === kind && row.b > 0 ? 2 * row.b : 0), 0);
      assert.deepEqual(
        pointsOf(chart).map(({ y }) => y),
        ['a', 'b', 'c'].map(sumOf),
      );
    });

    test('random text, as a value, a control or a name, stays what it is', async () => {
      const pieces = [
        ...'\'"`\\%_?{}$;,()é😀\t\x01\u2028',
        "\\'",
        "''",
        '--',
        '/*',
        '\\x27',
        "' OR 1 --",
        'a',
        '\\n',
        '{a:String}',
        '#',
        '$&',
      ];
      const hex = (text) => `unhex('${Buffer.from(text).toString('hex')}')`;
      const texts = Array.from(
        { length: 25 },
        (_, at) => `x${at}${Array.from({ length: 6 }, () => oneOf(pieces)).join('')}x`,
      );
      // The texts reach the table as hex, and so not by the code that is under test.
      const names = texts.map((text) => `\`${Buffer.from(text).toString('hex').replace(/../g, '\\x$&')}\``);
      await engine.create('words', `word String, n Int32, ${names.map((name) => `${name} Int32`)}`);
      for (const [at, text] of texts.entries())
        await engine.run(
          `INSERT INTO words SELECT ${hex(text)}, ${at + 1}, ${texts.map((_, own) => own * 100 + at + ` AS c${own}`)}`,
        );
      for (const [at, text] of texts.entries()) {
        const typed = `'${text.replaceAll("'", "''")}'`;
        const filter = `word = ${typed} and word in (${typed}, 'z') and word = @text and contains(word, @text)`;
        const bars = series('bar', `x="word" y=${attribute(`=[${text}] + n`)} limit="1"`);
        const chart = await chartOf(
          pageOf(sourceOf(engine, 'words'), [bars, `filter=${attribute(filter)}`]),
          { inputs: { text } },
        );
        assert.deepEqual(
          pointsOf(chart).map(({ x, y }) => [x, y]),
          [[text, at * 102 + 1]],
        );
      }
      await assert.rejects(
        chartOf(pageOf(sourceOf(engine, 'words` WHERE 1 --'), [series('bar', '')])),
        /ClickHouse says:.*(exist|Unknown table)/,
      );
    });
  });
}
