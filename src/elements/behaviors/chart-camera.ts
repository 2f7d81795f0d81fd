import { CameraController, type CameraHost, type CameraOptions } from '../../controllers/camera.js';
import { DEFAULT_VIEW, type CameraView } from '../../core/charts/surface/camera.js';
import { CAMERA_PARSERS } from '../../core/tags/behaviors/camera.js';
import { observeAttribute } from '../../core/tags/tag.js';
import { ChartBehavior } from './behavior.js';

type NumberInput = number | string | null | undefined;

/**
 * Sets the view of a surface chart, and lets the reader orbit it by drag, wheel, pinch and keys. Its
 * properties give the present view, wherever the reader has taken it.
 *
 * @tag chart-camera
 */
export class ChartCamera extends ChartBehavior<CameraController> {
  #options: CameraOptions = {};

  /** Degrees round the z axis; 35 by default. At 0, x runs to the right and y away from the reader. */
  get azimuth(): number {
    return this.#read('azimuth');
  }

  @observeAttribute set azimuth(given: NumberInput) {
    this.#write('azimuth', given);
  }

  /** Degrees above the floor, from −90 to 90; 28 by default. */
  get elevation(): number {
    return this.#read('elevation');
  }

  @observeAttribute set elevation(given: NumberInput) {
    this.#write('elevation', given);
  }

  /** From 0.1 to 10. At 1, the default, the box fits the chart; at 0.5 it looks twice as large. */
  get distance(): number {
    return this.#read('distance');
  }

  @observeAttribute set distance(given: NumberInput) {
    this.#write('distance', given);
  }

  /** `perspective`, the default, or `orthographic`. */
  get projection(): CameraView['projection'] {
    return this.#read('projection');
  }

  @observeAttribute set projection(given: string | null | undefined) {
    this.#write('projection', given);
  }

  /** @internal */
  protected control(host: HTMLElement): CameraController | string {
    const fits = ['aspect', 'setView'].every((member) => member in host);
    return fits ? new CameraController(host as CameraHost, this.#options) : '<chart-surface>';
  }

  /** The controller takes its options from `#write`. @internal */
  protected override coreChanged(): void {}

  #read<Part extends keyof CameraView>(part: Part): CameraView[Part] {
    return this.controller?.host.view[part] ?? this.#options[part] ?? DEFAULT_VIEW[part];
  }

  #write(part: keyof CameraView, given: unknown): void {
    const { core } = this;
    const faults = [...core.faults.values()].join();
    this.#options = { ...this.#options, [part]: core.write<unknown>(part, given, CAMERA_PARSERS[part]) };
    // A new view needs no pass over the data; only a fault, or its end, does.
    if (faults !== [...core.faults.values()].join()) core.attributeSet(part);
    if (!this.controller) return;
    this.controller.options = this.#options;
    // The same value again still undoes what a reader did.
    this.controller.reset([part]);
  }
}
