// npm run record-release -- <commit>: keeps the checkout's public names and gallery, for the tests to hold.
import { mkdirSync, writeFileSync } from 'node:fs';
import { readTopics } from '../../demo/site/examples.mjs';
import { launchChromium } from '../../scripts/browser.mjs';
import { publicNames } from './names.js';
import { plotReader } from './plotted.js';

const [release] = process.argv.slice(2);
if (!release) throw new Error('Name the release by its commit.');
const folder = new URL(`${release}/`, import.meta.url);
const write = (name, text) => writeFileSync(new URL(name, folder), `${text}\n`);
mkdirSync(folder);

const owners = Object.entries(await publicNames()).map((entry) => entry.map((part) => JSON.stringify(part)));
write('names.json', `{\n${owners.map(([owner, names]) => `  ${owner}: ${names}`).join(',\n')}\n}`);

const browser = await launchChromium();
const reader = await plotReader(browser);
const gallery = [];
for (const { path, markup } of readTopics().flatMap((topic) => topic.examples)) {
  gallery.push({ path, markup, charts: await reader.read(markup) });
}
write('gallery.json', JSON.stringify(gallery, undefined, 2));
reader.close();
await browser.close();
