import type { Context } from '../../core/base/context.js';
import type { Member } from '../../core/tags/links/member.js';
import type { Brush } from '../../core/tags/links/range.js';
import type { Figure, Hit, Legend } from '../../core/visual/figure.js';
import type { Shape } from '../../core/visual/scene/scene.js';
import type { ControllerHost } from '../host.js';

/** What the kit's own hosts offer beyond the public interfaces. */
export interface KitHost<F extends Figure = Figure> {
  readonly figure: F;
  /** It has no context until its first layout. */
  readonly pipeline: {
    context?: Context;
    painted?: Figure;
    legend: Legend;
    problems: unknown[];
    invalidateLayout(): void;
    invalidateData(): void;
  };
  readonly core: { brushes?: Set<Brush>; linked?: Member };
  readonly locale?: string;
  readonly sync?: string;
  readonly highlighted?: Hit | null;
  setOverlay(owner: unknown, shapes?: (figure: Figure) => Shape[]): void;
}

/** The host as one of ours; undefined for a user's own element. */
export const kitHostOf = <F extends Figure = Figure>(host: ControllerHost): KitHost<F> | undefined =>
  (host as Partial<KitHost>).pipeline && (host as unknown as KitHost<F>);

export const localeOf = (host: ControllerHost): string =>
  kitHostOf(host)?.locale ??
  kitHostOf(host)?.pipeline.context?.locale ??
  (host.closest('[lang]')?.getAttribute('lang') || 'en');
