import { expect, mount, parts, texts, until } from '../../support/page.js';
import { centerOf, click, drag, inPlot, press, record, tidyUp } from './input.js';

const DATA = `<script type="text/csv" id="rows">n,kind,name,lat,lon
1,ant,Ada,1,1
2,bee,Bob,2,6
3,ant,Cy,3,2
4,cat,Adam,4,8
8,bee,Eve,5,3</script>`;

const chart = (series, more = '', attributes = '') =>
  `<chart-cartesian src="#rows" link="a" height="180" ${attributes}><chart-bar-series ${series}></chart-bar-series>${more}</chart-cartesian>`;
const KINDS = 'x="kind" y="n"';

/** The tags of a page, once they are drawn. */
async function page(...markup) {
  const first = await mount(markup.join('') + DATA);
  const all = [...first.parentElement.children].slice(0, -1);
  for (const tag of all) await tag.updateComplete;
  return all;
}

const rowsOf = async (host) => (await host.toCSV()).trim().split(/\r?\n/).slice(1).join(' ');
const clickPart = (host, part, at = 0) => click(host, centerOf(host, parts(host, part)[at]));

describe('linked charts', () => {
  tidyUp();

  it('follow a brush as it is dragged, show it, and clear it from any chart', async () => {
    const [chooser, other] = await page(
      chart('x="n" x-bin="1"', '<chart-brush></chart-brush>'),
      chart(KINDS),
    );
    const plots = () => [chooser, other].map(({ plotRect }) => [plotRect.y, plotRect.height]);
    const before = plots();
    const at = (x) => chooser.toPixel({ x, y: 0.5 });
    await drag(chooser, at(1.5), at(4.5), { during: () => until(() => texts(other, 'filter').length) });
    expect(await rowsOf(other)).to.equal('ant,3 bee,2 cat,4');
    expect([texts(chooser, 'filter'), texts(other, 'filter')]).to.eql([['n: 1.5 – 4.5'], ['n: 1.5 – 4.5']]);
    expect(plots()).to.eql(before);
    await drag(chooser, at(3), at(6.2));
    expect([await rowsOf(other), texts(other, 'x-tick-label'), texts(other, 'message')]).to.eql([
      '',
      ['ant', 'bee', 'cat'],
      [],
    ]);
    await clickPart(other, 'filter');
    expect([await rowsOf(other), texts(chooser, 'filter'), chooser.lastChild.range]).to.eql([
      'ant,4 bee,10 cat,4',
      [],
      null,
    ]);
  });

  it('keep a selection while another choice hides it', async () => {
    const [brushed, selected, other] = await page(
      chart('x="n" x-bin="1"', '<chart-brush></chart-brush>'),
      chart(KINDS, '<chart-selection points="multiple"></chart-selection>'),
      chart('x="name" y="n"'),
    );
    for (const x of ['cat', 'ant']) await click(selected, selected.toPixel({ x, y: 1 }));
    expect([await rowsOf(other), texts(other, 'filter')]).to.eql(['Ada,1 Cy,3 Adam,4', ['kind: cat, ant']]);
    brushed.lastChild.range = { x: [7, 9] };
    await selected.updateComplete;
    expect([await rowsOf(selected), await rowsOf(other)]).to.eql(['bee,8', '']);
    brushed.lastChild.range = null;
    expect([await rowsOf(other), selected.lastChild.selection.length]).to.eql(['Ada,1 Cy,3 Adam,4', 2]);
    await press('Escape');
    expect(await rowsOf(other)).to.equal('Ada,1 Bob,2 Cy,3 Adam,4 Eve,8');
  });

  it('take their choices with them when they leave, and bring them back', async () => {
    const [chooser, other] = await page(
      chart('x="n" y="n"', '<chart-brush range="1 2"></chart-brush>'),
      chart(KINDS),
    );
    const brush = chooser.lastChild;
    for (const [leave, join] of [
      [() => chooser.remove(), () => other.before(chooser)],
      [() => (chooser.link = 'b'), () => (chooser.link = 'a')],
      [() => other.removeAttribute('link'), () => (other.link = 'a')],
      [() => brush.remove(), () => chooser.append(brush)],
    ]) {
      expect(await rowsOf(other)).to.equal('ant,1 bee,2');
      leave();
      expect([await rowsOf(other), texts(other, 'filter')]).to.eql(['ant,4 bee,10 cat,4', []]);
      expect(parts(other, 'filters').length).to.equal(+!!other.link);
      join();
    }
  });

  it('keep one brush at a time with exclusive', async () => {
    const one = chart('x="n" y="n"', '<chart-brush exclusive></chart-brush>');
    const hosts = await page(one, one);
    for (const host of hosts) await drag(host, inPlot(host, 0.1), inPlot(host, 0.4));
    expect(hosts.map(({ lastChild }) => !!lastChild.range)).to.eql([false, true]);
  });

  it('are filtered by a click on a map', async () => {
    const [map, other] = await page(
      '<map-view src="#rows" link="a" height="240"><map-icon-layer icon="circle" label="name"></map-icon-layer><chart-selection></chart-selection></map-view>',
      chart(KINDS),
    );
    await click(map, map.toPixel({ lat: 2, lon: 6 }));
    expect([await rowsOf(other), texts(map, 'filter')]).to.eql(['bee,2', ['name: Bob']]);
    await clickPart(map, 'filter');
    expect([await rowsOf(other), map.lastChild.selection]).to.eql(['ant,4 bee,10 cat,4', []]);
  });
});

