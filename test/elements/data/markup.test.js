import { autop } from '@wordpress/autop';
import { expect, mount, nextFrame, parts, texts, until } from '../../support/page.js';
import { chart, LINE, messages, shown } from './support.js';

const CSV = 'k,v\na,1\nb,2';
const ROWS = '<tr><th>k<th>v<tr><td>a<td>1<tr><td>b<td>2';

describe('inline data', () => {
  const ways = {
    'bare and indented': '<chart-data>\n    k,v\n    a,1\n    b,2\n  </chart-data>',
    'starting on the line of the tag': '<chart-data>k,v\n    a,1\n    b,2</chart-data>',
    'with tabs, indented with tabs': '<chart-data>\n\t\tk\tv\n\t\ta\t1\n\t\tb\t2\n\t</chart-data>',
    'in a pre': `<chart-data> <pre>${CSV}</pre> </chart-data>`,
    'in a script': `<chart-data><script type="text/csv">${CSV}</script></chart-data>`,
    'as JSON on one line': '<chart-data>[{ "k": "a", "v": 1 }, { "k": "b", "v": 2 }]</chart-data>',
    'as JSON with curly quotes': '<chart-data>{“k”: [“a”, “b”], “v”: [1, 2]}</chart-data>',
    'with only br between rows': '<chart-data>k,v<br>a,1<br>b,2</chart-data>',
    'in a table': `<table>${ROWS}</table>`,
    'in a table in chart-data': `<chart-data><table>${ROWS}</table></chart-data>`,
  };
  for (const [name, markup] of Object.entries(ways)) {
    it(name, async () => expect(shown(await chart(markup), 'b')).to.eql({ v: 2 }));
  }

  it('survives autop and curly quotes', async () => {
    const csv = 'k,v\n“Smith, J”,–1\n\nb,”1,200″\nc,oops\nd,4\n';
    for (const inner of [csv, `<script type="text/csv">\n${csv}</script>\n`]) {
      const markup = autop(
        `<div><chart-cartesian>\n<chart-data>\n${inner.replace('\n\n', '\n')}</chart-data>\n${LINE}\n</chart-cartesian></div>`,
      );
      const host = await mount(markup, { problems: true });
      expect([shown(host, 'Smith, J'), shown(host, 'b')]).to.eql([{ v: -1 }, { v: 1200 }]);
      expect(messages(host)).to.match(/^warning: Line 4, column "v": "oops"[^\n]*$/);
    }
  });

  it('says so when a framework has put it on one line', async () => {
    const host = await chart('<chart-data> k,v a,1 b,2 </chart-data>', '', { problems: true });
    expect(texts(host, 'message')[0]).to.match(/Vue and JSX.*<pre>.*data/);
  });

  it('names the fix for what React 18 writes, and for a URL in data', async () => {
    const cases = {
      [[{}, {}]]: /JSON\.stringify/,
      [[
        ['a', 1],
        ['b', 2],
      ]]: /JSON\.stringify/,
      'sales.csv': /in src/,
    };
    for (const [data, fix] of Object.entries(cases)) {
      const host = await chart('', `data="${data}"`, { problems: true });
      expect(texts(host, 'message')[0]).to.match(fix);
      host.data = CSV;
      await host.updateComplete;
      expect([messages(host), shown(host, 'b')]).to.eql(['', { v: 2 }]);
    }
  });

  it('lists the columns when a field names none', async () => {
    const markup = `<chart-cartesian data="${CSV}"><chart-line-series y="w"></chart-line-series></chart-cartesian>`;
    expect(messages(await mount(markup, { problems: true }))).to.match(/y="w".*"k", "v"/);
  });
});

describe('<chart-data> options', () => {
  it('are live', async () => {
    const host = await chart('<chart-data>d;v\n01/02/2024;1,234\n03/04/2024;2,345</chart-data>', '', {
      problems: true,
    });
    expect(messages(host))
      .to.match(/date-format/)
      .and.to.match(/decimal/);
    const tag = host.querySelector('chart-data');
    tag.setAttribute('date-format', 'dd/MM/yyyy');
    tag.decimal = '.';
    await host.updateComplete;
    expect(messages(host)).to.equal('');
    expect(host.valuesAt(0)[0]).to.include({ x: Date.UTC(2024, 1, 1), y: 1234 });
  });

  it('cut, skip and transpose', async () => {
    const host = await chart(
      '<chart-data delimiter=":" header-row="2" transpose>\n  x:y:z\n  k:2019:2020\n  Peru:3:4\n</chart-data>',
    );
    expect(shown(host, 2020)).to.eql({ Peru: 4 });
  });

  it('apply to the data of the tag round them', async () => {
    const data = { one: [{ k: 'b', v: 1 }], two: [{ k: 'b', v: 2 }] };
    expect(shown(await chart('<chart-data path="two"></chart-data>', '', { data }), 'b')).to.eql({ v: 2 });
  });

  it("leave an open date order to the host's locale", async () => {
    const host = await chart('', 'locale="en-GB"', { data: [{ d: '01/02/2024', v: 1 }], problems: true });
    expect(host.valuesAt(0)[0].x).to.equal(Date.UTC(2024, 1, 1));
    host.locale = 'en-US';
    await host.updateComplete;
    expect(host.valuesAt(0)[0].x).to.equal(Date.UTC(2024, 0, 2));
  });
});

