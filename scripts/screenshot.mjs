// npm run screenshot -- <demo page, file of tags, or folder of them> <out.png> [--width 1200] [--scale 1] [--dark] [--only <selector>]
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchChromium } from './browser.mjs';
import { startServer } from './server.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    width: { type: 'string', default: '1200' },
    scale: { type: 'string', default: '1' },
    dark: { type: 'boolean' },
    only: { type: 'string' },
  },
});
const [source, path] = positionals;
const isFile = existsSync(source);

function pageOfTags() {
  const files = statSync(source).isDirectory()
    ? readdirSync(source).map((name) => join(source, name))
    : [source];
  const sections = files.filter((file) => file.endsWith('.html')).map((file) => readFileSync(file, 'utf8'));
  return `<!doctype html><html lang="en"><link rel="stylesheet" href="demo.css"><script src="tagchart.min.js"></script>
    <main>${sections.length > 1 ? sections.map((tags) => `<div>${tags}</div>`).join('') : sections[0]}</main>`;
}

const server = await startServer(0, (asked) => (asked === '/page.html' ? pageOfTags() : undefined));
const browser = await launchChromium();
try {
  const page = await browser.newPage();
  page.on('pageerror', (error) => console.log(error));
  await page.setViewport({ width: +values.width, height: 600, deviceScaleFactor: +values.scale });
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: values.dark ? 'dark' : 'light' }]);
  await page.goto(`${server.url}/${isFile ? 'page.html' : source}`, { timeout: 120_000 });
  const problems = await page.evaluate(async () => {
    const charts = [...document.querySelectorAll('*')].filter((element) => element.problems);
    await Promise.all(charts.map((chart) => chart.updateComplete));
    return charts.flatMap((chart) => chart.problems);
  });
  for (const { severity, message } of problems) console.log(`${severity}: ${message}`);
  await (values.only
    ? (await page.$(values.only)).screenshot({ path })
    : page.screenshot({ path, fullPage: true }));
} finally {
  await browser.close();
  server.close();
}
