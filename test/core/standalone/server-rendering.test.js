import assert from 'node:assert/strict';
import { it } from 'node:test';
import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { html } from 'lit';
import '../../../src/index.ts';

it('passes through Lit’s server renderer as the tags that were written', () => {
  const page = html`<chart-cartesian heading=${'A & B'}><chart-bar-series values="1 2"></chart-bar-series></chart-cartesian><map-view></map-view>`;
  assert.equal(
    collectResultSync(render(page))
      .replace(/<!--.*?-->/g, '')
      .replace(/ +>/g, '>'),
    '<chart-cartesian heading="A &amp; B"><chart-bar-series values="1 2"></chart-bar-series></chart-cartesian><map-view></map-view>',
  );
});
