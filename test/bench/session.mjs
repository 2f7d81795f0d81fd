import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { launchChromium } from '../../scripts/browser.mjs';
import { root } from '../../scripts/bundle.mjs';
import { startServer } from '../../scripts/server.mjs';

const EMULATED_GPU = ['--use-angle=swiftshader', '--ignore-gpu-blocklist', '--enable-gpu-rasterization'];

/** A browser that presents frames as fast as it can, and a server for the built kit, the peers and `files`. */
export async function openBench(emulatesGpu = false, files = {}) {
  const server = await startServer(0, (path) => {
    if (path in files) return files[path];
    if (path === '/blank.html')
      return '<!doctype html><html lang="en"><body style="margin: 0; font-family: sans-serif">';
    if (path.startsWith('/bench/')) return readFile(join(root, 'test', path));
    return path.startsWith('/dist/') ? readFile(join(root, path)) : undefined;
  });
  const browser = await launchChromium([
    '--disable-frame-rate-limit',
    '--disable-gpu-vsync',
    ...(emulatesGpu ? EMULATED_GPU : []),
  ]);
  return { browser, url: server.url, close: () => browser.close().finally(server.close) };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
