// What the descriptions say of each tag.
import { ATTRIBUTES, TAGS } from './described.js';
import type { AttributeDescription } from './description.js';

export const attributesOf = (tag: string): AttributeDescription[] =>
  (TAGS[tag]?.attributes?.match(/\S+/g) ?? []).map((key) => ATTRIBUTES[key]);

export const describe = (tag: string, attribute: string): AttributeDescription | undefined =>
  attributesOf(tag).find(({ name }) => name === attribute);

export const familyOf = (tag: string): string | undefined => TAGS[tag]?.family;

/** A series, or a map's layer of data. */
export const isSeries = (tag: string): boolean => /^chart-.*-series$|^map-(?!tile).*-layer$/.test(tag);

export const namesColumn = ({ description }: AttributeDescription): boolean =>
  /(^|: )the fields? |^a field /i.test(description);
