import type { Context } from '../../base/context.js';
import type { Facet, Figure, Hit, Lane } from '../../visual/figure.js';
import { contains, rectBetween, type Point, type Rect } from '../../base/geometry.js';
import type { Scene } from '../../visual/scene/scene.js';
import { labelBox, wrap } from '../../visual/scene/text.js';
import { LabelPlacer } from './labels.js';
import type { Cluster, PlacedLayer } from './layer.js';
import type { Projection, Viewport } from './mercator.js';

/** The part of the plot that shows one copy of the world, about the centre. */
export function worldBox({ plot: { x, y, width, height }, origin, scale }: Viewport): Rect {
  const inset = Math.max(0, (width - scale) / 2);
  return rectBetween(
    { x: x + inset, y: Math.max(y, origin.y) },
    { x: x + width - inset, y: Math.min(y + height, origin.y + scale) },
  );
}

/** A map's layers at one view, from the bottom up. */
export class MapFigure<View extends Projection = Viewport> implements Figure {
  readonly plot: Rect;
  readonly lanes: Lane[];
  readonly empty = false;
  /** Every layer's credit, in one line. */
  attribution = '';
  /** Where buttons hide the map. */
  covered?: Rect;
  declare panels?: MapFigure<View>[];
  declare panelAt?: (pixel?: Point) => MapFigure<View>;
  declare panelOf?: (facet?: Facet) => MapFigure<View>;
  declare facetOf?: (panel: Figure) => Facet;
  declare into?: NonNullable<Figure['into']>;
  readonly #layers: PlacedLayer[];
  readonly #context: Context;

  constructor(
    readonly view: View,
    layers: PlacedLayer[],
    context: Context,
  ) {
    this.plot = view.plot;
    this.lanes = layers.flatMap((layer) => layer.lane ?? []);
    this.#layers = layers;
    this.#context = context;
  }

  scene(): Scene {
    const { plot, attribution, covered } = this;
    const context = this.#context;
    const placer = new LabelPlacer(plot, context);
    if (covered) placer.take(covered);
    const credits = (attribution ? [wrap(attribution, plot.width - 8, 20, context)] : []).map((text) => ({
      text,
      x: plot.x + plot.width - 4,
      y: plot.y + plot.height - 1,
      anchorX: 1,
      anchorY: 1,
      part: 'attribution',
    }));
    for (const credit of credits) placer.take(labelBox(credit, context));
    for (const layer of [...this.#layers].reverse()) layer.label?.(placer);
    return {
      shapes: [{ kind: 'group', clip: plot, shapes: this.#layers.flatMap((layer) => layer.shapes()) }],
      labels: [...placer.labels, ...credits],
    };
  }

  /** A pointer, which has a `reach`, finds nothing on a cluster: no one icon's tooltip would be true of it. */
  hitTest(pixel: Point, reach?: number): Hit | null {
    const found = this.#pick(pixel, reach ?? 0);
    return !found || 'index' in found ? found : reach === undefined ? found.hit() : null;
  }

  /** Spreads out the icons that lie hidden under this one, and tells whether there were any. */
  uncover(hit: Hit): boolean {
    return this.#layers.some((layer) => layer.lane?.element === hit.element && layer.uncover?.(hit));
  }

  clusterAt(pixel: Point): Cluster | undefined {
    const found = this.#pick(pixel, 0);
    return found && !('index' in found) ? found : undefined;
  }

  #pick(pixel: Point, reach: number): Hit | Cluster | null {
    if (!contains(this.plot, pixel)) return null;
    for (const within of new Set([0, reach])) {
      for (const layer of [...this.#layers].reverse()) {
        const found = layer.pick?.(pixel, within);
        if (found) return found;
      }
    }
    return null;
  }
}
