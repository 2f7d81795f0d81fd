// For tests of the built package: a project outside the checkout, a server for it, and a page to look at.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { basename, extname, join, normalize } from 'node:path';
import { root } from '../../scripts/bundle.mjs';

export { root };

// What `npm run` says about this checkout must not reach a user's project.
const inherited = /^(npm_(package_|lifecycle_|config_local_prefix)|INIT_CWD|NODE_TEST_)/;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
const NO_TELEMETRY = {
  NG_CLI_ANALYTICS: 'false',
  NEXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
};

/** Runs a program, and gives what it printed. A failure holds all its output. */
export const run = (cwd, program, ...args) =>
  new Promise((resolve, reject) => {
    const options = { cwd, env: { ...env, ...NO_TELEMETRY }, maxBuffer: 2 ** 26, timeout: 900_000 };
    execFile(program, args, options, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });

export const npm = (cwd, ...args) => run(cwd, 'npm', ...args, '--prefer-offline', '--no-audit', '--no-fund');

/** A temporary folder, empty or a copy of one in the checkout. It is removed when the tests end. */
export function tempFolder(template) {
  const folder = mkdtempSync(join(tmpdir(), 'tagchart-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const filter = (path) => !['node_modules', 'dist'].includes(basename(path));
  if (template) cpSync(join(root, template), folder, { recursive: true, filter });
  return folder;
}

/** The path of a fresh tarball. */
export async function pack(...flags) {
  const folder = tempFolder();
  const output = await npm(root, 'pack', '--silent', '--pack-destination', folder, ...flags);
  return join(folder, output.trim().split('\n').at(-1));
}

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.csv': 'text/csv',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** Serves a folder on loopback. `routes` holds other paths: a body, or a function that writes the response. */
export async function serve(folder, routes = {}) {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    const body = routes[path] ?? (await readFile(join(folder, normalize(path))).catch(() => undefined));
    response.setHeader('content-type', TYPES[extname(path)] ?? 'text/plain');
    if (typeof body === 'function') body(response);
    else response.writeHead(body !== undefined ? 200 : path === '/favicon.ico' ? 204 : 404).end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}

/** A page that keeps every error, warning and policy violation in `complaints`, and is closed with its test. */
export async function newPage(browser, test) {
  const page = await browser.newPage();
  test.after(() => page.close());
  page.setDefaultTimeout(90_000);
  page.complaints = [];
  page.on('pageerror', (error) => page.complaints.push(error.message));
  page.on('console', (message) => {
    // Software WebGL remarks on its own speed.
    const isRemark = message.text().includes('GL Driver Message (OpenGL, Performance');
    if (/error|warn/.test(message.type()) && !isRemark) page.complaints.push(message.text());
  });
  await page.evaluateOnNewDocument(() =>
    addEventListener('securitypolicyviolation', (event) =>
      console.error(event.violatedDirective, event.sample),
    ),
  );
  return page;
}

/** What a chart shows once it has settled. `colors` counts its pure red, lime and blue pixels on screen. */
export async function look(page, selector = 'chart-cartesian') {
  const host = await page.waitForSelector(selector);
  const shown = await host.evaluate(async (chart) => {
    await chart.updateComplete;
    const texts = (part) =>
      [...chart.shadowRoot.querySelectorAll(`[part~="${part}"]`)].map((element) =>
        element.textContent.trim(),
      );
    return {
      problems: chart.problems.map((problem) => problem.message),
      legend: texts('legend-item'),
      ticks: texts('x-tick-label'),
      labels: texts('point-label'),
      message: texts('message').join(),
    };
  });
  const png = await host.screenshot({ encoding: 'base64' });
  return { ...shown, colors: await page.evaluate(countColors, png) };
}

/** Runs in a page, under any content security policy. */
export async function countColors(png) {
  const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0))]));
  const { width, height } = image;
  const canvas = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  canvas.drawImage(image, 0, 0);
  const { data } = canvas.getImageData(0, 0, width, height);
  const counts = { red: 0, lime: 0, blue: 0 };
  for (let at = 0; at < data.length; at += 4) {
    const sum = data[at] + data[at + 1] + data[at + 2];
    ['red', 'lime', 'blue'].forEach((name, channel) => {
      counts[name] += data[at + channel] > 200 && sum - data[at + channel] < 80;
    });
  }
  return counts;
}

// More than a legend's swatch has.
const MARK_PIXELS = 250;

/** Which of red, lime and blue have marks in what `look` saw. */
export const inks = ({ colors }) => ['red', 'lime', 'blue'].filter((name) => colors[name] > MARK_PIXELS);

/** Fails unless a chart has marks of just these colours, and neither it nor its page has a complaint. */
export async function assertDrawn(page, colors, selector) {
  const shown = await look(page, selector);
  assert.deepEqual([...shown.problems, ...(page.complaints ?? [])], []);
  assert.deepEqual(inks(shown), colors);
  return shown;
}
