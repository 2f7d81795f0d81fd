import type { TreeFigure } from '../../charts/hierarchy/figure.js';
import { HostTag } from './host.js';

/** Which group of a treemap or a sunburst is open. */
export interface TreeView {
  /** The names from the outermost group to the open one; empty when all is shown. */
  path: string[];
}

/** A host whose groups can be opened, to fill the chart. */
export abstract class DrillableTag<F extends TreeFigure = TreeFigure, Element = unknown> extends HostTag<
  F,
  Element
> {
  #path: readonly string[] = [];

  /** The group that is open. */
  get view(): TreeView {
    return { path: this.figure.opened?.trail.map(({ name }) => name) ?? [] };
  }

  /** Whether a group is open. */
  get zoomed(): boolean {
    return this.view.path.length > 0;
  }

  /** The path that was last asked for, which the data may not have. @internal */
  get wantedPath(): readonly string[] {
    return this.#path;
  }

  /** Opens the group with these names, from the outermost in; or as much of that path as there is. */
  drillTo(path: string | readonly (string | number)[] | null): void {
    this.#path = [path ?? []].flat().map(String);
    this.pipeline.invalidateLayout();
  }

  /** A group that has gone stays closed, should it come back. @internal */
  override drawn({ opened }: F): void {
    if (opened) this.#path = opened.trail.map(({ name }) => name);
  }

  /** Shows all the groups again. */
  resetZoom(): void {
    this.drillTo(null);
  }
}
