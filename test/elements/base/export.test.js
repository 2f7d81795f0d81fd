import { HOSTS } from '../../support/hosts.js';
import { expect, expectTidy, mount, parts, pixels, texts } from '../../support/page.js';

const HOSTILE = '<img src=x onerror=alert(1)> & "so"';
const quoted = HOSTILE.replaceAll('"', '&quot;');

/** The share of an exported picture's ink that is not where the screen has it, within a pixel. */
async function mismatch(host, blob) {
  const screen = await pixels(host);
  const image = new Image();
  image.src = URL.createObjectURL(blob);
  await image.decode();
  expect([image.width, image.height]).to.eql([host.offsetWidth, host.offsetHeight]);
  host.replaceWith(image);
  const exported = await pixels(image);
  let [ink, wrong] = [0, 0];
  const { width, height } = image;
  for (const [one, other] of [
    [screen, exported],
    [exported, screen],
  ]) {
    for (let y = 2; y < height - 2; y++) {
      for (let x = 2; x < width - 2; x++) {
        const color = one.at({ x, y });
        if (Math.min(color[0], color[1], color[2]) > 200) continue;
        ink++;
        if (!other.near({ x, y }, color, 1, 60)) wrong++;
      }
    }
  }
  expect(ink).to.be.above(1000);
  return wrong / ink;
}

for (const [tag, markup] of Object.entries(HOSTS)) {
  describe(`exports of ${tag}`, () => {
    const chart = (name) =>
      mount(markup('heading="Sales by region" description="In thousands" legend="top"', name));

    it('gives an SVG that matches the screen', async () => {
      const host = await chart();
      expect(await mismatch(host, new Blob([await host.toSVG()], { type: 'image/svg+xml' }))).to.be.below(
        0.05,
      );
    });

    it('gives a PNG that matches the screen', async () => {
      const host = await chart();
      const blob = await host.toBlob();
      expect(blob.type).to.equal('image/png');
      expect(await mismatch(host, blob)).to.be.below(0.03);
    });

    it('keeps every text as text in the SVG', async () => {
      const host = await mount(markup(`heading="${quoted}" legend="top"`, quoted));
      const svg = new DOMParser().parseFromString(await host.toSVG(), 'image/svg+xml');
      expect(svg.querySelector('parsererror, img, foreignObject')).to.equal(null);
      const written = [...svg.querySelectorAll('text')].map((text) => text.textContent.replace(/\s+/g, ' '));
      expect(written).to.include.members([
        HOSTILE,
        ...texts(host, 'tick-label'),
        ...texts(host, 'legend-item'),
      ]);
      expect(host.shadowRoot.querySelector('img')).to.equal(null);
      expect(parts(host, 'heading')[0].textContent).to.equal(HOSTILE);
    });

    it('gives the plotted data as CSV', async () => {
      const rows = (await (await chart()).toCSV()).trim().split('\r\n');
      const expected = {
        'chart-cartesian': ['x,Sales,Plan', 'South,5,5'],
        'chart-sankey': ['Depot → South,5,,'],
        'chart-surface': ['x,y,z', '1,1,5'],
        'map-view': ['label,lat,lon', 'Paris,48.9,2.4'],
      };
      expect(rows).to.include.members(expected[tag] ?? ['x,Sales', 'South,5']);
    });
  });
}

