import type { Point } from '../core/base/geometry.js';
import { DEFAULT_VIEW, type CameraView } from '../core/charts/surface/camera.js';
import { defineWords } from '../core/base/words.js';
import { localeOf } from './support/kit-host.js';
import { Controller } from './support/controller.js';
import { DragGesture } from './gestures/drag.js';
import { watchWheel, wheelFactor } from './gestures/wheel.js';
import type { ControllerHost } from './host.js';
import { arrowOf, zoomKeyOf, type PlotLayer } from './support/plot-layer.js';
import type { Teardown } from './support/teardown.js';

const say = defineWords({ cameraView: 'Turned {azimuth}°, tilted {elevation}°, size {size}%' });

const DEGREES_PER_PX = 0.45;
const DEGREES_PER_KEY = 5;
const ZOOM_PER_KEY = 1.2;

/** An element that is seen through a camera. */
export interface CameraHost extends ControllerHost {
  readonly view: CameraView;
  /** Changes these parts of the view, as far as the host allows. */
  setView(view: Partial<CameraView>): void;
}

/** The view to start from, and to return to on a reset. */
export type CameraOptions = Partial<CameraView>;

const PARTS = Object.keys(DEFAULT_VIEW) as (keyof CameraView)[];

/** Orbits a host by drag and arrow keys, and zooms it by wheel, pinch, + and −. A double-click or 0 resets. */
export class CameraController extends Controller<CameraHost, CameraOptions> {
  /** The host's view from before the controller was attached. */
  #found?: CameraView;

  constructor(host: CameraHost, options: CameraOptions = {}) {
    super(host, options);
    this.attach();
  }

  override get options(): CameraOptions {
    return super.options;
  }

  /** Only the parts that differ from the last options move the camera. */
  override set options(options: CameraOptions) {
    const changed = PARTS.filter((part) => options[part] !== super.options[part]);
    super.options = options;
    if (this.#found) this.reset(changed);
  }

  override attach(): void {
    this.#found ??= { ...this.host.view };
    this.reset();
    super.attach();
  }

  override detach(): void {
    super.detach();
    if (this.#found) this.host.setView(this.#found);
    this.#found = undefined;
  }

  /** Returns to the view that the options give, or only these parts of it. */
  reset(parts: readonly (keyof CameraView)[] = PARTS): void {
    this.host.setView(
      Object.fromEntries(parts.map((part) => [part, this.options[part] ?? this.#found?.[part]])),
    );
  }

  /** @internal */
  protected connect(plot: PlotLayer, teardown: Teardown): void {
    const { host } = this;
    /** Does what a reader asked for, and tells whether that changed anything. */
    const act = (change: () => void): boolean => {
      const before = { ...host.view };
      change();
      const { view } = host;
      const hasChanged = PARTS.some((part) => view[part] !== before[part]);
      if (hasChanged) this.emit('chart-view-change', { view });
      return hasChanged;
    };
    const reset = (): boolean => act(() => this.reset());
    const zoom = (factor: number): boolean =>
      act(() => host.setView({ distance: host.view.distance / factor }));
    // The near side of the box follows the pointer.
    const orbit = ({ x, y }: Point, degrees: number): boolean =>
      act(() => {
        const { azimuth, elevation } = host.view;
        const turned = azimuth - x * degrees;
        host.setView({
          azimuth: turned - 360 * Math.round(turned / 360),
          elevation: elevation + y * degrees,
        });
      });

    // A swipe up or down scrolls the page. A finger that sets out sideways can tilt too, and so can two.
    plot.claimTouch(teardown, 'pan-y');
    new DragGesture(teardown, (event) => {
      const start = { ...host.view };
      if (event.button) return undefined;
      return {
        cursor: 'grabbing',
        accepts: ({ x, y }) => event.pointerType !== 'touch' || Math.abs(x) > Math.abs(y),
        move: (_at, by) => orbit(by, DEGREES_PER_PX),
        pinch(factor, from, to) {
          zoom(factor);
          orbit({ x: to.x - from.x, y: to.y - from.y }, DEGREES_PER_PX);
        },
        end: (completed) => completed || act(() => host.setView(start)),
      };
    });
    watchWheel(teardown, ({ y }, _at, event) => zoom(wheelFactor(y, event.ctrlKey)));
    teardown.listen(host, 'dblclick', (event) => plot.locate(event) && reset());
    plot.onKey(teardown, (event) => {
      const arrow = arrowOf(event);
      const zooms = zoomKeyOf(event);
      if (arrow) orbit(arrow, DEGREES_PER_KEY);
      else if (zooms) zoom(ZOOM_PER_KEY ** zooms);
      else if (event.key === '0') reset();
      else return false;
      const { view } = host;
      const [azimuth, elevation, size] = [view.azimuth, view.elevation, 100 / view.distance].map(Math.round);
      plot.announce(say('cameraView', localeOf(host), { azimuth, elevation, size }));
      return true;
    });
  }
}
