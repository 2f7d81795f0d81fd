import { translate } from '../../../src/index.ts';
import { HOSTS } from '../../support/hosts.js';
import {
  browser,
  devtools,
  expect,
  isChromium,
  mount,
  parts,
  pixels,
  texts,
  until,
} from '../../support/page.js';

const BEHAVIORS = '<chart-tooltip></chart-tooltip><chart-selection></chart-selection>';
const THEMES = {
  light: 'color: #222; background: #fff',
  dark: 'color: #e6e6e6; background: #16181c; color-scheme: dark',
};

async function tabTo(host, part) {
  for (let presses = 0; presses < 12 && host.shadowRoot.activeElement !== parts(host, part)[0]; presses++) {
    await browser('keyboard.press', 'Tab');
  }
  expect(host.shadowRoot.activeElement).to.equal(parts(host, part)[0]);
}

for (const [tag, markup] of Object.entries(HOSTS)) {
  describe(`accessibility of ${tag}`, () => {
    for (const [theme, style] of Object.entries(THEMES)) {
      it(`has no axe violation in ${theme}, as a chart or as a table`, async () => {
        const host = await mount(
          `<div style="${style}">${markup('heading="Regions" description="In thousands"', 'Sales', BEHAVIORS)}</div>`,
        );
        await expect(host).to.be.accessible();
        parts(host, 'table-button')[0].click();
        await expect(host).to.be.accessible();
      });
    }

    it('has a name, a summary, and its data as a table by keyboard', async () => {
      const host = await mount(markup('heading="Regions"'));
      const label = (role) => host.shadowRoot.querySelector(`[role=${role}]`).getAttribute('aria-label');
      expect(label('figure')).to.equal('Regions');
      expect(label('img')).to.match(/^Sales: \d points, from .+ to .+\./);
      await tabTo(host, 'table-button');
      await browser('keyboard.press', 'Enter');
      expect(texts(host, 'table')[0]).to.match(/South 5|Paris 48.9 2.4|1 1 5/);
      await browser('keyboard.press', 'Escape');
      expect(parts(host, 'table')).to.eql([]);
    });
  });
}

describe('accessibility', () => {
  it('pages the table of a million points', async () => {
    const host = await mount(
      '<chart-cartesian table-button="visible"><chart-line-series></chart-line-series></chart-cartesian>',
      {
        data: new Float32Array(1e6).map((_, i) => 2 * i),
      },
    );
    parts(host, 'table-button')[0].click();
    [...host.shadowRoot.querySelectorAll('button')].find((button) => button.textContent === 'Next').click();
    const { rows } = parts(host, 'table')[0].tBodies[0];
    expect([rows.length, rows[0].cells[1].textContent]).to.eql([100, '200']);
    expect(host.shadowRoot.textContent).to.contain('Rows 101–200 of 1,000,000');
  });

  it('takes its own words in the page’s language', async () => {
    const host = await mount('<div lang="de-AT"><chart-cartesian></chart-cartesian></div>');
    translate('de', { noData: 'Keine Daten' });
    await until(() => texts(host, 'message')[0] === 'Keine Daten');
  });

  if (!isChromium) return;

  it('draws its axes in the reader’s forced colours', async () => {
    const host = await mount(
      `<div style="color: #222; background: #fff">${HOSTS['chart-cartesian']()}</div>`,
    );
    const emulate = (features) => devtools('Emulation.setEmulatedMedia', { features });
    await emulate([
      { name: 'forced-colors', value: 'active' },
      { name: 'prefers-color-scheme', value: 'dark' },
    ]);
    try {
      await host.updateComplete;
      const screen = await pixels(host);
      const { x, y, height } = host.plotRect;
      expect(screen.at({ x: x + 5, y: y + 5 })).to.eql([0, 0, 0]);
      expect(screen.near({ x: x + 9, y: y + height }, [255, 255, 255], 1, 30)).to.equal(true);
    } finally {
      await emulate([]);
    }
  });
});

describe('a host’s name', () => {
  it('follows aria-label', async () => {
    const host = await mount(HOSTS['chart-cartesian']());
    host.setAttribute('aria-label', 'Sales');
    await new Promise((resolve) => setTimeout(resolve));
    expect(host.shadowRoot.querySelector('[role=figure]').getAttribute('aria-label')).to.equal('Sales');
  });
});
