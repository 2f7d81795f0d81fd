// Random tables, and random steps written both our way and in SQL. The column "place" keeps SQL's rows in order.
const DAY = 86_400_000;
const WORDS = ['ant', 'bee', 'beetle', 'cat', "d'or", 'éel'];
const sqlText = (word) => `'${word.replaceAll("'", "''")}'`;

export function randomTable({ below, pick, share }, name, length = pick(0, 1, 2, 9, 30, 30, 60)) {
  const cells = (make, missing) => {
    const gaps = pick(0, 0.2, 0.2, 0.2, 0.5, 0.5, 1);
    return Array.from({ length }, () => (share() < gaps ? missing : make()));
  };
  const numbers = (make) => Float64Array.from(cells(make, NaN));
  const columns = [
    { name: 'a', type: 'number', values: numbers(() => below(5) - 1) },
    { name: 'b', type: 'number', values: numbers(() => (below(400) - 200) / 4) },
    { name: 's', type: 'text', values: cells(() => pick(...WORDS), '') },
    { name: 't', type: 'text', values: cells(() => pick(...WORDS.slice(1, 4)), '') },
    { name: 'd', type: 'time', zoned: false, values: numbers(() => (18_000 + below(40) * 19.2578125) * DAY) },
  ];
  const types = { number: 'DOUBLE', text: 'VARCHAR', time: 'TIMESTAMP' };
  const literal = ({ type, values }, row) => {
    const cell = values[row];
    if (cell === '' || Number.isNaN(cell)) return 'NULL';
    return type === 'text' ? sqlText(cell) : type === 'time' ? `'${new Date(cell).toJSON()}'` : cell;
  };
  const rows = Array.from(
    { length },
    (_, row) => `(${row}, ${columns.map((column) => literal(column, row))})`,
  );
  const sql =
    `CREATE OR REPLACE TABLE ${name} (place INTEGER, ${columns.map((c) => `${c.name} ${types[c.type]}`)});` +
    (length ? `INSERT INTO ${name} VALUES ${rows};` : '');
  return { table: { length, columns, warnings: [] }, sql };
}

