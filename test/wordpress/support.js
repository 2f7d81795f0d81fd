import assert from 'node:assert/strict';
import { after, before } from 'node:test';
import { launchChromium } from '../../scripts/browser.mjs';
import { buildPlugin, PLUGIN_ZIP } from '../../scripts/wordpress/index.mjs';
import { look, newPage } from '../package/support.js';
import { PASSWORD, startWordPress } from './site.js';

/** A site with no plugin yet, and a browser that can reach nothing else. They last for one file of tests. */
export function useWordPress(prepare) {
  const wordpress = {
    /** A page with cookies of its own, signed in if a user is named. */
    async open(test, path, user) {
      const page = await newPage(await wordpress.browser.createBrowserContext(), test);
      await page.setViewport({ width: 1280, height: 1000 });
      page.on('dialog', (dialog) => dialog.accept());
      page.requests = [];
      page.on('request', (request) => page.requests.push(request.url()));
      if (user) {
        const body = new URLSearchParams({ log: user, pwd: PASSWORD });
        const reply = await fetch(`${wordpress.url}/wp-login.php`, {
          method: 'POST',
          body,
          redirect: 'manual',
        });
        for (const cookie of reply.headers.getSetCookie()) {
          const [, name, value] = /^(.*?)=([^;]*)/.exec(cookie);
          await page.browserContext().setCookie({ name, value, domain: '127.0.0.1', path: '/' });
        }
      }
      await page.goto(wordpress.url + path);
      return page;
    },

    /** Publishes a post with that user's rights. Gives its id, its path and what was stored. */
    publish: (content, user = 'author') =>
      wordpress.php(
        `wp_set_current_user(get_user_by('login', $input['user'])->ID);
        $post = ['post_title' => 'A post', 'post_status' => 'publish', 'post_content' => $input['content']];
        $id = wp_insert_post(wp_slash($post));
        return ['id' => $id, 'path' => "/?p=$id", 'stored' => get_post($id)->post_content];`,
        { content, user },
      ),

    /** Adds a CSV file to the media library. Gives its id and its URL. */
    upload: (name, text) =>
      wordpress.php(
        `$file = wp_upload_bits($input['name'], null, $input['text']);
        $about = ['post_title' => $input['name'], 'post_mime_type' => 'text/csv', 'guid' => $file['url']];
        return ['id' => wp_insert_attachment($about, $file['file']), 'url' => $file['url']];`,
        { name, text },
      ),

    async install() {
      const unzip = `require ABSPATH . 'wp-admin/includes/file.php'; WP_Filesystem(); unzip_file($input, WP_PLUGIN_DIR);`;
      await wordpress.php(unzip, PLUGIN_ZIP);
      await wordpress.switchPlugin(true);
    },

    switchPlugin: (isOn) =>
      wordpress.php(`update_option('active_plugins', $input ? ['tagchart/tagchart.php'] : []);`, isOn),
  };

  before(async () => {
    await buildPlugin();
    Object.assign(wordpress, await startWordPress());
    wordpress.browser = await launchChromium(['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1']);
    await prepare?.();
  });
  after(async () => {
    const log = wordpress.log?.() ?? '';
    await wordpress.browser?.close();
    await wordpress.stop?.();
    assert.deepEqual(log.match(/.*(plugins\/tagchart|Fatal).*/g), null);
  });
  return wordpress;
}

/** A chart's problems, its heading, and what it plots as lines of CSV, without the names. */
export async function plotted(page, selector = 'chart-cartesian') {
  await page.waitForSelector(`${selector}:defined`);
  const { problems } = await look(page, selector);
  const shown = await page.$eval(selector, async (chart) => ({
    heading: chart.shadowRoot.querySelector('[part~=heading]')?.textContent || undefined,
    rows: (await chart.toCSV()).trim().split(/\r?\n/).slice(1),
  }));
  return { problems, ...shown };
}

export async function assertPlots(page, rows, selector) {
  const shown = await plotted(page, selector);
  assert.deepEqual([shown.problems, shown.rows], [[], rows]);
  return shown;
}

export const press = async (page, text) =>
  (await page.waitForSelector(`button::-p-text(${text})`, { visible: true })).click();

/** The block editor on a post, all of whose blocks must be valid. */
export async function editPost(wordpress, test, id) {
  const page = await wordpress.open(test, `/wp-admin/post.php?action=edit&post=${id}`, 'author');
  await page.waitForSelector('[data-block]');
  const blocks = await page.evaluate(() => window.wp.data.select('core/block-editor').getBlocks());
  assert.deepEqual(
    blocks.filter((block) => !block.isValid || block.name === 'core/missing'),
    [],
  );
  return page;
}

/** Publishes or updates, and gives the post's id. */
export async function savePost(page) {
  const isSave = (reply) =>
    reply.request().method() === 'POST' && /posts(\/|%2F)\d+(&|\?|$)/.test(reply.url());
  const [reply] = await Promise.all([
    page.waitForResponse(isSave),
    page.click('.editor-post-publish-button'),
  ]);
  return (await reply.json()).id;
}

/** Waits until the chart in a frame shows one text, and not another. */
export async function previewIn(page, selector, shown, gone) {
  const frame = await (await page.waitForSelector(selector)).contentFrame();
  const shows = (wanted, unwanted) => {
    const parts = document.querySelector('chart-cartesian')?.shadowRoot?.querySelectorAll('[part]') ?? [];
    const texts = Array.from(parts, (part) => part.textContent);
    return texts.includes(wanted) && !texts.includes(unwanted);
  };
  await frame.waitForFunction(shows, { polling: 100 }, shown, gone);
}
