import type { Context } from '../core/context.js';
import type { Figure, Hit } from '../core/figure.js';
import type { Shape } from '../core/scene/scene.js';
import type { ControllerHost } from './host.js';

/** What the kit's own hosts offer beyond the public interfaces. */
export interface Chart<F extends Figure = Figure> {
  readonly figure: F;
  /** It has no context until its first layout. */
  readonly pipeline: { context?: Context; invalidateLayout(): void };
  readonly locale?: string;
  readonly sync?: string;
  readonly highlighted?: Hit | null;
  setOverlay(owner: unknown, shapes?: (figure: Figure) => Shape[]): void;
}

/** The host as one of ours; undefined for a user's own element. */
export const chartOf = <F extends Figure = Figure>(host: ControllerHost): Chart<F> | undefined =>
  (host as Partial<Chart>).pipeline && (host as unknown as Chart<F>);

export const localeOf = (host: ControllerHost): string =>
  chartOf(host)?.locale ??
  chartOf(host)?.pipeline.context?.locale ??
  (host.closest('[lang]')?.getAttribute('lang') || 'en');
