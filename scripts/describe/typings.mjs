// Declarations that teach each framework's templates the tags. They are written to dist/types.
import { attributesOf, eventsAt, propertiesOf } from './source.mjs';

const field = (name, type, description, mark = '?') =>
  `${description ? `  /** ${description} */\n` : ''}  '${name}'${mark}: ${type};\n`;
const eventType = ({ name }) => `HTMLElementEventMap['${name}']`;
const elementType = ({ name }) => `HTMLElementTagNameMap['${name}']`;
const camel = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/** What survives being turned into an attribute's text. */
function textType({ kind, keywords, takesNumber }) {
  if (kind === 'keyword') return keywords.map((word) => `'${word}'`).join(' | ');
  if (kind === 'boolean') return `boolean | '' | 'true' | 'false'`;
  return takesNumber ? 'string | number' : 'string';
}

const orUnset = (...types) => [...types, 'null', 'undefined'].filter(Boolean).join(' | ');

function tagTypes(tag) {
  const attributes = attributesOf(tag).map(({ attribute, description }) =>
    field(attribute.name, orUnset(textType(attribute)), description),
  );
  const properties = propertiesOf(tag)
    .filter((member) => !member.readonly)
    .map(({ name, attribute, description }) =>
      field(name, orUnset(`${elementType(tag)}['${name}']`, attribute && textType(attribute)), description),
    );
  return `export interface ${tag.className}Attributes {\n${attributes.join('')}}
export interface ${tag.className}Properties {\n${properties.join('')}}
export type ${tag.className}Props = Merge<${tag.className}Attributes, ${tag.className}Properties>;
`;
}

const props = (source) => `import '../index.js';

/** \`Base\`, with \`Own\` in place of its members of the same name. */
export type Merge<Base, Own> = Omit<Base, keyof Own> & Own;

${source.tags.map(tagTypes).join('\n')}`;

function events({ events, exports }) {
  const missing = events.filter((event) => !event.isDeclared);
  const words = new Set(missing.flatMap(({ type }) => type.match(/\w+/g)));
  const imported = exports.map(({ name }) => name).filter((name) => words.has(name));
  return `import type { ${imported.join(', ')} } from '../index.js';

declare global {
interface GlobalEventHandlersEventMap {
${missing.map(({ name, type, description }) => field(name, type, description, '')).join('')}}
}
`;
}

const handlers = (tag, source, nameOf) =>
  `{\n${eventsAt(tag, source)
    .map((event) =>
      field(nameOf(event.name), `((event: ${eventType(event)}) => void) | undefined`, event.description),
    )
    .join('')}}`;

const eachTag = ({ tags }, typeOf) =>
  tags.map((tag) => field(tag.name, typeOf(tag), tag.description, '')).join('');

const react = (source) => `import type * as React from 'react';
import type * as Tags from './props.js';

/** React 19 sets properties and listens to any event. React 18 only writes attributes, as text. */
type Props<Element, Modern, Legacy> = 'useActionState' extends keyof typeof React
  ? Tags.Merge<Common<Element>, Modern>
  : Tags.Merge<Omit<Common<Element>, 'className'>, Legacy & { class?: string | undefined }>;
type Common<Element> = React.DetailedHTMLProps<React.HTMLAttributes<Element>, Element>;

declare module 'react' {
namespace JSX {
interface IntrinsicElements {
${eachTag(
  source,
  (tag) =>
    `Props<${elementType(tag)}, Tags.${tag.className}Props & ${handlers(tag, source, (name) => `on${name}`)}, Tags.${tag.className}Attributes>`,
)}}
}
}
`;

const vue = (source) => `import type { HTMLAttributes, PublicProps } from 'vue';
import type * as Tags from './props.js';

type Tag<Element, Props> = new () => Element & { $props: Tags.Merge<HTMLAttributes, Props> & PublicProps };

declare module 'vue' {
interface GlobalComponents {
${eachTag(
  source,
  (tag) =>
    `Tag<${elementType(tag)}, Tags.${tag.className}Properties & ${handlers(tag, source, (name) => camel(`on-${name}`))}>`,
)}}
}
`;

const svelte = (source) => `import type { HTMLAttributes } from 'svelte/elements';
import type * as Tags from './props.js';

type Tag<Element extends EventTarget, Props> = Tags.Merge<HTMLAttributes<Element>, Props>;

declare module 'svelte/elements' {
interface SvelteHTMLElements {
${eachTag(source, (tag) => {
  const listeners = ['on', 'on:'].map((prefix) => handlers(tag, source, (name) => prefix + name));
  return `Tag<${elementType(tag)}, Tags.${tag.className}Props & ${listeners.join(' & ')}>`;
})}}
}
`;

export const typings = { props, events, react, vue, svelte };
