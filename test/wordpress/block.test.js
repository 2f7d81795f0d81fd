// A site's first day with the plugin, in the browser. Each test goes on from the one before.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { PLUGIN_ZIP } from '../../scripts/wordpress/index.mjs';
import { assertPlots, editPost, press, previewIn, savePost, useWordPress } from './support.js';

const wordpress = useWordPress();

const CELLS = 'team\tscore\nR&D <east>\t3\nO\'Neil "Sons"\t5\nSales\t40\nLegal\t1';
const HEADING = 'R&D < "Sales" & it\'s > 0 \\';
const FILTER = `score < 10 and score > 2 and team <> 'A&B "x"'`;
const ROWS = ['R&D <east>,3', `"O'Neil ""Sons""",5`];

const field = (page, id) => page.waitForSelector(`.tagchart-editor >>> #${id}`);
const valueOf = async (page, id) => (await field(page, id)).evaluate((input) => input.value);
const showTab = async (page, name) => (await field(page, `tab-${name}`)).click();

/** Through the clipboard, since WordPress listens for pastes too. */
async function paste(page, id, text) {
  await page
    .browserContext()
    .overridePermissions(wordpress.url, ['clipboard-read', 'clipboard-sanitized-write']);
  await (await field(page, id)).click();
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.down('Control');
  await page.keyboard.press('a');
  await page.keyboard.press('v');
  await page.keyboard.up('Control');
}

async function insertChart(test) {
  const page = await wordpress.open(test, '/wp-admin/post-new.php', 'author');
  await (await page.waitForSelector('.editor-post-title')).click();
  await page.keyboard.type('Scores\n');
  await page.waitForSelector('p[data-block]:focus');
  await page.keyboard.type('/chart');
  await (await page.waitForSelector('[role=option]::-p-text(Chart)')).click();
  return page;
}

let id;

it('an administrator installs the zip', async (test) => {
  const page = await wordpress.open(test, '/wp-admin/plugin-install.php?tab=upload', 'admin');
  await (await page.$('#pluginzip')).uploadFile(PLUGIN_ZIP);
  await Promise.all([page.waitForNavigation(), page.click('#install-plugin-submit')]);
  await Promise.all([page.waitForNavigation(), page.click('a::-p-text(Activate Plugin)')]);
  assert.match(await page.$eval('tr.active[data-plugin^=tagchart]', (row) => row.textContent), /Version \d/);
});

it('an author pastes cells into the block, edits the chart and publishes it', async (test) => {
  const page = await insertChart(test);
  await paste(page, 'data', CELLS);
  await previewIn(page, '.tagchart-editor >>> iframe', 'Legal');
  await showTab(page, 'text');
  await (await field(page, 'host-heading')).type(`${HEADING}x`);
  // These keys are the field's, and must not remove or leave the block.
  for (const key of ['ArrowUp', 'End', 'Backspace']) await page.keyboard.press(key);
  await showTab(page, 'arrange');
  await (await field(page, 'host-filter')).type(FILTER);
  await previewIn(page, '.tagchart-editor >>> iframe', 'R&D <east>', 'Legal');
  id = await savePost(page);

  const reader = await wordpress.open(test, `/?p=${id}`);
  assert.equal((await assertPlots(reader, ROWS)).heading, HEADING);
  assert.equal(await reader.$eval('chart-cartesian', (chart) => chart.filter), FILTER);
  assert.equal(await reader.$eval('.tagchart-fallback', (text) => text.checkVisibility()), false);
  assert.deepEqual(reader.complaints, []);
});

it('the author opens it again, finds it as it was, and changes it', async (test) => {
  const page = await editPost(wordpress, test, id);
  await previewIn(page, '.wp-block-tagchart-chart iframe', HEADING);
  await page.click('.wp-block-tagchart-chart');
  await press(page, 'Edit chart');
  await showTab(page, 'text');
  assert.equal(await valueOf(page, 'host-heading'), HEADING);
  await showTab(page, 'arrange');
  assert.equal(await valueOf(page, 'host-filter'), FILTER);
  assert.equal(await page.evaluate(() => window.wp.data.select('core/editor').isEditedPostDirty()), false);

  await paste(page, 'host-filter', 'score < 2');
  await previewIn(page, '.tagchart-editor >>> iframe', 'Legal');
  await page.click('.editor-history__undo');
  await previewIn(page, '.tagchart-editor >>> iframe', 'R&D <east>', 'Legal');
  assert.equal(await valueOf(page, 'host-filter'), FILTER);

  await paste(page, 'host-filter', `team = 'R&D <east>' or score > 10`);
  await savePost(page);
  await assertPlots(await wordpress.open(test, `/?p=${id}`), [ROWS[0], 'Sales,40']);
});

it('the author charts a file of the media library, and is warned of any other', async (test) => {
  const file = await wordpress.upload('rain.csv', 'town,rain\nLeeds,12\nYork,4\n');
  await wordpress.php(`wp_update_post(['ID' => $input, 'post_author' => 2]);`, file.id);
  const page = await insertChart(test);
  await (await field(page, 'pick')).click();
  await (await page.waitForSelector('#menu-item-browse')).click();
  await (await page.waitForSelector(`.attachment[data-id="${file.id}"]`)).click();
  await page.click('.media-button-select');
  await previewIn(page, '.tagchart-editor >>> iframe', 'Leeds');
  assert.equal(await page.$('.wp-block-tagchart-chart .components-notice'), null);

  const reader = await wordpress.open(test, `/?p=${await savePost(page)}`);
  await assertPlots(reader, ['Leeds,12', 'York,4']);
  assert.equal(await reader.$eval('.tagchart-fallback a', (link) => link.href), file.url);

  await page.bringToFront();
  await paste(page, 'tags', (await valueOf(page, 'tags')).replace(file.url, '/readme.html'));
  await page.waitForSelector('.wp-block-tagchart-chart .components-notice ::-p-text(take out: src)');
});

it('with the plugin off, the heading and the table still read', async (test) => {
  await wordpress.switchPlugin(false);
  const reader = await wordpress.open(test, `/?p=${id}`);
  const text = await reader.$eval('.wp-block-tagchart-chart', (block) => block.innerText);
  const uncurled = text.replace(/[“”]/g, '"').replaceAll('’', "'");
  assert.equal(uncurled.replace(/\n+/g, '\n').trim(), `${HEADING}\n${CELLS}`);
  assert.deepEqual(
    reader.requests.filter((url) => url.includes('tagchart')),
    [],
  );
});
