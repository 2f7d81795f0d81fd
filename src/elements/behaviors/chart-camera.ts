import { CameraController, type CameraHost, type CameraOptions } from '../../controllers/camera.js';
import {
  DEFAULT_VIEW,
  MAX_DISTANCE,
  MIN_DISTANCE,
  PROJECTIONS,
  type CameraView,
} from '../../core/charts/surface/camera.js';
import { faultsOf, observeAttribute, writeAttribute, type Parser } from '../attributes/attribute.js';
import { keyword, number } from '../attributes/parsers.js';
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
    this.#write('azimuth', given, number());
  }

  /** Degrees above the floor, from −90 to 90; 28 by default. */
  get elevation(): number {
    return this.#read('elevation');
  }

  @observeAttribute set elevation(given: NumberInput) {
    this.#write('elevation', given, number(-90, 90));
  }

  /** From 0.1 to 10. At 1, the default, the box fits the chart; at 0.5 it looks twice as large. */
  get distance(): number {
    return this.#read('distance');
  }

  @observeAttribute set distance(given: NumberInput) {
    this.#write('distance', given, number(MIN_DISTANCE, MAX_DISTANCE));
  }

  /** `perspective`, the default, or `orthographic`. */
  get projection(): CameraView['projection'] {
    return this.#read('projection');
  }

  @observeAttribute set projection(given: string | null | undefined) {
    this.#write('projection', given, keyword(PROJECTIONS));
  }

  /** @internal */
  protected control(host: HTMLElement): CameraController | string {
    const fits = ['aspect', 'setView'].every((member) => member in host);
    return fits ? new CameraController(host as CameraHost, this.#options) : '<chart-surface>';
  }

  /** Only joining a host and faults get here: a new view needs no pass over the data. @internal */
  override attributeSet(): void {
    this.chartHost?.partChanged(this);
  }

  #read<Part extends keyof CameraView>(part: Part): CameraView[Part] {
    return this.controller?.host.view[part] ?? this.#options[part] ?? DEFAULT_VIEW[part];
  }

  #write(part: keyof CameraView, given: unknown, parse: Parser<unknown>): void {
    const faults = [...faultsOf(this)].join();
    this.#options = { ...this.#options, [part]: writeAttribute(this, part, given, parse) };
    if (faults !== [...faultsOf(this)].join()) this.attributeSet();
    if (!this.controller) return;
    this.controller.options = this.#options;
    // The same value again still undoes what a reader did.
    this.controller.reset([part]);
  }
}
