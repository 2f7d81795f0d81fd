// The pages are escaped by the playground's own rules. Node cannot import their TypeScript as it is.
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';

const { code } = transformSync(readFileSync(new URL('../../src/suggest/escape.ts', import.meta.url)), {
  loader: 'ts',
});

export const { escapeAttribute, escapeText } = await import(
  `data:text/javascript,${encodeURIComponent(code)}`
);
