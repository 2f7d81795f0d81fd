import { DIRECTIONS, type Direction } from '../../charts/plane/model.js';
import type { HostTag } from '../hosts/host.js';
import { keywords, number, text, word } from '../parsers.js';
import { PartTag } from '../part.js';
import type { Scope } from '../scope.js';
import { attribute } from '../tag.js';
import { Facets } from './facets.js';

/** `<chart-facet>` */
export class FacetTag extends PartTag {
  /** The field, or formula, whose values each get a panel. */
  @attribute(text) by?: string;
  /** The field whose values each get a row of panels. With `by` it makes a grid. */
  @attribute(text) rowBy?: string;
  /** How many panels go side by side; by default as many as fit. A narrow chart has fewer. */
  @attribute(number(1)) columns?: number;
  /** The axes that each panel fits to its own rows: `x`, `y` or both. */
  @attribute(keywords(DIRECTIONS)) free?: Direction[];
  /** Orders the panels: `desc` or `asc` by the first series' total, `x` by name, or by a field or formula. The last two take `desc`. */
  @attribute(word) sort?: string;

  /** @internal */
  readonly partRole = 'facet';

  /** Begins a pass over the host's data. Nothing, and an error, where there can be no panels. @internal */
  start(host: HostTag, scope: Scope): Facets | undefined {
    const { error, warn } = scope.context;
    if (!/cartesian|pie|polar|map-view/.test(host.localName))
      return void error(`<chart-facet> does not work in <${host.localName}>. Use one chart for each value.`);
    if (!this.by && !this.rowBy) return void error('<chart-facet> needs a field in by or row-by.');
    if (scope.parts(host, 'facet')[1])
      warn('Only the first <chart-facet> is used. For a grid, give it row-by.');
    if (this.by && this.rowBy && this.columns)
      warn('<chart-facet columns> does nothing in a grid of by and row-by.');
    return new Facets(this, host, scope);
  }
}
