import { css } from 'lit';
import { paletteColor } from '../../core/visual/color/color-by.js';
import { paintable } from '../../core/visual/color/rgba.js';
import type { Context } from '../../core/base/context.js';
import type { Legend } from '../../core/visual/figure.js';
import { MapFigure } from '../../core/charts/map/figure.js';
import type { Layer } from '../../core/charts/map/layer.js';
import { latLonAt, worldX, type MapPosition, type Projection } from '../../core/charts/map/mercator.js';
import { contains, type Point, type Rect } from '../../core/base/geometry.js';
import { faultsOf } from '../attributes/attribute.js';
import { ChartHost } from '../hosts/chart-host.js';
import { define } from '../attributes/define.js';
import type { ChartPart, PartHost } from '../attributes/part.js';
import { flush } from '../update/scheduler.js';
import { scanParts, type Scope } from '../update/scope.js';
import { adapt, type Adapter, type ForeignMap } from './foreign-map.js';
import type { MapIconLayer } from './map-icon-layer.js';
import { mapStyles } from './styles.js';
import { listenForTaps, type ClusterHost } from './taps.js';

const TAG = 'tagchart-overlay';

/** A see-through host that lies on another library's map, and draws one icon layer with that map's projection. */
export class MapOverlay extends ChartHost<MapFigure<Projection>> implements ClusterHost {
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
  readonly #children = new MutationObserver(() => this.partChanged());
  #tag!: MapIconLayer;
  #map!: Adapter;
  #layer?: Layer<Projection>;

  get maxZoom(): number {
    return this.#map.maxZoom();
  }

  attach(map: ForeignMap, tag: MapIconLayer): this {
    const { signal } = this.#abort;
    // At once, so that the icons move in the same frame as the map.
    const redraw = (): void => {
      this.pipeline.invalidateLayout();
      flush();
    };
    this.#tag = tag;
    this.tableButton = 'none';
    this.#map = adapt(map, this, redraw, () => (tag.map = null), signal);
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
    for (const part of this.#parts()) if (part.chartHost === this) part.adopt(undefined);
  }

  fold(): boolean {
    return this.#tag.fold();
  }

  visit(position: MapPosition): void {
    this.#map.visit(position);
  }

  prepare(own: Scope): Legend {
    const tag = this.#tag;
    const { context } = own;
    for (const part of this.#parts()) part.adopt?.(this);
    for (const fault of faultsOf(tag)) context.error(fault);
    if (tag.src && !tag.isConnected)
      context.warn(`Add the <${tag.localName}> to the page, or it cannot load its src.`);
    const scope = { ...own, parts: scanParts(tag as HTMLElement as PartHost, context) };
    const color = paintable(tag.color, 'color', context) ?? paletteColor(context, 0);
    this.#layer = undefined;
    if (tag.visible) this.#layer = tag.layer(scope, { shared: () => undefined, color });
    return { items: [], bars: [], wanted: false };
  }

  layOut(_area: Rect, context: Context): MapFigure<Projection> {
    const { zoom, lon, project } = this.#map.look();
    const center = worldX(lon);
    const plot = { ...this.pipeline.box, x: 0, y: 0 };
    const pixelOf = (x: number, y: number): Point => {
      const { lat } = latLonAt(x, y);
      const own = project({ lat, lon: (x - 0.5) * 360 });
      const turns = Math.round(x - center);
      // Where the map itself would put it, unless only another copy of the world is in view.
      return turns && !contains(plot, own) ? project({ lat, lon: (x - turns - 0.5) * 360 }) : own;
    };
    const view = { zoom, plot, pixelOf };
    return new MapFigure(view, this.#layer ? [this.#layer.place(view, context, true)] : [], context);
  }

  #parts(): ChartPart[] {
    return [...this.#tag.querySelectorAll<ChartPart>('*')];
  }
}

export function overlayOn(map: ForeignMap, tag: MapIconLayer): MapOverlay {
  define(TAG, MapOverlay);
  return (document.createElement(TAG) as MapOverlay).attach(map, tag);
}
