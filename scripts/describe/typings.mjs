// Declarations that teach each framework's templates the tags. They are written to dist/types.
import { attributesOf, eventsAt, propertiesOf } from './source.mjs';

const field = (name, type, description, mark = '?') =>
  `${description ? `  /** ${description} */\n` : ''}  '${name}'${mark}: ${type};\n`;
const eventType = ({ type }, { exports }) =>
  type.replace(/\b[A-Z]\w*/g, (word) => (exports.some(({ name }) => name === word) ? `Kit.${word}` : word));
const IMPORT_KIT = `import type * as Kit from '../index.js';`;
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

/** Overloads for a host whose own event is of a narrower type than that of the page's. */
function hostListeners(tag, source) {
  const own = tag.events.filter((event) => !source.events.some(({ type }) => type === event.type));
  const overloads = (method, options) =>
    [
      ...own.map((event) => `(type: '${event.name}', listener: (event: ${eventType(event, source)}) => void`),
      '<K extends keyof HTMLElementEventMap>(type: K, listener: (this: HTMLElement, event: HTMLElementEventMap[K]) => void',
      '(type: string, listener: EventListenerOrEventListenerObject',
    ]
      .map((start) => `  ${method}${start}, options?: boolean | ${options}): void;\n`)
      .join('');
  if (!tag.isHost || !own.length) return '';
  return `
declare module '${tag.path.replace('src', '..').replace(/ts$/, 'js')}' {
interface ${tag.className} {
${overloads('addEventListener', 'AddEventListenerOptions')}${overloads('removeEventListener', 'EventListenerOptions')}}
}
`;
}

const events = (source) => `${IMPORT_KIT}

declare global {
interface GlobalEventHandlersEventMap {
${source.events
  .filter((event) => !event.isDeclared)
  .map((event) => field(event.name, eventType(event, source), event.description, ''))
  .join('')}}
}
${source.tags.map((tag) => hostListeners(tag, source)).join('')}`;

const handlers = (tag, source, nameOf) =>
  `{\n${eventsAt(tag, source)
    .map((event) =>
      field(
        nameOf(event.name),
        `((event: ${eventType(event, source)}) => void) | undefined`,
        event.description,
      ),
    )
    .join('')}}`;

const eachTag = ({ tags }, typeOf) =>
  tags.map((tag) => field(tag.name, typeOf(tag), tag.description, '')).join('');

const react = (source) => `import type * as React from 'react';
${IMPORT_KIT}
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
${IMPORT_KIT}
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
${IMPORT_KIT}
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
