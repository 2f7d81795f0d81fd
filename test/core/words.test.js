import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { addTranslation, defineWords } from '../../src/core/base/words.ts';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

test('a word comes from the region, then the language, then English', () => {
  const say = defineWords({ one: 'One {thing}', two: 'Two', three: 'Three' });
  addTranslation('pt', { one: 'Um {thing}', two: 'Dois' });
  addTranslation('pt-BR', { two: 'Duas' });
  assert.deepEqual(
    [say('one', 'pt-BR', { thing: '$&' }), say('two', 'pt-BR'), say('three', 'pt-BR')],
    ['Um $&', 'Duas', 'Three'],
  );
});

test('the manual lists every word once, as the source has it', () => {
  const files = readdirSync(new URL('../../src', import.meta.url), { recursive: true });
  const source = files
    .filter((name) => name.endsWith('.ts'))
    .map((name) => read(`src/${name}`))
    .join('');
  const defined = [...source.matchAll(/defineWords\(\{(.*?)\}\);/gs)].flatMap(([, words]) =>
    [...words.matchAll(/(\w+): '([^']*)'/g)].map(([, key, text]) => [key, text]),
  );
  const listed = [...read('docs/accessibility.md').matchAll(/^\| `(\w+)` \| (.*) \|$/gm)].map(
    ([, key, text]) => [key, text],
  );
  assert.deepEqual(
    listed,
    defined.sort(([a], [b]) => (a < b ? -1 : 1)),
  );
  assert.equal(new Map(defined).size, defined.length);
});
