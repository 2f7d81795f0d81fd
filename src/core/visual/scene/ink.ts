import type { Context } from '../../base/context.js';
import { contains, type Point } from '../../base/geometry.js';
import { isLight, mix } from '../color/rgba.js';
import type { Path } from './path.js';
import type { Label, Paint, Shape } from './scene.js';

/** Whether a path goes round a point. Curves count by their control points, which is near enough for arcs. */
function encloses(path: Path, { x, y }: Point): boolean {
  let isInside = false;
  let [startX, startY, lastX, lastY] = [0, 0, 0, 0];
  const lineTo = (toX: number, toY: number): void => {
    if (toY > y !== lastY > y && x < lastX + ((toX - lastX) * (y - lastY)) / (toY - lastY))
      isInside = !isInside;
    [lastX, lastY] = [toX, toY];
  };
  const closePath = (): void => lineTo(startX, startY);
  path.replay({
    lineTo,
    closePath,
    moveTo(toX, toY) {
      closePath();
      [startX, startY] = [lastX, lastY] = [toX, toY];
    },
    bezierCurveTo: (...corners) => [0, 2, 4].forEach((at) => lineTo(corners[at], corners[at + 1])),
  });
  closePath();
  return isInside;
}

/** The filled shapes that lie over a point, lowest first. A tint, as on hover, does not count. */
const coversOf = (shapes: Shape[], point: Point): Paint[] =>
  shapes.flatMap((shape): Paint | Paint[] => {
    if (shape.kind === 'group') return coversOf(shape.shapes, point);
    if (!('fill' in shape) || !shape.fill || (shape.opacity ?? 1) < 0.3 || shape.kind === 'markers')
      return [];
    const isOver =
      shape.kind === 'path'
        ? encloses(shape.path, point)
        : shape.rects.some(
            (x, at, all) =>
              at % 4 === 0 && contains({ x, y: all[at + 1], width: all[at + 2], height: all[at + 3] }, point),
          );
    return isOver ? shape : [];
  });

/** Black or white, for a label whose middle lies at a point on a filled shape. */
export function inkOn(paint: Paint, point: Point, context: Context): Pick<Label, 'color' | 'colorWith'> {
  const colorWith = (overlay: Shape[]): string | undefined => {
    let behind = context.rgba(context.theme.background);
    for (const { fill, opacity = 1 } of [paint, ...coversOf(overlay, point)]) {
      const over = context.rgba(fill!);
      behind = behind && over && mix(behind, over, (opacity * over[3]) / 255);
    }
    return behind && (isLight(behind) ? '#000' : '#fff');
  };
  return { color: colorWith([]), colorWith };
}
