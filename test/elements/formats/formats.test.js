import { browser, expect, mount, onScreen, texts, until } from '../../support/page.js';

const ROWS = [
  { day: '2024-03-01', year: 2023, sales: 30, cost: 10, 'Unit price': 2.5, who: { name: '<b>Ann</b>' } },
  { day: '2024-03-02', year: 2024, sales: 90, cost: 30, 'Unit price': 4, who: { name: 'Bo' } },
];

const chart = (children, host = '', options = {}) =>
  mount(`<chart-cartesian locale="en-US" ${host}>${children}</chart-cartesian>`, { data: ROWS, ...options });

const line = (format, more = '') =>
  `<chart-line-series x="day" y="sales" label-format="${format}" ${more}></chart-line-series>`;

const messages = (host) => host.problems.map((problem) => problem.message).join('\n');

describe('formats', () => {
  for (const [format, more, expected] of [
    ['C2', '', ['$30.00', '$90.00']],
    ['#X{dd-MMM}\\n#%', '', ['01-Mar 25%', '02-Mar 75%']],
    ['#SERIESLABEL #Z #BUBBLESIZE', 'name="S" z="cost" size="Unit price"', ['S 10 2.5', 'S 30 4']],
    [
      '#LABEL #LEGENDLABEL #TOOLTIP',
      'label="cost" legend-label="sales" tooltip="cost"',
      ['10 30 10', '30 90 30'],
    ],
    ['#DATAITEM.who.name', '', ['<b>Ann</b>', 'Bo']],
    ['#DATAITEM.[Unit price]{frac} #DATAITEM.year', '', ['2 1/2 2023', '4 2024']],
    ['#DATAITEM.day{ddd}', '', ['Fri', 'Sat']],
    ['none', '', []],
  ]) {
    it(`writes point labels in ${format}`, async () => {
      expect(texts(await chart(line(format, more)), 'point-label')).to.eql(expected);
    });
  }

  it('knows the sum of a stack and the prices of a candle', async () => {
    const stack =
      await chart(`<chart-bar-series x="day" y="sales" combine="stack" label-format="#STPERCENT of #STSUM">
      </chart-bar-series><chart-bar-series x="day" y="cost" combine="stack"></chart-bar-series>`);
    expect(texts(stack, 'point-label')).to.eql(['75% of 40', '75% of 120']);
    const candle = await chart(
      '<chart-candlestick-series x="x" label-format="#OPEN #HIGH #LOW #CLOSE"></chart-candlestick-series>',
      '',
      { data: [{ x: 1, open: 2, high: 9, low: 1, close: 5 }] },
    );
    expect(texts(candle, 'point-label')).to.eql(['2 9 1 5']);
  });

  it('writes ticks in their format, whatever number-style says, and follows the locale', async () => {
    const host = await chart(
      `${line('none')}<chart-x-axis format="d MMMM"></chart-x-axis>
      <chart-y-axis min="0" max="100" step="50" format="#VAL{C0}!"></chart-y-axis>`,
      'number-style="scientific"',
    );
    expect(texts(host, 'y-tick-label')).to.eql(['$0!', '$50!', '$100!']);
    host.locale = 'de-DE';
    await host.updateComplete;
    expect(texts(host, 'y-tick-label')).to.eql(['0 €!', '50 €!', '100 €!']);
    expect(texts(host, 'x-tick-label')).to.include.members(['1 März', '2 März']);
  });

  it('warns of a bad format for as long as it is there', async () => {
    const host = await chart(line('#Y #PRICE #DATAITEM.colour #DATAITEM.constructor.name'), '', {
      problems: true,
    });
    host.zoomTo({ y: [0, 95] });
    await host.updateComplete;
    for (const name of ['#PRICE', '#DATAITEM.colour', '#DATAITEM.constructor.name']) {
      expect(messages(host)).to.include(`"${name}"`);
    }
    expect(texts(host, 'point-label')).to.eql(['30 #PRICE', '90 #PRICE']);
    host.firstElementChild.labelFormat = 'N0';
    await host.updateComplete;
    expect(host.problems).to.eql([]);
  });

  it('warns of a bad tooltip-format before any hover', async () => {
    const format = 'tooltip-format="#PRICE #Y{dd-MMM} #DATAITEM.colour"';
    const host = await chart(line('none', format), '', { problems: true });
    for (const name of ['#PRICE', 'dd-MMM', '#DATAITEM.colour'])
      expect(messages(host)).to.include(`"${name}"`);
  });

  for (const behavior of ['tooltip', 'trackball']) {
    const hover = async (host) => {
      const { x, y } = onScreen(host, host.toPixel({ x: Date.UTC(2024, 2, 2), y: 90 }));
      await browser('mouse.move', x - 3, y + 2);
      await browser('mouse.move', x - 1, y);
      await until(() => texts(host, 'tooltip')[0]);
      return texts(host, 'tooltip')[0];
    };

    it(`writes the ${behavior} in a series' tooltip-format`, async () => {
      const format = 'tooltip-format="#X{dddd}: #Y{C1}\\n#DATAITEM.who.name, #%"';
      const host = await chart(`${line('none', format)}<chart-${behavior}></chart-${behavior}>`);
      expect(await hover(host)).to.include('Saturday: $90.0 Bo, 75%');
    });

    it(`writes the ${behavior} in its own format`, async () => {
      const host = await chart(`${line('none')}<chart-${behavior} format="0.00' kg'"></chart-${behavior}>`);
      expect(await hover(host)).to.include('90.00 kg');
    });
  }
});
