import * as kit from '../../../src/index.ts';
import { browser, expect, mount, onScreen, parts, pixels, RED, texts, until } from '../../support/page.js';

const names = (host) => host.valuesAt(0).map((hit) => hit.series);
const line = (attributes) => `<chart-line-series ${attributes}></chart-line-series>`;

describe('every tag', () => {
  it('takes attribute text in its properties, and null restores the default', async () => {
    const host = await mount(`<chart-cartesian>${line('values="1 2" curve=" SPLINE "')}</chart-cartesian>`);
    const series = host.firstElementChild;
    expect(series.curve).to.equal('spline');
    Object.assign(series, { curve: null, dash: '4, 2', strokeWidth: '3', visible: 'false' });
    host.horizontal = '';
    expect([series.curve, series.dash, series.strokeWidth, series.visible, host.horizontal]).to.eql([
      'linear',
      [4, 2],
      3,
      false,
      true,
    ]);
    expect(series.hasAttribute('dash')).to.equal(false);
    host.setAttribute('horizontal', 'false');
    expect(host.horizontal).to.equal(false);
  });

  it('takes no name from HTMLElement', () => {
    const names = Object.values(kit).flatMap((type) => (type.observedAttributes ? type.attributes : []));
    expect(names.length).to.be.above(100);
    expect(names.filter((name) => name in HTMLElement.prototype)).to.eql([]);
  });

  it('finds children that come late, leave, come back or sit in a paragraph', async () => {
    const host = await mount(`<chart-cartesian><p>${line('name="A" values="1"')}</p></chart-cartesian>`);
    const [first] = host.children;
    host.insertAdjacentHTML('beforeend', line('name="B" values="2"'));
    expect(names(host)).to.eql(['A', 'B']);
    first.remove();
    expect(names(host)).to.eql(['B']);
    host.append(first);
    await until(() => texts(host, 'legend-item').join() === 'B,A');
  });

  it('keeps properties that were set before the tags were defined', async () => {
    const { parentElement: box } = await mount(
      `<chart-cartesian></chart-cartesian><late-chart><late-series name="attribute"></late-series></late-chart>`,
    );
    const host = box.lastElementChild;
    Object.assign(host, { data: [5, 6, 7], xRange: '0.5 1' });
    host.firstElementChild.name = 'property';
    customElements.define('late-series', class extends kit.ChartLineSeries {});
    customElements.define('late-chart', class extends kit.ChartCartesian {});
    await host.updateComplete;
    expect([names(host), host.view.x]).to.eql([['property'], [1, 2]]);
  });
});

describe('problems', () => {
  const faults = {
    'a field': [line('y="prise"'), /prise.*"price"/],
    'a URL': [line('src="/missing.csv"'), /missing\.csv.*404|404.*missing\.csv/s],
    'a keyword': [line('y="price" curve="wavy"'), /curve="wavy".*"spline"/],
    'a number': [line('y="price" opacity="half"'), /opacity="half".*0 to 1/],
    'a colour': [line('y="price" color="blurple"'), /"blurple" is not a color/],
    'an axis name': [line('y="price" y-axis="volume"'), /y-axis="volume"/],
    'an image': [
      '<chart-x-axis><chart-axis-strip src="/gone.png"></chart-axis-strip></chart-x-axis>',
      /gone\.png/,
    ],
    'an annotation': ['<chart-annotation y="high"></chart-annotation>', /y="high"/],
  };
  for (const [name, [markup, message]] of Object.entries(faults)) {
    it(`names ${name} that is wrong, draws the rest, and clears when it is gone`, async () => {
      const host = await mount(
        '<chart-cartesian><chart-bar-series color="red"></chart-bar-series></chart-cartesian>',
        { data: 'day,price\n1,5\n2,6' },
      );
      const heard = [];
      host.parentElement.addEventListener('chart-problem', (event) => heard.push(event.detail));
      host.insertAdjacentHTML('afterbegin', markup);
      await host.updateComplete;
      expect(texts(host, 'message')[0]).to.match(message);
      expect(heard).to.eql(host.problems).and.have.length(1);
      expect((await pixels(host)).at(host.toPixel({ x: 2, y: 1.1 }))).to.eql(RED);
      host.firstElementChild.remove();
      await host.updateComplete;
      expect([host.problems, texts(host, 'message')]).to.eql([[], []]);
    });
  }

  for (const attribute of [
    'time-zone="Mars/Olympus"',
    'locale="en_US!"',
    'zoom="lots"',
    'x-range="0.9 0.1"',
    'palette="red nope"',
  ]) {
    it(`names the host's ${attribute}`, async () => {
      const host = await mount(`<chart-cartesian ${attribute}>${line('values="1 2"')}</chart-cartesian>`, {
        problems: true,
      });
      expect(texts(host, 'message')[0]).to.contain(attribute.split('=')[0]);
      expect(names(host)).to.have.length(1);
    });
  }

  it('shows an empty state, not an error, for no points', async () => {
    for (const data of [[], [null, null]]) {
      const host = await mount(`<chart-cartesian>${line('')}</chart-cartesian>`, { data });
      expect([texts(host, 'message'), texts(host, 'tick-label')]).to.eql([['No data'], []]);
      expect(host.hitTest({ x: 300, y: 100 })).to.equal(null);
    }
  });
});

describe('the legend', () => {
  it('shows for two series, and its buttons toggle one', async () => {
    const host = await mount(`<chart-cartesian>${line('by="s"')}</chart-cartesian>`, {
      data: 's,x,y\nA,0,1\nA,1,2\nB,0,500',
    });
    const { color } = host.valuesAt(0)[0];
    const box = parts(host, 'legend-item')[1].getBoundingClientRect();
    await browser('mouse.click', box.x + 5, box.y + 10);
    await until(() => texts(host, 'y-tick-label').at(-1) === '2');
    expect(host.valuesAt(0).map((hit) => [hit.series, hit.color])).to.eql([['A', color]]);
    await browser('keyboard.press', ' ');
    await until(() => names(host).length === 2);
  });

  it('is absent for one series, and sits beside the plot on each side', async () => {
    const host = await mount(`<chart-cartesian>${line('values="1 2"')}</chart-cartesian>`);
    expect(parts(host, 'legend')).to.eql([]);
    for (const legend of ['top', 'bottom', 'left', 'right']) {
      host.legend = legend;
      await host.updateComplete;
      const item = parts(host, 'legend-item')[0].getBoundingClientRect();
      const { x, y } = onScreen(host, host.plotRect);
      const { width, height } = host.plotRect;
      const sides = {
        top: item.bottom <= y,
        bottom: item.top >= y + height,
        left: item.right <= x,
        right: item.left >= x + width,
      };
      expect(sides[legend], legend).to.equal(true);
    }
  });
});
