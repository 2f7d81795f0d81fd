import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/bundle.mjs';
import { expand, readSource } from '../../scripts/describe/source.mjs';

const namesOf = (notes) => notes.flatMap(expand).map(({ name }) => name);

function namesOfMember({ name, attribute, parameters }) {
  if (parameters) return [`${name}()`];
  if (!attribute) return [`.${name}`];
  const fallback =
    attribute.default === undefined ? [] : [`[${attribute.name}] default ${attribute.default}`];
  const keywords = attribute.keywords.map((keyword) => `[${attribute.name}=${keyword}]`);
  return [`.${name}`, `[${attribute.name}]`, ...keywords, ...fallback];
}

/** Every name that a page or a program can rely on, by the tag or entry that has it. */
export async function publicNames() {
  const { tags, exports } = readSource();
  const packageJson = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const ofTag = (tag) => [
    `class ${tag.className}`,
    ...tag.members.flatMap(namesOfMember),
    ...namesOf(tag.events).map((name) => `@${name}`),
    ...namesOf(tag.parts).map((name) => `::part(${name})`),
    ...namesOf(tag.cssProperties),
    ...namesOf(tag.slots).map((name) => `slot ${name}`),
  ];
  return {
    entries: Object.keys(packageJson.exports),
    'tagchart values': Object.keys(await import('../../src/index.ts')),
    'tagchart/core values': Object.keys(await import('../../src/core/index.ts')),
    'tagchart types': exports.flatMap(({ name, fields }) => [
      name,
      ...fields.map((field) => `${name}.${field.replace('?', '')}`),
    ]),
    ...Object.fromEntries(tags.map((tag) => [`<${tag.name}>`, ofTag(tag)])),
  };
}
