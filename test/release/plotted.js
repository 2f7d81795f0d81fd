import { createHash } from 'node:crypto';
import { classicScript } from '../../scripts/bundle.mjs';
import { startServer } from '../../scripts/server.mjs';

/** Runs first in each page, so that examples that make up their data make up the same. */
function holdStill() {
  let seed = 1;
  Math.random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  Date.now = () => Date.UTC(2030, 0, 1);
}

/** Runs in a page. Millions of rows are sampled rather than written out. */
async function readCharts() {
  const hosts = [...document.querySelectorAll('*')].filter((element) => 'plotRect' in element);
  await Promise.all(hosts.map((host) => host.updateComplete));
  const sample = (host) =>
    Array.from({ length: 1000 }, (_, at) => host.valuesAt(at * 9973).map(({ x, y }) => [x, y])).join('\r\n');
  return Promise.all(
    hosts.map(async (host) => ({
      errors: host.problems.filter(({ severity }) => severity === 'error').map(({ message }) => message),
      csv: host.data?.x?.length > 1e6 ? sample(host) : await host.toCSV(),
    })),
  );
}

function digestOf({ csv, errors }) {
  const lines = csv.trimEnd().split('\r\n');
  const sha256 = createHash('sha256').update(csv).digest('hex');
  return { errors, lines: lines.length, start: lines.slice(0, 3), end: lines.at(-1), sha256 };
}

/** Starts a server. `read` gives a digest of what each chart in some markup plots. */
export async function plotReader(browser) {
  let shown;
  const kit = (await classicScript({})).outputFiles[0].text;
  const server = await startServer(0, (path) => {
    if (path === '/kit.js') return kit;
    if (path !== '/page.html') return undefined;
    return `<!doctype html><html lang="en-US"><script src="kit.js"></script>${shown}`;
  });
  const page = await browser.newPage();
  await page.emulateTimezone('America/New_York');
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.evaluateOnNewDocument(holdStill);
  return {
    close: server.close,
    async read(markup) {
      shown = markup;
      await page.goto(`${server.url}/page.html`, { timeout: 120_000 });
      return (await page.evaluate(readCharts)).map(digestOf);
    },
  };
}
