import type { Pair, Rect } from '../core/base/geometry.js';
import type { CartesianFigure } from '../core/charts/cartesian/figure.js';
import { isWhole } from '../core/charts/cartesian/view.js';
import { place } from '../core/charts/plane/marks/mark.js';
import type { Scope } from '../core/tags/scope.js';

/** What a chart shows along one axis. */
export interface Span {
  /** The lowest and highest value in view. Times are epoch milliseconds. */
  range: Pair;
  /** Where those two are drawn, in the device's pixels. */
  pixels: Pair;
  isWhole: boolean;
  isLog: boolean;
}

/** A direction is absent when its axis has categories, or the chart has no axes. */
export type View = Partial<Record<'x' | 'y', Span>>;

/**
 * Calls `hear` whenever the chart is laid out, until it next reads its data. `scope.wait` there makes
 * `updateComplete` wait, and the chart read again afterwards. The view is on the axes of `series`, or the first.
 */
export function watchView(scope: Scope, hear: (view: View, room: Rect) => void, series?: unknown): void {
  scope.watch!((laidOut) => {
    const { layout, model, plot, context, request } = laidOut as CartesianFigure;
    if (!layout?.shares || laidOut.empty || !(plot.width > 0 && plot.height > 0)) return;
    const track = model.tracks.find((each) => each.series.spec.element === series);
    const [x, y] = (['x', 'y'] as const).map((direction): Span | undefined => {
      const all = layout.axes[direction];
      const { axis, ruler } = all.find((each) => each.axis === track?.axes[direction]) ?? all[0];
      if (axis.scale.slots !== undefined) return undefined;
      // A line keeps its extremes whatever y does to them, but loose points are merged by cell.
      const isReduced = direction === 'x' || axis.tracks.some(({ series }) => !series.spec.kind.merge);
      if (isReduced && /sqrt|symlog/.test(axis.scale.type))
        context.warn(
          `A server reduces rows as for a linear axis, so a ${axis.scale.type} axis may lack detail near 0.`,
        );
      return {
        range: ruler.range.map(axis.scale.toValue) as Pair,
        pixels: ruler.range.map((unit) => place(ruler, unit) * context.pixelRatio) as Pair,
        isWhole: isWhole(layout.shares[direction]),
        isLog: axis.scale.type === 'log',
      };
    });
    hear({ x, y }, request.area);
  });
}
