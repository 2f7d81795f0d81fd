import type { Context } from '../../base/context.js';
import type { Figure, Hit, Lane } from '../../visual/figure.js';
import { compileExpression } from '../../base/format/expression.js';
import { contains, type Point, type Rect } from '../../base/geometry.js';
import type { AxisValue } from '../../visual/scale/scale.js';
import type { Scene, Shape } from '../../visual/scene/scene.js';
import { labelBox } from '../../visual/scene/text.js';
import { isNone } from '../../visual/series/spec.js';
import { DRAFT_CELLS, FLAT_CELLS, FLAT_DRAFT_CELLS, type Batch } from './batch.js';
import { createCamera, vectorAt, type Camera, type CameraView, type Vector } from './camera.js';
import { flatShapes } from './flat.js';
import { boxTicks, drawAxes, drawWalls, Labels, roomFor, type BoxTick } from './guides.js';
import { laneOf, TOKENS, withoutMerged } from './lane.js';
import type { SurfaceModel } from './model.js';
import { isInSight, pick } from './pick.js';

/** The surfaces of a chart as a painter needs them. */
export interface Stage {
  camera: Camera;
  half: Vector;
  area: Rect;
  pixelRatio: number;
  /** What to draw in full, or with `isDraft` while the camera is moving. */
  batches(isDraft?: boolean): Batch[];
  /** The same without WebGL. */
  shapes(isDraft?: boolean): Shape[];
}

export type StagePainter = (canvasContext: never, stage: Stage) => void;

const MAX_LABELS_TRIED = 300;

export class SurfaceFigure implements Figure {
  readonly lanes: Lane[];
  readonly empty: boolean;
  /** Each sheet's lane with a position for every row. */
  readonly #byRow: Lane[];
  readonly #model: SurfaceModel;
  readonly #camera: Camera;
  readonly #ticks: BoxTick[][];
  readonly #context: Context;
  readonly #paint: StagePainter;

  constructor(
    model: SurfaceModel,
    view: CameraView,
    readonly plot: Rect,
    context: Context,
    paint: StagePainter,
  ) {
    this.#model = model;
    this.#context = context;
    this.#paint = paint;
    this.#ticks = boxTicks(model, plot, context);
    this.#camera = createCamera(view, model.half, roomFor(model, this.#ticks, plot, context));
    this.#byRow = model.sheets.map((sheet) => laneOf(sheet, model, this.#camera, context, this.#picture));
    this.lanes = this.#byRow.map((lane, at) => withoutMerged(lane, model.sheets[at]));
    this.empty = !this.lanes.length;
  }

  toPixel({ x, y, z }: Record<'x' | 'y' | 'z', AxisValue>): Point {
    return this.#camera.project(
      this.#model.axes.map(({ scale, place }, axis) => place(scale.toUnit([x, y, z][axis]))),
    );
  }

  hitTest(pixel: Point, reach = 0): Hit | null {
    // A point on the outline must be found from the whole pixel that it falls in.
    const found = contains(this.plot, pixel) && pick(this.#model, this.#camera, pixel, Math.max(reach, 1.5));
    return found ? this.#byRow[this.#model.sheets.indexOf(found[0])].hitAt(found[1]) : null;
  }

  scene(): Scene {
    const [model, camera, context] = [this.#model, this.#camera, this.#context];
    const labels = new Labels(this.plot);
    const shapes = [
      ...drawWalls(model, this.#ticks, camera, context),
      drawAxes(model, this.#ticks, camera, this.plot, labels, context),
      this.#picture((cells) => model.sheets.flatMap((sheet) => sheet.batches(cells))),
    ];
    model.sheets.forEach(({ series, mesh, height, radii }, index) => {
      const { labelFormat = 'none' } = series.spec;
      if (isNone(labelFormat)) return;
      const format = compileExpression(labelFormat, context, TOKENS[height]);
      const lane = this.#byRow[index];
      for (let point = 0; point < lane.length; point += Math.ceil(lane.length / MAX_LABELS_TRIED)) {
        const radius = radii?.[point] ?? 0;
        if (!isInSight(model, camera, vectorAt(mesh.positions, point), radius)) continue;
        const { x, y } = lane.locate(point);
        const text = format(lane.tokens(point));
        // Above the point, else right, below or left of it.
        [
          [0, -1],
          [1, 0],
          [0, 1],
          [-1, 0],
        ].some(([dx, dy]) => {
          const at = { x: x + dx * (radius + 4), y: y + dy * (radius + 4) };
          const label = { text, ...at, anchorX: (1 - dx) / 2, anchorY: (1 - dy) / 2, part: 'point-label' };
          return labels.add(label, labelBox(label, context));
        });
      }
    });
    return { shapes: [{ kind: 'group', clip: this.plot, shapes }], labels: labels.all };
  }

  readonly #picture = (batchesAt: (cells: number) => Batch[]): Shape => {
    const camera = this.#camera;
    const { half } = this.#model;
    const stage: Stage = {
      camera,
      half,
      area: this.plot,
      pixelRatio: this.#context.pixelRatio,
      batches: (isDraft) => batchesAt(isDraft ? DRAFT_CELLS : Infinity),
      shapes: (isDraft) =>
        flatShapes(batchesAt(isDraft ? FLAT_DRAFT_CELLS : FLAT_CELLS), half, camera, isDraft ? 40 : 14),
    };
    return { kind: 'direct', paint: (canvas) => this.#paint(canvas, stage), shapes: () => stage.shapes() };
  };
}