describe('chart-input', () => {
  tidyUp();
  const input = (attributes) => `<chart-input src="#rows" ${attributes}></chart-input>`;

  it('lists a field, and filters its link', async () => {
    const [list, other] = await page(input('field="kind" link="a"'), chart(KINDS));
    const [control] = parts(list, 'control');
    const changes = record(list, 'change');
    expect([...control.options].map(({ text }) => text)).to.eql(['All', 'ant', 'bee', 'cat']);
    expect(control.labels[0].textContent).to.equal('kind');
    control.focus();
    await press('b');
    expect([list.value, await rowsOf(other), changes.length]).to.eql(['bee', 'bee,10', 1]);
    await clickPart(other, 'filter');
    expect([list.value, control.value, await rowsOf(other)]).to.eql(['', '', 'ant,4 bee,10 cat,4']);
    list.value = 'cat';
    expect(await rowsOf(other)).to.equal('cat,4');
    list.remove();
    expect(await rowsOf(other)).to.equal('ant,4 bee,10 cat,4');
  });

  it('slides from value to value, and serves as @id', async () => {
    const [slider, other] = await page(
      input('id="most" field="n" type="range" value="3"'),
      chart(KINDS, '', 'filter="n <= @most"'),
    );
    expect(await rowsOf(other)).to.equal('ant,4 bee,2');
    parts(slider, 'control')[0].focus();
    await press('ArrowRight');
    expect([texts(slider, 'value'), await rowsOf(other)]).to.eql([['4'], 'ant,4 bee,2 cat,4']);
    await press('ArrowRight');
    expect(slider.value).to.equal('8');
    slider.value = 1;
    expect(await rowsOf(other)).to.equal('ant,1');
    await clickPart(slider, 'clear-button');
    expect(await rowsOf(other)).to.equal('ant,4 bee,10 cat,4');
  });

  it('searches in any case', async () => {
    const [box, other] = await page(input('field="name" type="search" link="a"'), chart(KINDS));
    parts(box, 'control')[0].focus();
    await press('a', 'D');
    expect(await rowsOf(other)).to.equal('ant,1 cat,4');
  });

  it('says what is wrong', async () => {
    const [tag] = await page(input('field="kind"'), chart(KINDS));
    for (const [settings, message] of [
      [{ field: 'sort' }, 'no such column'],
      [{ field: 'kind', type: 'range' }, 'holds text'],
      [{ field: 'n', value: 'many' }, 'holds numbers'],
      [{ src: null }, 'needs src or data'],
    ]) {
      await Object.assign(tag, settings).updateComplete;
      expect(tag.problems[0].message).to.contain(message);
      expect(texts(tag, 'message')[0]).to.contain(message);
    }
  });
});
