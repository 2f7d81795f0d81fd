import type { ReactiveElement } from '@lit/reactive-element';
import type { HostTag } from '../../core/tags/hosts/host.js';
import type { Figure } from '../../core/visual/figure.js';
import type { Shape } from '../../core/visual/scene/scene.js';
import type { PagePipeline } from '../update/page-pipeline.js';

/** A host's element, as the parts of its frame and its exports see it. */
export interface HostElement extends ReactiveElement {
  readonly core: HostTag;
  readonly pipeline: PagePipeline;
  readonly accessibleName: string;
  overlayShapes(figure: Figure): Shape[];
  renderNow(): void;
}
