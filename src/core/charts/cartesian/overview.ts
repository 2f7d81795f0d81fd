import { lerp, type Pair, type Size } from '../../base/geometry.js';
import type { Ruler } from '../plane/marks/mark.js';
import { baselineOf } from '../plane/domain.js';
import type { Direction } from '../plane/model.js';
import { attempt } from '../../base/problem.js';
import type { Shape } from '../../visual/scene/scene.js';
import type { CartesianFigure } from './figure.js';
import { WHOLE } from './view.js';

const INSET = 3;

/** All of a chart's data in a small box, with thin ink and no axes. */
export function drawOverview(figure: CartesianFigure, size: Size): Shape[] {
  const { model, projection, context } = figure;
  const lengths = projection.invert({ x: size.width, y: size.height });
  return model.tracks.flatMap((track) => {
    const [x, y] = (['x', 'y'] as Direction[]).map((direction): Ruler => {
      const own = track.axes[direction].whole ?? track.axes[direction];
      // A free axis of facets is laid out only in its panel.
      const placed = (figure.panels ?? [figure]).flatMap(({ layout }) => layout.axes[direction]);
      const { axis, domain, ruler, upright } = placed.find(({ axis }) => axis === own)!;
      const inset = direction === 'y' ? INSET : 0;
      const ends = (axis.spec.span ?? WHOLE).map((share) =>
        lerp(inset, lengths[direction] - inset, upright ? 1 - share : share),
      );
      const [start, end] = ends.sort((a, b) => (a - b) * ruler.scale) as Pair;
      return { origin: domain[0], start, scale: (end - start) / (domain[1] - domain[0]), range: domain };
    });
    const { series } = track;
    const { kind } = series.spec;
    const spec = {
      ...series.spec,
      strokeWidth: 1,
      pointSize: kind.connected ? 0 : 2.5,
      pointStyle: undefined,
    };
    const small = { ...track, sizes: undefined, series: { ...series, spec } };
    const baseline = baselineOf(track.axes.y, y.range, track.floor);
    return attempt(context, () => kind.draw(small, { x, y, baseline, projection, context })) ?? [];
  });
}
