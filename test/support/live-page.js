// For tests in Node that hold both ends: a server, and a page in Chromium whose charts read it.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, before } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchChromium } from '../../scripts/browser.mjs';
import { classicScript } from '../../scripts/bundle.mjs';

/** An HTTP server on 127.0.0.1. */
export async function listen(respond) {
  const server = createServer(respond).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = () => server.close().closeAllConnections();
  return { server, close, url: `http://127.0.0.1:${server.address().port}` };
}

/** Waits for a check to give something, and gives that. */
export async function until(check) {
  for (const start = Date.now(); Date.now() - start < 30_000; await sleep(15)) {
    const found = await check();
    if (found) return found;
  }
  throw new Error(`Never came true: ${check}`);
}

/** Runs in the page. */
async function describe(selector) {
  const chart = document.querySelector(selector);
  await chart.updateComplete;
  const texts = (part) =>
    Array.from(chart.shadowRoot.querySelectorAll(`[part~="${part}"]`), (each) => each.textContent.trim());
  return {
    problems: chart.problems.map(({ severity, message }) => `${severity}: ${message}`),
    legend: texts('legend-item'),
    text: chart.shadowRoot.querySelector('.frame').innerText,
    view: chart.view?.x,
    csv: (await chart.toCSV()).trim().split(/\r?\n/),
  };
}

/** Starts a browser for this file's tests. Gives what shows markup on its page, which is emptied after the test. */
export function livePage() {
  let browser, site, page;
  const errors = [];
  before(async () => {
    const [bundled, launched] = await Promise.all([classicScript({}), launchChromium()]);
    browser = launched;
    site = await listen(({ url }, response) =>
      response.end(
        url === '/kit.js'
          ? bundled.outputFiles[0].text
          : '<!doctype html><html lang="en-US"><script src="kit.js"></script><body>',
      ),
    );
    page = await browser.newPage();
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(site.url);
    page.look = (selector = 'chart-cartesian') => page.evaluate(describe, selector);
    /** What a chart shows once a check holds for it. */
    page.lookUntil = (check, selector) => {
      let shown;
      return until(async () => check((shown = await page.look(selector))) && shown).catch(() => {
        throw new Error(`Never came true: ${check}\n${JSON.stringify(shown).slice(0, 1500)}`);
      });
    };
  });
  after(async () => {
    await browser?.close();
    site?.close();
  });
  const fill = (markup) => page.$eval('body', (body, html) => void (body.innerHTML = html), markup);
  return async (test, markup) => {
    test.after(async () => {
      await fill('');
      if (errors.length) throw errors.splice(0)[0];
    });
    await fill(`<div style="width: 600px">${markup}</div>`);
    return page;
  };
}
