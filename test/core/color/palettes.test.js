import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DARK_PALETTE, LIGHT_PALETTE } from '../../../src/core/visual/color/palettes.ts';
import { closestPair, contrast, VISIONS } from '../../support/vision.js';

for (const [palette, page] of [
  [LIGHT_PALETTE, '#ffffff'],
  [DARK_PALETTE, '#14171a'],
]) {
  for (const [name, vision] of Object.entries(VISIONS)) {
    test(`the ten colours for ${page} stay apart with ${name} vision`, () => {
      assert.ok(closestPair(palette, vision) >= 14, String(closestPair(palette, vision)));
      assert.ok(
        closestPair(palette.slice(0, 5), vision) >= 20,
        String(closestPair(palette.slice(0, 5), vision)),
      );
    });
  }

  test(`the first five colours have a contrast of 3 on ${page}`, () => {
    for (const color of palette.slice(0, 5)) assert.ok(contrast(color, page) >= 3, color);
  });
}
