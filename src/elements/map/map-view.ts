import { html, render } from 'lit';
import { defineWords } from '../../core/base/words.js';
import type { MapFigure } from '../../core/charts/map/figure.js';
import type { MapPosition, WorldPosition } from '../../core/charts/map/mercator.js';
import { MapViewTag } from '../../core/tags/map/view.js';
import { withCore } from '../attributes/with-core.js';
import { createElement } from '../chrome/dom.js';
import { ChartHost } from '../hosts/chart-host.js';
import { createGlider } from './glider.js';
import { mapStyles } from './styles.js';
import { listenForTaps } from './taps.js';

const say = defineWords({ zoomIn: 'Zoom in', zoomOut: 'Zoom out' });

/**
 * A map of icons, shapes, lines and tiles.
 *
 * @tag map-view
 * @csspart map-label - Each label on the map; an icon's or a shape's is also `point-label`.
 * @csspart cluster-label - A cluster's count.
 * @csspart attribution - The tile layers' credits.
 * @csspart zoom-button - Each zoom button; also `zoom-in` or `zoom-out`.
 * @fires {CustomEvent<{ view: MapPosition }>} chart-view-change - A reader has moved the map.
 */
export class MapView extends withCore(ChartHost, MapViewTag<HTMLElement>) {
  static override styles = [ChartHost.styles, mapStyles];

  /** @internal */
  readonly isMap = true;
  /** @internal */
  override readonly zoomers = this.core.zoomers;

  readonly #buttons = createElement('div', 'zoom');

  constructor() {
    super();
    this.core.glider = createGlider();
    listenForTaps(this, this);
  }

  /** @internal */
  enter(position: WorldPosition): void {
    this.visit(this.figure.view.positionAt(position));
  }

  /** @internal */
  override visit(position: MapPosition): void {
    this.core.visit(position);
    const detail = { view: this.view };
    this.dispatchEvent(new CustomEvent('chart-view-change', { detail, bubbles: true, composed: true }));
  }

  /** @internal */
  protected override updateExtras(): HTMLElement | undefined {
    const { painted, context } = this.pipeline;
    if (!this.hasButtons || !painted) return undefined;
    const button = (part: string, sign: string, words: 'zoomIn' | 'zoomOut', factor: number): unknown => {
      const [maxScale] = Array.from(this.zoomers, (zoomer) => zoomer.options.maxScale);
      const name = say(words, context.locale);
      const isSpent =
        this.zoomAfter((painted as MapFigure).view, factor, maxScale) === (painted as MapFigure).view.zoom;
      const click = (): void => {
        const { view } = this.figure;
        const zoom = this.zoomAfter(view, factor, maxScale);
        if (zoom !== view.zoom) this.visit({ ...view.position, zoom });
      };
      return html`<button part="zoom-button ${part}" type="button" title=${name} aria-label=${name} aria-disabled=${isSpent} @click=${click}>${sign}</button>`;
    };
    render(
      html`${button('zoom-in', '+', 'zoomIn', 2)}${button('zoom-out', '−', 'zoomOut', 0.5)}`,
      this.#buttons,
    );
    return this.#buttons;
  }
}
