// npm run recipes: brings the examples that docs/ quotes up to date with their files in demo/examples.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readTopics } from '../demo/site/examples.mjs';
import { readDocs } from '../demo/site/manual.mjs';
import { root } from './bundle.mjs';

/** Fills each block that opens as "```html pie/1-day" with that example's markup. */
export function quoteExamples(text, examples = readTopics().flatMap((topic) => topic.examples)) {
  return text.replace(/^```html (\S+)\n[^]*?^```$/gm, (_, name) => {
    const example = examples.find(({ path }) => path === `demo/examples/${name}.html`);
    if (!example) throw new Error(`The manual quotes demo/examples/${name}.html, which is not there.`);
    return `\`\`\`html ${name}\n${example.markup}\n\`\`\``;
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [name, text] of readDocs()) {
    const quoted = quoteExamples(text);
    if (quoted !== text) writeFileSync(join(root, `docs/${name}.md`), quoted);
  }
}
