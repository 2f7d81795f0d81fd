import type { Point } from '../../core/base/geometry.js';
import type { Problem } from '../../core/base/problem.js';
import { IconLayerTag } from '../../core/tags/map/icon-layer.js';
import { observeAttribute } from '../../core/tags/tag.js';
import { imageCode } from '../../paint/image-code.js';
import * as images from '../../paint/image-paint.js';
import { spritePainter } from '../../paint/map/sprites.js';
import { ChartPart } from '../attributes/chart-part.js';
import { withCore } from '../attributes/with-core.js';
import type { Hit } from '../hosts/chart-host.js';
import { foreignMap, type ForeignMap } from './foreign-map.js';
import { MissingMap } from './missing-map.js';
import { overlayOn, type MapOverlay } from './overlay.js';

imageCode.code = images;

/**
 * Icons that keep their size, with their anchors on their coordinates: one for each `<map-icon>` inside it,
 * or else for each row or GeoJSON point of its data.
 *
 * @tag map-icon-layer
 * @fires {CustomEvent<Problem>} chart-problem - Outside a `<map-view>`: an error or warning has appeared.
 */
export class MapIconLayer extends withCore(ChartPart, IconLayerTag) {
  #overlay?: MapOverlay;
  /** A script looks after `map`, even if it has none to give for now. */
  #isManaged = false;
  readonly #missing = new MissingMap(
    this,
    () =>
      this.core.faults.get('map') ??
      (this.#isManaged
        ? undefined
        : `<${this.localName}> has no map. Put it inside a <map-view>, or set its map property to a Leaflet or MapLibre GL map.`),
  );

  constructor() {
    super();
    this.core.painter = spritePainter;
    this.core.isLoading = (url) => images.imageFor(url).state === 'loading';
  }

  /** Outside a `<map-view>`: the Leaflet or MapLibre GL map to draw on. */
  get map(): ForeignMap | null | undefined {
    return this.core.parsed.get('map') as ForeignMap | undefined;
  }

  @observeAttribute set map(given: ForeignMap | null | undefined) {
    const { core } = this;
    this.#isManaged = true;
    if (!core.holds('map', given)) {
      core.write('map', given, foreignMap);
      core.attributeSet('map');
    }
    this.#missing.check();
  }

  /** Outside a `<map-view>`: the errors and warnings of the present state. */
  get problems(): Problem[] | undefined {
    const { problem } = this.#missing;
    return problem ? [problem] : this.#overlay?.problems;
  }

  /** On another library's map: the topmost icon at a pixel of that map's container. */
  hitTest(pixel: Point): Hit | null {
    return this.#overlay?.hitTest(pixel) ?? null;
  }

  /** @internal */
  protected override coreChanged(name: string): void {
    if (name === 'map' || (this.isConnected && !this.#overlay)) {
      this.#overlay?.detach();
      this.#overlay = this.map ? overlayOn(this.map, this, () => (this.map = null)) : undefined;
    }
    this.#overlay?.core.partChanged();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#overlay?.detach();
    this.#overlay = undefined;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await this.#overlay?.updateComplete;
    this.#missing.show();
    return true;
  }
}
