// What was released keeps working. A recorded result changes only where it was wrong, in the commit that mends it.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { after, describe, it } from 'node:test';
import { launchChromium } from '../../scripts/browser.mjs';
import { publicNames } from './names.js';
import { plotReader } from './plotted.js';

const here = new URL('.', import.meta.url);
const releases = readdirSync(here).filter((name) => /^[\da-f]{7,}$/.test(name));
const names = await publicNames();
const browser = await launchChromium();
const reader = await plotReader(browser);
after(() => (reader.close(), browser.close()));

for (const release of releases) {
  const recorded = (file) => JSON.parse(readFileSync(new URL(`${release}/${file}`, here), 'utf8'));

  describe(`release ${release}`, () => {
    it('has lost no public name', () => {
      const lost = Object.entries(recorded('names.json')).flatMap(([owner, list]) =>
        list.filter((name) => !names[owner]?.includes(name)).map((name) => `${owner} ${name}`),
      );
      assert.deepEqual(lost, []);
    });

    for (const { path, markup, charts } of recorded('gallery.json')) {
      it(`still plots the data of ${path}`, async () => assert.deepEqual(await reader.read(markup), charts));
    }
  });
}
