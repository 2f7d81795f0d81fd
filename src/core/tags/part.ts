import { Tag } from './tag.js';

/** What a child tag knows of its host. */
export interface PartHost extends Tag {
  partChanged(part?: PartTag, cause?: string): void;
}

let clock = 0;

/** A child tag. It describes something and tells its host when that changes; the host does the drawing. */
export abstract class PartTag extends Tag {
  /** What it is to its owner, such as `series` or `axis`. @internal */
  abstract readonly partRole: string;
  /** The roles of the descendants that belong to it rather than to the host. @internal */
  readonly ownedRoles: readonly string[] = [];
  /** Rises, across all parts, with every change or move. @internal */
  revision = 0;
  /** @internal */
  host?: PartHost;

  /** @internal */
  override attributeSet(name: string): void {
    this.revision = ++clock;
    this.host?.partChanged(this, name);
    super.attributeSet(name);
  }

  /** It has left the page, and stops what it was loading. @internal */
  release(): void {}
}

/** Changes whenever one of these parts does. */
export const revisionOf = (parts: PartTag[]): number =>
  parts.reduce((latest, part) => Math.max(latest, part.revision), 0);
