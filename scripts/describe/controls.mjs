// What the editor builds its controls from. It is kept as source, so that any bundler can take the editor as it is.
import { attributesOf } from './source.mjs';

export const CONTROLS_FILE = 'demo/playground/described.ts';

const lines = (entries) =>
  entries.map(([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)},\n`).join('');

export function controls({ tags }) {
  const keyOf = ({ owner, attribute }) => `${owner}.${attribute.name}`;
  const attribute = ({ description, attribute: { name, kind, keywords, default: fallback } }) => ({
    name,
    kind,
    description,
    ...(keywords.length && { keywords }),
    fallback,
  });
  const attributes = new Map(tags.flatMap(attributesOf).map((member) => [keyOf(member), attribute(member)]));
  const tag = (each) => ({
    family: each.isHost ? 'hosts' : (each.family ?? ''),
    description: each.description,
    attributes: attributesOf(each).map(keyOf).join(' '),
  });
  return `// Written by \`npm run reference\` from the doc comments in src. Do not edit.
import type { AttributeDescription, TagDescription } from './description.js';

// prettier-ignore
export const ATTRIBUTES: Record<string, AttributeDescription> = {
${lines([...attributes])}};

// prettier-ignore
export const TAGS: Record<string, TagDescription> = {
${lines(tags.map((each) => [each.name, tag(each)]))}};
`;
}
