import { css } from '../chrome/css.js';
import type { Context } from '../../core/base/context.js';
import type { Rect } from '../../core/base/geometry.js';
import { MapFigure } from '../../core/charts/map/figure.js';
import type { Layer } from '../../core/charts/map/layer.js';
import { Viewport, type Projection, type WorldPosition } from '../../core/charts/map/mercator.js';
import { HostTag } from '../../core/tags/hosts/host.js';
import type { IconLayerTag } from '../../core/tags/map/icon-layer.js';
import type { Pipeline } from '../../core/tags/pipeline.js';
import type { Scope } from '../../core/tags/scope.js';
import { paletteColor } from '../../core/visual/color/color-by.js';
import { paintable } from '../../core/visual/color/rgba.js';
import type { Figure, Legend } from '../../core/visual/figure.js';
import type { ChartPart } from '../attributes/chart-part.js';
import { define } from '../attributes/define.js';
import { withCore } from '../attributes/with-core.js';
import { ChartHost } from '../hosts/chart-host.js';
import type { PagePipeline } from '../update/page-pipeline.js';
import { scanParts } from '../update/scan-parts.js';
import { flush } from '../update/scheduler.js';
import type { Adapter } from './adapter.js';
import { adapt, type ForeignMap } from './foreign-map.js';
import { mapStyles } from './styles.js';
import { listenForTaps } from './taps.js';

const TAG = 'tagchart-overlay';

type LayerElement = HTMLElement & { core: IconLayerTag };

/** Draws one icon layer with another library's projection. */
class OverlayTag extends HostTag<MapFigure<Projection>, HTMLElement> {
  iconLayer!: IconLayerTag;
  adapter!: Adapter;
  #layer?: Layer<Projection>;

  prepare(own: Scope): Legend {
    const tag = this.iconLayer;
    const element = tag.element as HTMLElement;
    const { context } = own;
    for (const fault of tag.faults.values()) context.error(fault);
    if (tag.src && !element.isConnected)
      context.warn(`Add the <${tag.localName}> to the page, or it cannot load its src.`);
    for (const part of partsIn(element)) part.adopt?.(this);
    const scope = { ...own, parts: scanParts(this, element, context, tag) };
    const color = paintable(tag.color, 'color', context) ?? paletteColor(context, 0);
    this.#layer = undefined;
    if (tag.visible)
      this.#layer = tag.layer(scope, { shared: () => undefined, color, world: this.adapter.world });
    return { items: [], bars: [], wanted: false };
  }

  layOut(_area: Rect, context: Context): MapFigure<Projection> {
    const plot = { ...(this.pipeline as Pipeline<Figure> as PagePipeline).box, x: 0, y: 0 };
    const view = this.adapter.look(plot);
    const layers = view && this.#layer ? [this.#layer.place(view, context, true)] : [];
    return new MapFigure(view ?? new Viewport({ lat: 0, lon: 0, zoom: 0 }, plot), layers, context);
  }
}

const partsIn = (element: Element): ChartPart[] => [...element.querySelectorAll<ChartPart>('*')];

/** A see-through host that lies on another library's map. */
export class MapOverlay extends withCore(ChartHost, OverlayTag) {
  static override styles = [
    ChartHost.styles,
    mapStyles,
    css`
      :host {
        position: absolute;
        background: none;
        pointer-events: none;
      }
    `,
  ];

  readonly #abort = new AbortController();
  readonly #children = new MutationObserver(() => this.core.partChanged());

  get maxZoom(): number {
    return this.core.adapter.maxZoom();
  }

  /** `destroyed` is called when the map is. */
  attach(map: ForeignMap, tag: LayerElement, destroyed: () => void): this {
    const { signal } = this.#abort;
    // At once, so that the icons move in the same frame as the map.
    const redraw = (): void => {
      this.pipeline.invalidateLayout();
      flush();
    };
    this.core.iconLayer = tag.core;
    this.tableButton = 'none';
    this.core.adapter = adapt(map, this, redraw, destroyed, signal);
    this.#children.observe(tag, { childList: true, characterData: true, subtree: true });
    listenForTaps(this, map.getContainer(), signal);
    this.addEventListener('chart-problem', (event) => {
      event.stopPropagation();
      tag.dispatchEvent(new CustomEvent(event.type, event));
    });
    return this;
  }

  detach(): void {
    this.#abort.abort();
    this.#children.disconnect();
    this.remove();
    for (const part of partsIn(this.core.iconLayer.element as Element))
      if (part.core?.host === this.core) part.adopt(undefined);
  }

  fold(): boolean {
    return this.core.iconLayer.fold();
  }

  enter(position: WorldPosition): void {
    this.core.adapter.visit(position);
  }
}

export function overlayOn(map: ForeignMap, tag: LayerElement, destroyed: () => void): MapOverlay {
  define(TAG, MapOverlay);
  return (document.createElement(TAG) as MapOverlay).attach(map, tag, destroyed);
}
