import type { Point } from '../core/base/geometry.js';
import type { TreeFigure } from '../core/charts/hierarchy/figure.js';
import type { Hit } from '../core/visual/figure.js';
import { PanZoomController } from './pan-zoom.js';
import { KeyboardCursor } from './support/keyboard-cursor.js';
import { kitHostOf } from './support/kit-host.js';
import { zoomKeyOf, type PlotLayer } from './support/plot-layer.js';
import type { Teardown } from './support/teardown.js';
import { Trail } from './support/trail.js';

interface DrillHost {
  readonly view: { path: string[] };
  readonly figure: TreeFigure;
  drillTo(path: string[]): void;
  hitTest(pixel: Point): Hit | null;
}

/** What zooming is on a treemap or a sunburst: a click or Enter opens a group, and a trail leads back. */
export class DrillController extends PanZoomController {
  // No field of its own, since the base class may connect before this one's fields are set.
  /** @internal */
  declare protected trail: Trail;

  /** @internal */
  protected override connect(plot: PlotLayer, teardown: Teardown): void {
    const host = this.host as unknown as DrillHost;
    const cursor = teardown.share(KeyboardCursor);
    const go = (path?: string[]): boolean => {
      if (!path || path.length === host.view.path.length) return false;
      host.drillTo(path);
      plot.announce(this.trail.textOf(host.figure.opened));
      this.emit('chart-view-change', { view: host.view });
      return true;
    };
    const pathFrom = (hit?: Hit | null): string[] | undefined =>
      hit && this.options.zoomMode !== 'none' ? host.figure.opened?.pathFrom(hit) : undefined;
    const pathUnder = (event: MouseEvent): string[] | undefined => {
      const pixel = plot.locate(event);
      return pathFrom(pixel && host.hitTest(pixel));
    };
    const { style } = plot.element;
    this.trail = new Trail(teardown, go);

    // Before a selection hears of them, so that what opens a group does not select too.
    teardown.listen(this.host, 'click', (event) => go(pathUnder(event)) && event.preventDefault(), {
      capture: true,
    });
    plot.onKey(
      teardown,
      (event) => {
        const { key } = event;
        if (key === 'Enter' || zoomKeyOf(event) > 0) return go(pathFrom(cursor.hit));
        if (key === 'Backspace' || zoomKeyOf(event) < 0) return go(host.view.path.slice(0, -1));
        return key === '0' && go([]);
      },
      true,
    );
    teardown.listen(this.host, 'pointermove', (event) => (style.cursor = pathUnder(event) ? 'pointer' : ''));
    teardown.defer(() => (style.cursor = ''));
  }

  /** @internal */
  protected override refresh(): void {
    this.trail.update(kitHostOf<TreeFigure>(this.host)!.figure.opened);
  }
}
