import { LitElement } from 'lit';
import { TooltipController, type Hit, type HitHost, type Point, type Rect } from 'tagchart/controllers';

export class DotStrip extends LitElement implements HitHost {
  readonly plotRect: Rect = { x: 0, y: 0, width: 100, height: 20 };
  readonly tooltip: TooltipController = new TooltipController(this, { renderer: (hit) => hit.series });

  hitTest({ x }: Point): Hit {
    return { series: 'Dots', element: this, index: 0, x, color: 'teal', datum: null };
  }
}

// @ts-expect-error -- an element with no `hitTest` is no host
new TooltipController(document.body);
