import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { bundle, root } from '../../scripts/bundle.mjs';

const NAMES = ['Brush', 'Camera', 'PanZoom', 'Selection', 'Tooltip', 'Trackball'].map(
  (name) => `${name}Controller`,
);
const MOST_BYTES = 22_000;

const bundled = async (contents) =>
  (await bundle({ stdin: { contents, resolveDir: root }, minify: true, logLevel: 'silent' })).outputFiles[0]
    .text;

describe('tagchart/controllers', () => {
  it('has every controller that the main entry has', async () => {
    const [own, all] = [await import('tagchart/controllers'), await import('tagchart')];
    assert.deepEqual(
      Object.keys(own),
      Object.keys(all).filter((name) => name.endsWith('Controller')),
    );
    for (const name of NAMES) assert.equal(own[name], all[name]);
  });

  it('defines no tag, and adds nothing to a bundle that uses none of it', async () => {
    assert.doesNotMatch(await bundled(`export * from 'tagchart/controllers';`), /customElements/);
    assert.equal(await bundled(`import 'tagchart/controllers';`), '');
  });

  for (const name of NAMES) {
    it(`gives ${name} in at most 22 kB gzipped`, async (test) => {
      const { length } = gzipSync(await bundled(`export { ${name} } from 'tagchart/controllers';`));
      test.diagnostic(`${length} bytes`);
      assert.ok(length <= MOST_BYTES, `${length} bytes`);
    });
  }
});
