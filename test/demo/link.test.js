import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { readLink, writeLink } from '../../demo/playground/link.ts';

// Links as releases wrote them. Add to this file; never change or remove an entry.
const STORED = JSON.parse(readFileSync(new URL('links.json', import.meta.url), 'utf8'));
const [{ link, data, tags }] = STORED;
const linkOf = (text) => `#v1.${gzipSync(text).toString('base64url')}`;

describe('share links', () => {
  for (const { name, link, data, tags } of STORED) {
    it(`open a stored link whole: ${name}`, async () =>
      assert.deepEqual(await readLink(link), { data, tags }));
  }

  it('keep any text', () => {
    const text = fc.string({
      unit: fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code)),
    });
    const property = fc.asyncProperty(text, text, async (data, tags) => {
      const written = await writeLink({ data, tags });
      assert.match(written, /^#v1\.[\w-]+$/);
      assert.deepEqual(await readLink(written), { data, tags });
    });
    return fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('are gzipped JSON in base64url, as documented', async () => {
    const written = await writeLink({ data, tags });
    assert.deepEqual(JSON.parse(gunzipSync(Buffer.from(written.slice(4), 'base64url'))), { data, tags });
    assert.deepEqual(await readLink(linkOf(JSON.stringify({ tags, data }))), { data, tags });
  });

  it('survive line wrapping and closing punctuation', async () => {
    assert.deepEqual(await readLink(`${link.slice(0, 70)}%0D%0A${link.slice(70)}).`), { data, tags });
  });

  it('are refused when cut short anywhere', async () => {
    for (let end = 1; end < link.length; end++) await assert.rejects(readLink(link.slice(0, end)), /damaged/);
  });

  it('never open as something else when a character changes', async () => {
    for (let at = 4; at < link.length; at++) {
      const changed = link.slice(0, at) + (link[at] === 'A' ? 'B' : 'A') + link.slice(at + 1);
      await readLink(changed).then(
        (opened) => assert.deepEqual(opened, { data, tags }),
        (error) => assert.match(error.message, /damaged/),
      );
    }
  });

  it('are refused when they hold something else', async () => {
    for (const other of [...['null', '[]', '{"data":1,"tags":""}', 'x'].map(linkOf), '#v0.AA', '#v1.%', '#x'])
      await assert.rejects(readLink(other), /damaged/);
  });

  it('say when they come from a newer release', () =>
    assert.rejects(readLink(link.replace('v1', 'v2')), /newer playground \(link version 2/));

  it('state their limits', async () => {
    await assert.rejects(readLink(linkOf(Buffer.alloc(2 ** 25 + 1))), /32 MiB/);
    await assert.rejects(writeLink({ data: randomBytes(800_000).toString('base64'), tags }), /1,000,000/);
  });
});
