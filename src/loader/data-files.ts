// Asks for a chart's data files while its code is on its way. The rules are those of core/tags/data/source.ts;
// where they leave a doubt, nothing is asked for, and the tags fetch the file themselves.
import type { EarlyRequest } from '../elements/attributes/loader-link.js';
import { manifest } from './manifest.js';

/** The ms for which a response waits for a tag to take it, once the code is here. Later it would be stale. */
const SHELF_LIFE = 60_000;

/** By URL. One that the tags have asked for is there too, with no request. */
const requests = new Map<string, EarlyRequest | undefined>();

/** A property that was set before the tag was defined wins over the attribute. */
const given = (tag: Element | undefined, name: string): unknown =>
  (tag as Record<string, unknown> | undefined)?.[name] ?? tag?.getAttribute(name) ?? undefined;

const readsRows = (tag: Element): boolean =>
  tag.localName in manifest.tags && /-series$|(?<!tile)-layer$/.test(tag.localName);

const hasValues = (tag: Element): boolean => (given(tag, 'data') ?? given(tag, 'values')) !== undefined;

function ownerOf(tag: Element): Element | null {
  let owner = tag.parentElement;
  while (owner && !readsRows(owner) && !owner.matches(manifest.hosts)) owner = owner.parentElement;
  return owner;
}

const partOf = (owner: Element, selector: string): Element | undefined =>
  [...owner.querySelectorAll(selector)].find((part) => ownerOf(part) === owner);

/** The tags whose data a chart reads: its series that have some, and itself if another has none. */
function ownersIn(host: Element): Set<Element> {
  const series = [...host.querySelectorAll('*')].filter(
    (tag) =>
      readsRows(tag) &&
      tag.closest(manifest.hosts) === host &&
      !tag.parentElement!.closest('[slot]')?.matches(`${host.localName} *`) &&
      // A hidden layer is not read.
      !(/layer$/.test(tag.localName) && given(tag, 'visible') !== undefined),
  );
  const hasOwn = (tag: Element): unknown =>
    hasValues(tag) || given(tag, 'src') || partOf(tag, 'chart-data, table, chart-point, map-icon');
  return new Set(series.map((tag) => (hasOwn(tag) ? tag : host)));
}

/** The files that these charts will read, each with whether a tag has `refresh` for it. */
function filesOf(hosts: Element[]): Map<string, boolean> {
  const files = new Map<string, boolean>();
  for (const owner of hosts.flatMap((host) => (host.isConnected ? [...ownersIn(host)] : []))) {
    const options = partOf(owner, 'chart-data');
    const tag = hasValues(owner) || given(owner, 'src') ? owner : options;
    const src = tag && !hasValues(tag) && String(given(tag, 'src') ?? '').trim();
    if (!src || src.startsWith('#')) continue;
    try {
      const url = new URL(src, tag.baseURI).href;
      files.set(url, files.get(url) || Number(given(options, 'refresh')) > 0);
    } catch {
      // The chart reports a bad URL.
    }
  }
  return files;
}

export function requestFiles(hosts: Element[], code: Promise<unknown>): void {
  for (const [url, refreshes] of filesOf(hosts)) {
    if (requests.has(url)) continue;
    const request = new AbortController();
    const response = fetch(url, { signal: request.signal, cache: refreshes ? 'no-cache' : 'default' });
    // The tag that takes it reports a failure.
    response.catch(() => {});
    requests.set(url, [response, request]);
    void code.then(() => setTimeout(() => takeRequest(url)?.[1].abort(), SHELF_LIFE));
  }
}

export function takeRequest(url: string): EarlyRequest | undefined {
  const request = requests.get(url);
  requests.set(url, undefined);
  return request;
}
