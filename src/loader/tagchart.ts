// The loader, dist/auto/tagchart.js. It watches the page, and fetches the code for the tags that appear.
import { shelf } from '../core/table/read/shelf.js';
import { LOADER, type Loader } from '../elements/attributes/loader-link.js';
import { fetchChunk } from './chunks.js';
import { requestFiles, takeRequest } from './data-files.js';
import { FEATURES } from './features.js';
import { manifest } from './manifest.js';
import { keepRoom, showFailure } from './placeholder.js';
import { readerFor } from './readers.js';
import { codeFor } from './tags.js';
import { WARM_UP_DELAY, warmUp } from './warm-up.js';
import { translate } from './words.js';

const ANY_TAG = Object.keys(manifest.tags).join();

const tagsIn = (node: Node): Element[] => [
  ...((node as Element).matches?.(ANY_TAG) ? [node as Element] : []),
  ...((node as Element).querySelectorAll?.(ANY_TAG) ?? []),
];

const isMissing = (tag: Element): boolean => !customElements.get(tag.localName);

/** Asks in one round for all that these tags need. Gives the reason if some of it could not be had. */
async function loadTags(tags: Element[]): Promise<string | undefined> {
  const missing = tags.filter(isMissing);
  if (!missing.length) return undefined;
  const hosts = [...new Set(missing.flatMap((tag) => tag.closest(manifest.hosts) ?? []))];
  const demands = [...new Set(missing.map((tag) => codeFor(tag.localName)!))];
  const code = Promise.all(demands.map((demand) => demand.load()));
  const family = hosts.flatMap(tagsIn);
  Object.values(FEATURES).forEach((isCalledFor, at) => {
    // The chart asks for it again, and reports a failure.
    if (family.some((tag) => isCalledFor(tag, manifest.hosts)))
      fetchChunk(manifest.features[at]).catch(() => {});
  });
  hosts.forEach(keepRoom);
  // A script right after a chart may still give it other data.
  setTimeout(() => requestFiles(hosts, code));
  const warming = hosts[0] && setTimeout(warmUp, WARM_UP_DELAY, hosts[0]);
  await code;
  clearTimeout(warming);
  for (const host of hosts.filter(isMissing)) showFailure(host, codeFor(host.localName)!.failure);
  return demands.find((demand) => demand.failure)?.failure;
}

const watcher = new MutationObserver((changes) =>
  loadTags(changes.flatMap(({ addedNodes }) => [...addedNodes].flatMap(tagsIn))),
);

function watch(root: Node): Promise<string | undefined> {
  watcher.observe(root, { childList: true, subtree: true });
  return loadTags(tagsIn(root));
}

/** Defines the tags in a shadow root or an element, now and as they are added. Rejects if it cannot. */
async function load(root: Node = document): Promise<void> {
  if (root === document && document.readyState === 'loading')
    await new Promise((parsed) => document.addEventListener('readystatechange', parsed, { once: true }));
  const failure = await watch(root);
  if (failure) throw new Error(failure);
  // Tags that are not on the page yet are upgraded only when asked.
  customElements.upgrade(root);
}

const page = window as { Tagchart?: object; [LOADER]?: Loader };
page[LOADER] = { codeFor, takeRequest };
shelf().demand = readerFor;
page.Tagchart = { translate, ...page.Tagchart, load };
void watch(document);
