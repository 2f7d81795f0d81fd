import { readdir, readFile, stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename, extname, join, normalize } from 'node:path';
import { sitePages } from '../demo/site/pages.mjs';
import { SCRIPTS, siteScript } from '../demo/site/scripts.mjs';
import { classicScript, root } from './bundle.mjs';
import { READERS_FILE, readersScript } from './readers.mjs';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.csv': 'text/csv',
  '.tsv': 'text/tab-separated-values',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

let loader;

/** The loader's files, which take seconds to make, and so are kept until the source changes. */
async function loaderFiles() {
  const paths = await readdir(join(root, 'src'), { recursive: true });
  const stats = await Promise.all(paths.map((path) => stat(join(root, 'src', path))));
  const changed = Math.max(...stats.map(({ mtimeMs }) => mtimeMs));
  const { buildLoader } = await import('./loader/index.mjs');
  if (loader?.changed !== changed) loader = { changed, built: buildLoader({ quick: true }) };
  return (await loader.built).files;
}

/** The site, with its pages and scripts made afresh from source, and vega-datasets under /data/. */
async function demoFile(path) {
  if (path === '/tagchart.min.js') return (await classicScript({ sourcemap: 'inline' })).outputFiles[0].text;
  if (path === `/${READERS_FILE}`) return (await readersScript()).outputFiles[0].text;
  const loaderFile = path.startsWith('/auto/') && (await loaderFiles()).get(basename(path));
  if (loaderFile) return loaderFile;
  const name = path.slice(1);
  if (SCRIPTS.has(name)) return siteScript(name);
  const page = /^[\w-]+\.html$|^search\.json$/.test(name) && sitePages().get(name);
  if (page) return page;
  const folder = path.startsWith('/data/') ? 'node_modules/vega-datasets' : 'demo';
  return readFile(join(root, folder, path));
}

/** Serves on loopback. `own` may answer a path before the demo does. */
export function startServer(port = 0, own = () => undefined) {
  const server = createServer(async (request, response) => {
    try {
      const { pathname } = new URL(request.url, 'http://localhost');
      const path = normalize(decodeURIComponent(pathname))
        .replaceAll('\\', '/')
        .replace(/\/$/, '/index.html');
      const body = (await own(path)) ?? (await demoFile(path));
      response.writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'text/plain' }).end(body);
    } catch (error) {
      response.writeHead(error.code ? 404 : 500).end(error.code ? 'Not found' : error.message);
    }
  });
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, '127.0.0.1', () => {
      resolve({ url: `http://localhost:${server.address().port}`, close: () => server.close() });
    });
  });
}
