import { join } from 'node:path';
import { after, before } from 'node:test';
import { launchChromium } from '../../scripts/browser.mjs';
import { HOST_FILES } from '../package/hosts.js';
import { newPage, root, serve } from '../package/support.js';

export const SCRIPT = '<script src="tagchart.min.js"></script>';
export const LOADER = '<script src="auto/tagchart.js"></script>';
export const HEAD = '<!doctype html><html lang="en-US"><title>Embed</title>';

let browser;
before(async () => (browser = await launchChromium()));
after(() => browser.close());

/** A blank page, and the address of a site that has the built script and these routes. */
export async function site(test, routes) {
  const server = await serve(join(root, 'dist'), { ...HOST_FILES, ...routes });
  test.after(server.close);
  return { page: await newPage(browser, test), url: server.url };
}

/** A loaded page of this markup, sent with these headers. */
export async function visit(test, markup, { routes, headers } = {}) {
  const index = (response) => response.writeHead(200, headers).end(HEAD + markup);
  const { page, url } = await site(test, { ...routes, '/index.html': index });
  await page.goto(url);
  return page;
}
