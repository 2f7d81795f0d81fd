import { BLUE, expect, isChromium, LIME, mount, pixels, RED, until } from '../../support/page.js';
import { click, drag, inPlot, record, tap, tidyUp } from './input.js';

async function bars(options = '', more = '') {
  const host = await mount(`<chart-cartesian>
    <chart-bar-series name="A" values="2 2 2" color="red" combine="stack"></chart-bar-series>
    <chart-bar-series name="B" values="2 2 2" color="red" combine="stack"></chart-bar-series>
    <chart-selection palette="lime blue" ${options}></chart-selection>${more}</chart-cartesian>`);
  const tag = host.querySelector('chart-selection');
  const on = (name) => inPlot(host, (+name[1] + 0.5) / 3, name[0] === 'A' ? 0.7 : 0.3);
  const choose = async (...names) => {
    for (const name of names) await click(host, on(name));
  };
  const colors = async (...names) => names.map(on).map((await pixels(host)).at);
  const chosen = () => tag.selection.map((hit) => hit.series + hit.index);
  return { host, tag, on, choose, colors, chosen };
}

describe('chart-selection', () => {
  tidyUp();

  it('toggles one point, in its series’ colour of the palette', async () => {
    const { host, choose, colors, chosen } = await bars();
    const events = record(document, 'chart-select');
    await choose('A0');
    expect(await colors('A0', 'A1')).to.eql([LIME, RED]);
    await choose('B1');
    expect(await colors('A0', 'B1')).to.eql([RED, BLUE]);
    await choose('B1');
    await click(host, inPlot(host, 1 / 3));
    expect(chosen()).to.eql([]);
    expect(events.map((event) => event.detail.selection.map((hit) => hit.series))).to.eql([['A'], ['B'], []]);
  });

  const CASES = [
    ['points="multiple"', ['A0', 'B1', 'A2', 'B1'], ['A0', 'A2'], [RED, RED]],
    ['points="none"', ['A0'], [], [RED, RED]],
    ['points="none" series="single"', ['A0', 'B1'], ['B1'], [RED, BLUE]],
    ['points="none" series="single"', ['A0', 'A2'], [], [RED, RED]],
    ['points="none" series="multiple"', ['A0', 'B1'], ['A0', 'B1'], [LIME, BLUE]],
    ['series="multiple"', ['A0', 'B1'], ['B1', 'A0'], [LIME, BLUE]],
    ['points="multiple" series="single"', ['A0', 'A2', 'A0'], ['A2'], [LIME, RED]],
  ];
  for (const [options, taps, expected, others] of CASES) {
    it(`with ${options} takes ${taps} as [${expected}]`, async () => {
      const { choose, colors, chosen } = await bars(options);
      await choose(...taps);
      expect(chosen()).to.eql(expected);
      expect(await colors('A1', 'B2')).to.eql(others);
    });
  }

  it('can be written, with no event, and outlasts a zoom and a move', async () => {
    const { host, tag, colors, chosen } = await bars('points="multiple"');
    const events = record(host, 'chart-select');
    tag.selection = Object.freeze([{ series: 'B', index: 2 }, host.valuesAt(0)[0]]);
    expect(tag.selection[0]).to.include({ y: 2, element: host.children[1] });
    expect(await colors('A0', 'B2')).to.eql([LIME, BLUE]);
    host.zoomTo({ x: [1.5, 2.5] });
    host.parentElement.prepend(host);
    await host.updateComplete;
    expect(await colors('B1')).to.eql([BLUE]);
    tag.selection = null;
    expect([chosen(), await colors('B1'), events]).to.eql([[], [RED], []]);
  });

  it('names what is wrong with a selection or a palette', async () => {
    const { host, tag } = await bars();
    tag.selection = '[object Object]';
    tag.palette = 'blu';
    await host.updateComplete;
    expect(host.problems.map(({ message }) => message).join()).to.match(/a list of hits.*"blu"/);
    Object.assign(tag, { selection: [], palette: null });
    await host.updateComplete;
    expect(host.problems).to.eql([]);
  });

  it('ignores the end of a drag, and a click that the host has used', async () => {
    const { host, on, choose, chosen } = await bars('', '<chart-pan-zoom drag-mode="pan"></chart-pan-zoom>');
    await drag(host, on('A0'), on('A1'));
    host.addEventListener('pointerup', (event) => event.preventDefault(), { once: true });
    await choose('A2');
    expect(chosen()).to.eql([]);
    await choose('B0');
    expect(chosen()).to.eql(['B0']);
  });

  (isChromium ? it : it.skip)('selects by tap', async () => {
    const { host, on, chosen } = await bars();
    await tap(host, on('B1'));
    await until(() => chosen().length);
    expect(chosen()).to.eql(['B1']);
  });

  it('outlines a bar when there is no palette, and leaves it its own hue', async () => {
    const { host, tag, choose, colors, on } = await bars();
    tag.removeAttribute('palette');
    await choose('B1');
    const [[red, green]] = await colors('B1');
    expect(red).to.be.within(190, 220);
    expect(green).to.equal(0);
    expect((await pixels(host)).near({ ...on('B1'), y: host.toPixel({ x: 1, y: 2 }).y }, [0, 0, 0])).to.equal(
      true,
    );
  });
});
