// The tags as data for tools: the Custom Elements Manifest, and completion for VS Code and JetBrains editors.
import { attributesOf, byName, eventsAt, expand, propertiesOf } from './source.mjs';

const plain = ({ name, description }) => ({ name, description });
const cssPropertiesOf = (tag) => tag.cssProperties.flatMap(expand).map(plain);
const partsOf = (tag) => byName(tag.parts.flatMap(expand)).map(plain);
const typeOf = ({ type, attribute }) => ({
  text: attribute?.kind === 'keyword' ? attribute.keywords.map((word) => `'${word}'`).join(' | ') : type,
});

/** The manifest gives a default as source code. */
function defaultOf({ attribute }) {
  if (attribute?.default === undefined) return undefined;
  return /boolean|number/.test(attribute.kind) ? attribute.default : `'${attribute.default}'`;
}

const memberOf = (member) =>
  member.parameters
    ? {
        kind: 'method',
        ...plain(member),
        parameters: member.parameters.map((parameter) => ({ ...parameter, type: typeOf(parameter) })),
        return: { type: { text: member.returns } },
      }
    : {
        kind: 'field',
        ...plain(member),
        type: typeOf(member),
        default: defaultOf(member),
        readonly: member.readonly || undefined,
        attribute: member.attribute?.name,
      };

export const manifest = (source) => ({
  schemaVersion: '2.1.0',
  modules: source.tags.map((tag) => {
    const path = `dist/tags/${tag.name}.js`;
    const declaration = { name: tag.className, module: path };
    return {
      kind: 'javascript-module',
      path,
      declarations: [
        {
          kind: 'class',
          customElement: true,
          name: tag.className,
          tagName: tag.name,
          description: tag.description,
          attributes: attributesOf(tag).map((member) => ({
            name: member.attribute.name,
            fieldName: member.name,
            description: member.description,
            type: typeOf(member),
            default: defaultOf(member),
          })),
          members: tag.members.map(memberOf),
          events: eventsAt(tag, source).map((event) => ({ ...plain(event), type: typeOf(event) })),
          slots: tag.slots.map(plain),
          cssParts: partsOf(tag),
          cssProperties: cssPropertiesOf(tag),
        },
      ],
      exports: [
        { kind: 'js', name: tag.className, declaration },
        { kind: 'custom-element-definition', name: tag.name, declaration },
      ],
    };
  }),
});

const markdown = (value) => ({ kind: 'markdown', value });

export const vscodeHtml = ({ tags }) => ({
  version: 1.1,
  tags: tags.map((tag) => ({
    name: tag.name,
    description: markdown(tag.description),
    attributes: attributesOf(tag).map(({ attribute, description }) => {
      const isSwitch = attribute.kind === 'boolean' && attribute.default !== 'true';
      const values = attribute.kind === 'boolean' ? ['true', 'false'] : attribute.keywords;
      return {
        name: attribute.name,
        description: markdown(description),
        // "v" marks an attribute that is written with no value.
        ...(isSwitch ? { valueSet: 'v' } : { values: values.map((name) => ({ name })) }),
      };
    }),
  })),
});

export const vscodeCss = ({ tags }) => ({
  version: 1.1,
  properties: byName(tags.flatMap(cssPropertiesOf)),
  pseudoElements: byName(tags.flatMap(partsOf)).map(({ name, description }) => ({
    name: `::part(${name})`,
    description,
  })),
});

export const webTypes = (source, { name, version }) => ({
  name,
  version,
  'js-types-syntax': 'typescript',
  'description-markup': 'markdown',
  contributions: {
    html: {
      elements: source.tags.map((tag) => ({
        ...plain(tag),
        source: { module: name, symbol: tag.className },
        attributes: attributesOf(tag).map((member) => ({
          name: member.attribute.name,
          description: member.description,
          default: member.attribute.default,
          value: { type: member.attribute.kind === 'text' ? 'string' : typeOf(member).text },
        })),
        slots: tag.slots.map(plain),
        js: {
          properties: propertiesOf(tag).map((member) => ({
            ...plain(member),
            type: typeOf(member).text,
            'read-only': member.readonly,
          })),
          events: eventsAt(tag, source).map(plain),
        },
        css: { parts: partsOf(tag) },
      })),
    },
    css: { properties: byName(source.tags.flatMap(cssPropertiesOf)) },
  },
});