describe('values and categories', () => {
  const series = (attributes, options) =>
    mount(
      `<chart-cartesian><chart-line-series name="s" ${attributes}></chart-line-series></chart-cartesian>`,
      options,
    );

  it('are read as cells are', async () => {
    const host = await series(`values="$3, NA, (8)" categories='007, b, "c, d"'`);
    expect([shown(host, '007'), shown(host, 'b'), shown(host, 'c, d')]).to.eql([{ s: 3 }, {}, { s: -8 }]);
    expect(shown(await series(`values="[3, 5]" categories='["a", "b"]'`), 'b')).to.eql({ s: 5 });
  });

  it('warn of commas inside numbers, and of lists that differ in length', async () => {
    expect(messages(await series('values="1,200 1,300"', { problems: true }))).to.match(/each comma/);
    expect(messages(await series('values="1 2" categories="a b c"', { problems: true }))).to.match(/2 of 3/);
  });
});

describe('an HTML table', () => {
  it('is read through spans, a caption, a footer and footnotes', async () => {
    const host = await chart(`<table>
      <caption>Sales, 2024</caption>
      <thead>
        <tr><th rowspan="2">City<th colspan="2">North<th colspan="2">South
        <tr><th>Q1<th>Q2<th>Q1<th>All<br>year
      <tbody>
        <tr><th colspan="5">Europe
        <tr><th>Oslo<td rowspan="9">1,200<td colspan="2">2<sup><a href="#n">1</a></sup><td>3
        <tr><th>Rome<td>4<td data-value="5">five<td>6
      <tfoot><tr><th>Total<td>9<td>9<td>9<td>9
    </table>`);
    expect(texts(host, 'x-tick-label')).to.eql(['Oslo', 'Rome']);
    expect(shown(host, 'Oslo')).to.eql({ 'North Q1': 1200, Q2: 2, 'South Q1': 2, 'All year': 3 });
    expect(shown(host, 'Rome')).to.eql({ 'North Q1': 1200, Q2: 4, 'South Q1': 5, 'All year': 6 });
  });

  it('takes th for the header even when it holds numbers, and finds one of td', async () => {
    expect(shown(await chart('<table><tr><td><th>7<tr><th>a<td>1</table>'), 'a')).to.eql({ 7: 1 });
    expect(shown(await chart(`<table>${ROWS.replaceAll('th>', 'td>')}</table>`), 'a')).to.eql({ v: 1 });
  });

  it('does not join a power to its number', async () => {
    const host = await chart(`<table>${ROWS}<tr><td>c<td>10<sup>3</sup></table>`, '', { problems: true });
    expect(messages(host)).to.match(/Row 4, column "v": "10\^3"/);
  });

  it('is followed live, but not read again for other changes', async () => {
    const host = await chart(`<table>${ROWS}</table>`);
    const table = host.querySelector('table');
    table.rows[2].cells[1].firstChild.data = '7';
    expect(shown(host, 'b')).to.eql({ v: 7 });
    let reads = 0;
    const { rows } = table;
    Object.defineProperty(table, 'rows', { get: () => (reads++, rows) });
    host.heading = 'Other';
    host.lastElementChild.color = 'red';
    await host.updateComplete;
    expect(reads).to.equal(0);
    rows[2].remove();
    await until(() => texts(host, 'x-tick-label').join() === 'a');
  });

  it('is followed by its id, also when it comes late or is replaced', async () => {
    const host = await chart('', 'src="#sales"', { problems: true });
    expect(messages(host)).to.match(/no element with that id/);
    const labels = () => texts(host, 'x-tick-label').join();
    host.insertAdjacentHTML('afterend', `<figure id="sales"><table>${ROWS}</table></figure>`);
    await until(() => labels() === 'a,b');
    host.nextSibling.querySelector('td').textContent = 'z';
    await until(() => labels() === 'z,b');
    host.nextSibling.outerHTML = '<script id="sales" type="application/json">[["q", 1], ["r", 2]]</script>';
    await until(() => labels() === 'q,r');
    expect(messages(host)).to.equal('');
  });
});

describe('a page that is still arriving', () => {
  it('shows no error for data that is half there, or further down', async () => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    const page = frame.contentDocument;
    const imports = "<script>import('/src/index.ts')</script>";
    page.write(
      `${imports}<chart-cartesian src="#late">${LINE}</chart-cartesian><chart-cartesian src="#never">${LINE}</chart-cartesian>`,
    );
    page.write(`<chart-cartesian>${LINE}<chart-data>[{"k":"a","v":1},{"k"`);
    const [late, never, inline] = page.querySelectorAll('chart-cartesian');
    await until(() => inline.shadowRoot && parts(inline, 'message').length);
    await nextFrame();
    expect([late, never, inline].map(messages)).to.eql(['', '', '']);
    page.write(`:"b","v":2}]</chart-data></chart-cartesian><table id="late">${ROWS}</table>`);
    page.close();
    await Promise.all([late, never, inline].map((host) => host.updateComplete));
    expect([shown(late, 'b'), shown(inline, 'b')]).to.eql([{ v: 2 }, { v: 2 }]);
    expect([late, inline].map(messages)).to.eql(['', '']);
    expect(messages(never)).to.match(/no element/);
    frame.remove();
  });
});
