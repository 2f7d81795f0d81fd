// The fixtures are posts as the block has saved them, named by their format. Sites hold such posts: never edit one.
import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { assertPlots, editPost, useWordPress } from './support.js';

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

it('the block opens each fixture and saves it unchanged, as it does a later format', async (test) => {
  const later = read('1-table.html').replace('format="1"', 'format="999"');
  const content = [...readdirSync(folder).map(read), later].join('\n\n');
  const page = await editPost(wordpress, test, (await wordpress.publish(content)).id);
  const saved = await page.evaluate(() =>
    window.wp.blocks.serialize(window.wp.data.select('core/block-editor').getBlocks()),
  );
  assert.equal(saved, content);
  const notices = await page.$$eval('[data-block] .components-notice', (all) =>
    all.map((each) => each.textContent),
  );
  assert.equal(notices.length, 1);
  assert.match(notices[0], /newer version/);
});
