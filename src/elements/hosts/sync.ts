import type { Pair } from '../../core/base/geometry.js';
import type { CartesianFigure } from '../../core/charts/cartesian/figure.js';
import type { Margins } from '../../core/charts/cartesian/layout.js';
import { translateUnit } from '../../core/charts/cartesian/view-moves.js';
import { isWhole } from '../../core/charts/cartesian/view.js';
import type { CartesianTag } from '../../core/tags/hosts/cartesian.js';

const links = new Set<SyncLink>();
let isSharing = false;

/** Keeps a chart's x view, and the sides of its plot, in step with the charts of the same `sync`. */
export class SyncLink {
  readonly #host: CartesianTag;
  #name?: string;
  /** It has had data since it came into its group, so it has a view to give and can take one. */
  #hasJoined = false;
  #needs?: { width: number; left: number; right: number };

  constructor(host: CartesianTag) {
    this.#host = host;
  }

  get #peers(): SyncLink[] {
    return this.#name ? [...links].filter((link) => link !== this && link.#name === this.#name) : [];
  }

  /** Enters a group, or with no name leaves. */
  enter(name: string | undefined): void {
    for (const peer of this.#peers) peer.#host.pipeline.invalidateLayout();
    this.#name = name;
    this.#hasJoined = false;
    this.#needs = undefined;
    links[name ? 'add' : 'delete'](this);
  }

  /** With its first data a chart takes the group's view if that is zoomed, and else gives its own. */
  join({ layout, empty }: CartesianFigure): void {
    if (empty) this.#hasJoined = false;
    if (empty || this.#hasJoined) return;
    this.#hasJoined = true;
    const zoomed = this.#peers.find((peer) => peer.#hasJoined && !isWhole(peer.#host.xRange));
    if (zoomed) zoomed.share([this]);
    else if (!isWhole(layout.shares.x)) this.share();
  }

  share(peers = this.#peers): void {
    if (isSharing || !peers.length || this.#host.figure.empty) return;
    const { figure } = this.#host;
    const { axis, ruler } = figure.axis('x');
    isSharing = true;
    try {
      for (const host of peers.map((peer) => peer.#host)) {
        // One without data takes the view when it joins.
        const showsAll = host.figure.empty || isWhole(figure.layout.shares.x);
        const { scale } = host.figure.axis('x').axis;
        const values = ruler.range.map((unit) => scale.toValue(translateUnit(unit, axis.scale, scale)));
        host.zoomTo({ x: showsAll ? null : (values as Pair) });
      }
    } finally {
      isSharing = false;
    }
  }

  /** The margins that line this plot up with those of equally wide peers, if they are not its own. */
  align(own: Margins, width: number): Margins | undefined {
    const before = this.#needs;
    let { left, right } = own;
    const hasChanged = before?.left !== left || before.right !== right || before.width !== width;
    this.#needs = { width, left, right };
    for (const peer of this.#peers) {
      const needs = peer.#needs;
      if (needs && hasChanged) peer.#host.pipeline.invalidateLayout();
      if (needs?.width === width) [left, right] = [Math.max(left, needs.left), Math.max(right, needs.right)];
    }
    return left > own.left || right > own.right ? { ...own, left, right } : undefined;
  }
}