/** Makers of [formula, SQL] over some columns, by type. All but `inexact` give the same bits in any engine. */
function formulas(choose, columns, { partition = '', order = 'place', windows = true } = {}) {
  const { below, pick, one } = choose;
  const form = (ours, theirs, ...parts) =>
    [ours, theirs ?? ours].map((text, side) => text.replace(/#(\d)/g, (_, at) => parts[at][side]));
  const leaf = (type, constant) => {
    const names = Object.keys(columns).filter((name) => columns[name] === type);
    return names.length && below(5) ? form(pick(...names)) : constant();
  };
  const whole = `OVER (${partition})`;
  const upTo = (rows) => `OVER (${partition} ORDER BY ${order} ROWS ${rows} PRECEDING)`;
  const inOrder = `OVER (${partition} ORDER BY ${order} ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING)`;
  // SQL cannot put a window inside a window.
  const flat = () => formulas(choose, columns, { windows: false });

  const ofAnyType = (type, depth) => [
    () => form('if(#0, #1, #2)', 'if(#0, #1, #2)', make.test(depth), make[type](depth), make[type](depth)),
    () =>
      form(`${pick('coalesce', 'least', 'greatest')}(#0, #1)`, null, make[type](depth), make[type](depth)),
    ...(windows
      ? [
          (name = pick('min', 'max')) => form(`${name}(#0)`, `${name}(#0) ${whole}`, flat()[type](depth)),
          (name = pick('first', 'last')) =>
            form(`${name}(#0)`, `${name}_value(#0 IGNORE NULLS) ${inOrder}`, flat()[type](depth)),
          (name = pick('lag', 'lead'), n = below(3)) =>
            form(`${name}(#0, ${n})`, `${name}(#0, ${n}) ${inOrder}`, flat()[type](depth)),
        ]
      : []),
  ];
  const any = (maker, depth) => maker[pick('number', 'text', 'time')](depth);
  const make = {
    number: (depth, x = () => make.number(depth - 1)) =>
      depth <= 0
        ? leaf('number', (n = (below(20) - 6) / 2) => [`(${n})`, `(${n})::DOUBLE`])
        : one(
            x,
            () => form(`(#0 ${pick('+', '-', '*')} #1)`, null, x(), x()),
            () => form('(#0 % #1)', '(#0 % nullif(#1, 0))', x(), x()),
            () => form('floor(#0 / #1)', 'floor(#0 / nullif(#1, 0))', x(), x()),
            () => form(`${pick('abs', 'floor', 'ceil', 'round', '-')}(#0)`, null, x()),
            (name = pick('year', 'quarter', 'month', 'day', 'weekday', 'hour', 'minute')) =>
              form(`${name}(#0)`, `${name.replace('weekday', 'isodow')}(#0)::DOUBLE`, make.time(depth - 1)),
            () => form('(#0 - #1)', '((epoch(#0) - epoch(#1)) / 86400)', make.time(0), make.time(0)),
            ...ofAnyType('number', depth - 1),
            ...(windows
              ? [
                  () => form('sum(#0)', `sum(#0) ${whole}`, flat().number(depth - 1)),
                  () => form('count(#0)', `(count(#0) ${whole})::DOUBLE`, any(flat(), depth - 1)),
                  () => form('distinct(#0)', `(count(DISTINCT #0) ${whole})::DOUBLE`, any(flat(), 0)),
                  () => form('row_number()', `(row_number() ${inOrder})::DOUBLE`),
                  () => form('running_sum(#0)', `sum(#0) ${upTo('UNBOUNDED')}`, flat().number(depth - 1)),
                  () =>
                    form(
                      'rank(#0)',
                      `if(#0 IS NULL, NULL, rank() OVER (${partition} ORDER BY #0 DESC))::DOUBLE`,
                      any(flat(), 0),
                    ),
                ]
              : []),
          ),
    text: (depth, x = () => make.text(depth - 1)) =>
      depth <= 0
        ? leaf('text', () => form(sqlText(pick(...WORDS))))
        : one(
            x,
            () => form('(#0 || #1)', null, x(), x()),
            () => form('lower(upper(#0))', null, x()),
            () => form("trim(' ' || #0)", null, x()),
            () => form(`${pick('left', 'right')}(#0, ${1 + below(4)})`, null, x()),
            () => form("replace(#0, 'e', 'oo')", null, x()),
            ...ofAnyType('text', depth - 1),
          ),
    time: (depth, x = () => make.time(depth - 1)) =>
      depth <= 0
        ? leaf('time', (m = 1 + below(12)) => [`date(2020, ${m}, 9)`, `TIMESTAMP '2020-${m}-9'`])
        : one(
            x,
            (sign = pick('+', '-'), n = below(90) / 2) =>
              form(`(#0 ${sign} ${n})`, `(#0 ${sign} INTERVAL ${n * 24} HOUR)`, x()),
            (unit = pick('hour', 'day', 'week', 'month', 'quarter', 'year')) =>
              form(`start_of(#0, '${unit}')`, `date_trunc('${unit}', #0)::TIMESTAMP`, x()),
            ...ofAnyType('time', depth - 1),
          ),
    test(depth) {
      const type = pick('number', 'number', 'text', 'time');
      const x = () => make[type](depth - 1);
      const sign = pick('=', '==', '!=', '<>', '<', '<=', '>', '>=');
      const not = pick('', 'not ');
      return one(
        () => form(`(#0 ${sign} #1)`, null, x(), x()),
        () => form(`(#0 ${sign} '2020-03-01')`, null, make.time(depth - 1)),
        () => form(`(#0 ${not}between #1 and #2)`, null, x(), x(), x()),
        () => form(`(#0 ${not}in (#1, #2))`, null, x(), x(), x()),
        () =>
          form(`(#0 ${not}in (0, 1, 2.5, 3, 7${pick('', ', 9', ', null')}))`, null, make.number(depth - 1)),
        () => form(`(#0 ${not}in ('ant', 'bee', 'x', 'y', 'cat'))`, null, make.text(depth - 1)),
        () => form(`(#0 is ${not}null)`, null, x()),
        () => form(`${pick('contains', 'starts_with')}(#0, #1)`, null, make.text(depth - 1), make.text(0)),
        ...Array(depth > 0 ? 4 : 0).fill(() =>
          form(`(${not}#0 ${pick('and', 'or')} #1)`, null, make.test(depth - 1), make.test(depth - 1)),
        ),
      );
    },
    inexact(x = flat().number(1), n = 1 + below(5)) {
      const moving = (name) => `if(row_number() ${inOrder} < ${n}, NULL, ${name}(#0) ${upTo(n - 1)})`;
      return one(
        () => form('#0 / mean(#0)', `#0 / nullif(avg(#0) ${whole}, 0)`, x),
        () => form(`moving_mean(#0, ${n})`, moving('avg'), x),
        () => form(`moving_stdev(#0, ${n})`, moving('stddev_samp'), x),
        () => form('sqrt(#0)', 'sqrt(if(#0 < 0, NULL, #0))', x),
        (name = pick('ln', 'log10')) => form(`${name}(#0)`, `${name}(if(#0 > 0, #0, NULL))`, x),
        () => form(`exp(${pick('sin', 'cos')}(#0)) ^ 3`, null, x),
        () => form(`round(#0 / 7, ${n - 3})`, null, x),
      );
    },
    summary(isLast) {
      const type = pick('number', 'text', 'time');
      const x = make.number(1);
      const exact = [
        () => ['number', form('count()', 'count(*)::DOUBLE')],
        () => ['number', form('sum(#0) - count(#1)', null, x, make[type](1))],
        () => ['number', form('distinct(#0)', 'count(DISTINCT #0)::DOUBLE', make[type](0))],
        () => ['number', form('median(#0)', null, x)],
        () => [type, form(`${pick('min', 'max')}(#0)`, null, make[type](1))],
        (name = pick('first', 'last')) => [
          type,
          form(`${name}(#0)`, `${name}(#0 ORDER BY place) FILTER (#0 IS NOT NULL)`, make[type](1)),
        ],
        () => ['number', form('running_sum(sum(#0))', 'sum(sum(#0)) OVER (ORDER BY min(place))', x)],
        () => ['number', form('max(#0) - min(max(#0))', 'max(#0) - min(max(#0)) OVER ()', x)],
      ];
      const inexact = [
        () => ['number', form('mean(#0)', null, x)],
        () => ['number', form('stdev(#0)', 'stddev_samp(#0)', x)],
        (p = below(11) / 10) => ['number', form(`quantile(#0, ${p})`, `quantile_cont(#0, ${p}::DOUBLE)`, x)],
      ];
      return one(...exact, ...(isLast ? [...inexact, ...inexact] : []));
    },
  };
  return make;
}

/** Steps for the table "t0", which may join the table `other`, and the query that does the same. */
export function randomPlan(choose, other, count = 1 + choose.below(4)) {
  const { below, pick, one } = choose;
  let columns = { a: 'number', b: 'number', s: 'text', t: 'text', d: 'time' };
  const steps = [];
  const queries = [];
  for (let at = 0; at < count; at++) {
    const isLast = at === count - 1;
    const names = Object.keys(columns);
    const some = (list = names) => [...new Set([pick(...list), pick(...list)].slice(below(2)))];
    const ofType = (type) => names.filter((name) => columns[name] === type);
    // Text sorts by language here and by bytes there; these two columns' words agree, but for the accent.
    const sortKeys = () =>
      some(names.filter((name) => columns[name] !== 'text' || name === 't').concat('(1 + 1)')).map(
        (name) => name + pick('', ' desc', ' asc'),
      );
    const from = `FROM t${at}`;
    const derive = () => {
      const by = pick([], some());
      const order = pick([], sortKeys());
      const type = isLast && below(2) ? 'inexact' : pick('number', 'number', 'text', 'time');
      const partition = by.length ? `PARTITION BY ${by}` : '';
      const make = formulas(choose, columns, { partition, order: [...order, 'place'].join() });
      const [value, sql] = type === 'inexact' ? make.inexact() : make[type](3);
      columns = { ...columns, [`c${at}`]: type };
      return [
        { tag: 'chart-derive', name: `c${at}`, value, by: by.join(), order: order.join() },
        `SELECT *, ${sql} AS c${at} ${from}`,
      ];
    };
    const filter = () => {
      const [where, sql] = formulas(choose, columns).test(2);
      return [
        { tag: 'chart-filter', where },
        `SELECT * EXCLUDE (ok) FROM (SELECT *, ${sql} AS ok ${from}) WHERE ok`,
      ];
    };
    const sort = (by = sortKeys(), limit = pick(undefined, 5, 20)) => [
      { tag: 'chart-sort', by: by.join(), limit },
      `SELECT * REPLACE (row_number() OVER (ORDER BY ${by}, place) AS place) ${from} ORDER BY 1 LIMIT ${limit ?? 1e6}`,
    ];
    const group = () => {
      const make = formulas(choose, columns, { windows: false });
      const keys = [0, 1]
        .slice(below(3))
        .map(() => ((type) => [type, make[type](below(2))])(pick('number', 'text', 'time')));
      const parts = [...keys, make.summary(isLast), make.summary(isLast)];
      const written = (side) => parts.map(([, pair], i) => `${pair[side]} as g${at}_${i}`);
      columns = Object.fromEntries(parts.map(([type], i) => [`g${at}_${i}`, type]));
      return [
        {
          tag: 'chart-group',
          by: written(0).slice(0, keys.length).join(),
          compute: written(0).slice(keys.length).join(),
        },
        `SELECT min(place) AS place, ${written(1)} ${from} ${keys.length ? `GROUP BY ${keys.map((_, i) => i + 2)}` : ''}`,
      ];
    };
    const fold = () => {
      const type = columns[pick(...names)];
      const folded = some(ofType(type));
      const kept = names.filter((name) => !folded.includes(name));
      columns = {
        ...Object.fromEntries(kept.map((name) => [name, columns[name]])),
        [`n${at}`]: 'text',
        [`v${at}`]: type,
      };
      return [
        { tag: 'chart-fold', columns: folded.join(), as: `n${at}, v${at}` },
        `SELECT * REPLACE (place * 2 + list_position([${folded.map(sqlText)}], n${at}) AS place) ${from} UNPIVOT INCLUDE NULLS (v${at} FOR n${at} IN (${folded}))`,
      ];
    };
    const join = () => {
      const pairs = some().map((name) => [name, { number: 'a', text: 's', time: 'd' }[columns[name]]]);
      const match = pairs.map(([own, theirs]) => `${own} = ${theirs}`);
      const on = pairs.map(([own, theirs]) => `l.${own} = r.${theirs}`).join(' AND ');
      columns = { ...columns, [`j${at}`]: 'number', [`k${at}`]: 'text' };
      return [
        {
          tag: 'chart-join',
          data: other,
          match: match.join(pick(', ', ' and ')),
          columns: `b as j${at}, t as k${at}`,
        },
        `SELECT l.*, r.b AS j${at}, r.t AS k${at} ${from} l LEFT JOIN other r ON ${on} QUALIFY row_number() OVER (PARTITION BY l.place ORDER BY r.place) = 1`,
      ];
    };
    const [step, sql] = one(derive, derive, derive, filter, filter, sort, group, group, fold, join);
    steps.push(step);
    queries.push(`t${at + 1} AS MATERIALIZED (${sql})`);
  }
  const shown = Object.entries(columns).map(([name, type]) =>
    type === 'time' ? `epoch_ms(${name})::DOUBLE AS ${name}` : name,
  );
  return { steps, sql: `WITH ${queries.join(',\n')} SELECT ${shown} FROM t${count} ORDER BY place` };
}
