import assert from 'node:assert/strict';
import { it } from 'node:test';
import { HOSTS, pixelOnMark, showsTooltip } from '../package/hosts.js';
import { look } from '../package/support.js';
import { SCRIPT, visit } from './support.js';

const NAME = '<img src=x onerror=fail()>';

for (const [tag, markup] of Object.entries(HOSTS)) {
  it(`${tag} shows a name that looks like markup as it is: heading, legend, tooltip and SVG`, async (test) => {
    const page = await visit(test, SCRIPT + markup);
    const host = await page.$(tag);
    await host.evaluate((chart, name) => {
      Object.assign(chart, { heading: name, legend: 'top' });
      for (const part of chart.querySelectorAll('*')) {
        if (part.localName.endsWith('-series')) part.name = name;
        if (part.localName === 'chart-pie-series') part.categories = [name, `${name}2`];
        if (part.localName === 'chart-treemap-series') part.data = [{ drink: name, cups: 3 }];
        if (part.localName === 'chart-sankey-series') part.data = [{ from: name, to: `${name}2`, value: 3 }];
        if (part.localName === 'map-icon') part.label = name;
        if (part.localName === 'chart-tooltip' && chart.localName === 'chart-surface')
          part.format = '#SERIESLABEL';
      }
    }, NAME);
    const { legend, problems } = await look(page, tag);
    assert.ok(legend.every((item) => item.includes(NAME)));
    const { x, y } = await host.evaluate(pixelOnMark);
    await page.mouse.move(x, y);
    await page.waitForFunction(showsTooltip, {}, host);

    const { texts, images } = await host.evaluate(async (chart) => {
      const svg = new DOMParser().parseFromString(await chart.toSVG(), 'image/svg+xml').documentElement;
      const part = (name) => chart.shadowRoot.querySelector(`[part~="${name}"]`);
      return {
        texts: [part('heading'), part('tooltip'), svg].map((element) => element.textContent),
        images: [chart.shadowRoot, svg].some((tree) => tree.querySelector('[onerror], parsererror')),
      };
    });
    for (const text of texts) assert.ok(text.includes(NAME), text);
    assert.equal(images, false);
    assert.deepEqual([...problems, ...page.complaints], []);
  });
}
