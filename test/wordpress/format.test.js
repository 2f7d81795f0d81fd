// The fixtures are posts as the block has saved them, named by their format. Sites hold such posts: never edit one.
import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { assertPlots, useWordPress } from './support.js';

const wordpress = useWordPress(async () => {
  await wordpress.install();
  const uploads = join(wordpress.folder, 'wp-content/uploads');
  mkdirSync(uploads, { recursive: true });
  writeFileSync(join(uploads, 'rain.csv'), 'town,rain\nLeeds,12\nYork,4\n');
});

const PLOTTED = {
  '1-file.html': ['Leeds,12', 'York,4'],
  '1-table.html': ['R&D <east>,3', `"O'Neil ""Sons""",5`],
};
const folder = new URL('fixtures/', import.meta.url);
const read = (name) => readFileSync(new URL(name, folder), 'utf8').trim();

for (const name of readdirSync(folder)) {
  it(`${name} is stored as it is, and draws`, async (test) => {
    const { path, stored } = await wordpress.publish(read(name));
    assert.equal(stored, read(name));
    await assertPlots(await wordpress.open(test, path), PLOTTED[name]);
  });
}
