import { keywords } from '../parsers.js';
import { attribute } from '../tag.js';
import { BehaviorTag } from './behavior.js';

const TOOLS = ['png', 'svg', 'csv', 'table', 'fullscreen'] as const;
export type Tool = (typeof TOOLS)[number];

/** `<chart-toolbar>` */
export class ToolbarTag extends BehaviorTag {
  /** The buttons, in order: any of `png`, `svg`, `csv`, `table` and `fullscreen`. By default all. */
  @attribute(keywords(TOOLS), [...TOOLS]) tools!: Tool[];
}