describe('exports', () => {
  it('embed images and dense scatters, so the SVG stands alone', async () => {
    const y = Float64Array.from({ length: 9000 }, (_, i) => Math.sin(i));
    const host = await mount(
      `<chart-cartesian x-range="0.2 0.9"><chart-x-axis><chart-axis-strip src="/node_modules/vega-datasets/data/ffox.png"></chart-axis-strip></chart-x-axis>
      <chart-scatter-series></chart-scatter-series></chart-cartesian>`,
      { data: y },
    );
    const svg = await host.toSVG();
    expect(svg.match(/<image [^>]*href="data:image\/png/g)).to.have.length(2);
    expect(await mismatch(host, new Blob([svg], { type: 'image/svg+xml' }))).to.be.below(0.02);
  });

  it('refuse a chart with no size, saying why', async () => {
    const host = await mount(HOSTS['chart-pie']('hidden'));
    expect(await host.toSVG().catch((error) => error.message)).to.contain('no size');
  });
});

describe('text in an export', () => {
  it('keeps its case, slant, direction and ellipsis', async () => {
    const host = await mount(`<chart-pie heading="שלום!" dir="rtl" legend="right">
      <chart-pie-series values="1 2" categories="${'long '.repeat(40)}, b" inner-radius="0.6"></chart-pie-series>
      <i slot="center" dir="ltr" style="text-transform: uppercase">total</i></chart-pie>`);
    const svg = new DOMParser().parseFromString(await host.toSVG(), 'image/svg+xml');
    expect(svg.querySelector('[font-style=italic]').textContent).to.equal('TOTAL');
    expect(svg.documentElement.textContent).to.include('\u202bשלום!\u202c').and.to.include('…');
  });
});

describe('a legend that scrolls on screen', () => {
  const colors = Array.from({ length: 40 }, (_, at) => [6 * at, 250 - 6 * at, 99]);

  for (const [side, dir] of [['top'], ['bottom'], ['left'], ['right'], ['right', 'rtl']]) {
    it(`is whole in both exports: ${side} ${dir ?? ''}`, async () => {
      // A legend at the side cuts long names short.
      const names = colors.map((_, at) => `Series ${/top|bottom/.test(side) ? 'number ' : ''}${at + 1}`);
      const series = names.map(
        (name, at) =>
          `<chart-line-series name="${name}" values="${at} 3" color="rgb(${colors[at]})"></chart-line-series>`,
      );
      const host = await mount(
        `<chart-cartesian heading="Forty" legend="${side}" dir="${dir}" style="padding: 2px">${series.join('')}</chart-cartesian>`,
      );
      const [legend] = parts(host, 'legend');
      legend.scrollTop = 30;
      const state = () => [legend.scrollTop, host.offsetHeight, host.plotRect];
      const before = state();
      const [text, blob] = [await host.toSVG(), await host.toBlob()];
      expect(state()).to.eql(before).and.to.include(30);

      const svg = document.adoptNode(new DOMParser().parseFromString(text, 'image/svg+xml').documentElement);
      host.replaceWith(svg);
      const labels = [...svg.querySelectorAll('text')];
      expect(labels.map((label) => label.textContent.replace(/\p{Cf}/gu, ''))).to.include.members(names);
      expectTidy(svg, labels);

      const outer = svg.getBoundingClientRect();
      const bitmap = await createImageBitmap(blob);
      expect([bitmap.width, bitmap.height]).to.eql([outer.width, outer.height]);
      const canvas = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
      canvas.drawImage(bitmap, 0, 0);
      for (const color of colors) {
        const { x, y, width, height } = svg
          .querySelector(`[fill="rgb(${color.join(', ')})"] > rect`)
          .getBoundingClientRect();
        const { data } = canvas.getImageData(x - outer.x + width / 2, y - outer.y + height / 2, 1, 1);
        expect([...data]).to.eql([...color, 255]);
      }
    });
  }
});

describe('colours in an SVG', () => {
  it('are sRGB, however the page wrote them', async () => {
    const host =
      await mount(`<chart-cartesian style="--chart-color-3: lab(50 40 0); --chart-grid-color: oklab(0.9 0 0)">
      <chart-bar-series values="1 2" color="oklch(0.628 0.2577 29.23)"></chart-bar-series>
      <chart-bar-series values="1 2" color="color-mix(in srgb, blue 40%, black)"></chart-bar-series>
      <chart-bar-series values="1 2"></chart-bar-series><chart-line-series values="1 2" color="LinkText"></chart-line-series></chart-cartesian>`);
    const svg = await host.toSVG();
    const paints = Array.from(svg.matchAll(/ (?:fill|stroke)="(.*?)"/g), ([, paint]) => paint);
    expect(paints.filter((paint) => !/^(none|#\w{6}|rgba?\([\d., ]+\))$/.test(paint))).to.eql([]);
    expect(paints).to.include.members(['rgb(255, 0, 0)', 'rgb(0, 0, 102)']);
    expect(await mismatch(host, new Blob([svg], { type: 'image/svg+xml' }))).to.be.below(0.05);
  });
});
