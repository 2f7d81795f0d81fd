import { cached } from '../../core/base/cache.js';
import { clamp } from '../../core/base/geometry.js';
import { MARKER_LENGTH, type Batch } from '../../core/charts/surface/batch.js';
import type { Stage } from '../../core/charts/surface/figure.js';
import { onLoss, sharedContext, type Shared } from './context.js';

/** Firefox draws nothing in a call with over 30 million indices. */
const MAX_INDICES = 24_000_000;

type Data = Float32Array | Uint32Array | Uint8Array;

/** The column-major matrix from the box to a picture of these pixels. */
function viewMatrix({ camera }: Stage, left: number, top: number, width: number, height: number): number[] {
  const { right, up, toward, convergence, center, scale } = camera;
  const x = (2 * (center.x - left)) / width - 1;
  const y = 1 - (2 * (center.y - top)) / height;
  return [0, 1, 2, 3].flatMap((axis) => {
    const w = axis < 3 ? -convergence * toward[axis] : 1;
    const [across, upward, near] = [right, up, toward].map((row) => row[axis] ?? 0);
    return [(2 * scale * across) / width + x * w, (2 * scale * upward) / height + y * w, -near / 4, w];
  });
}

/** Draws one chart's surfaces in the shared context, and holds what that chart has uploaded to it. */
export class Renderer {
  readonly #onLoss: () => void;
  readonly #buffers = new Map<Data, WebGLBuffer>();
  /** The buffers that the next picture frees unless it uses them. */
  #stale = new Set<Data>();
  #shared?: Shared;

  constructor(redraw: () => void) {
    this.#onLoss = redraw;
  }

  /** The data has changed, so some of the uploads may be of no more use. */
  review(): void {
    this.#stale = new Set(this.#buffers.keys());
  }

  /** Frees all that was uploaded. */
  release(): void {
    onLoss.delete(this.#onLoss);
    this.#free(this.#buffers.keys());
  }

  /** False when there is no WebGL to do it with. */
  paint(target: CanvasRenderingContext2D, stage: Stage, isDraft: boolean): boolean {
    const shared = sharedContext();
    if (!shared) return false;
    if (shared !== this.#shared) this.release();
    this.#shared = shared;
    onLoss.add(this.#onLoss);

    const { gl, uniform, frame } = shared;
    const { canvas } = gl;
    const { area, pixelRatio, camera } = stage;
    const [left, top, width, height] = [area.x, area.y, area.width, area.height].map((px) =>
      Math.round(px * pixelRatio),
    );
    if (!width || !height) return true;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const box = [left, top, width, height].map((px) => px / pixelRatio) as [number, number, number, number];
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.uniformMatrix4fv(uniform('view'), false, viewMatrix(stage, ...box));
    gl.uniform3fv(uniform('light'), camera.light);

    const batches = stage.batches(isDraft);
    const lines = batches.filter((batch) => batch.lineWidth);
    const sheer = batches.filter((batch) => batch.isSheer && !batch.lineWidth);
    const solid = batches.filter((batch) => !batch.isSheer && !batch.lineWidth);
    const pass = (some: Batch[], test: number, paints: boolean, hides: boolean): void => {
      gl.depthFunc(test);
      gl.colorMask(paints, paints, paints, paints);
      gl.depthMask(hides);
      for (const batch of some) this.#draw(batch, stage);
    };
    const clear = (what: number): void => {
      pass([], gl.LESS, true, true);
      gl.clear(what | gl.DEPTH_BUFFER_BIT);
    };
    const triangles = batches.reduce((sum, { indices }) => sum + indices.length / 3, 0);
    frame(triangles, () => {
      // Faces step back, so that the lines on them are whole.
      const widest = Math.max(0, ...lines.map((batch) => batch.lineWidth!));
      gl.polygonOffset(widest && 0.5 + widest * pixelRatio, widest && 4);
      clear(gl.COLOR_BUFFER_BIT);
      // Sheer faces need no sorting: the deeper ones go first, solid ones over them, and the nearest on top.
      if (sheer.length) {
        pass(sheer, gl.LESS, false, true);
        pass(sheer, gl.GREATER, true, false);
        clear(0);
      }
      pass(solid, gl.LESS, true, true);
      pass(sheer, gl.LESS, false, true);
      pass(sheer, gl.LEQUAL, true, false);
      // SwiftShader would offset lines too.
      gl.polygonOffset(0, 0);
      pass(lines, gl.LESS, true, true);
    });

    this.#free(this.#stale);
    if (gl.isContextLost()) return false;
    target.drawImage(canvas, ...box);
    return true;
  }

  #free(some: Iterable<Data>): void {
    for (const data of some) {
      this.#shared!.gl.deleteBuffer(this.#buffers.get(data) ?? null);
      this.#buffers.delete(data);
    }
    this.#stale.clear();
  }

  #bind(kind: number, data: Data): void {
    const { gl } = this.#shared!;
    const isNew = !this.#buffers.has(data);
    gl.bindBuffer(
      kind,
      cached(this.#buffers, data, () => gl.createBuffer()),
    );
    if (isNew) gl.bufferData(kind, data, gl.STATIC_DRAW);
    this.#stale.delete(data);
  }

  #draw(batch: Batch, { half, camera, pixelRatio }: Stage): void {
    const { gl, uniform } = this.#shared!;
    const { markers, normals, ramp, indices, lineWidth } = batch;
    if (!indices.length) return;
    const feed = (
      location: number,
      size: number,
      data: Data | undefined,
      offset = 0,
      constant = [0, 0, 0, 0],
    ): void => {
      if (!data) {
        gl.disableVertexAttribArray(location);
        return gl.vertexAttrib4fv(location, constant);
      }
      const isBytes = data instanceof Uint8Array;
      const stride = data === markers ? 4 * MARKER_LENGTH : 0;
      this.#bind(gl.ARRAY_BUFFER, data);
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(
        location,
        size,
        isBytes ? gl.UNSIGNED_BYTE : gl.FLOAT,
        false,
        stride,
        stride && 4 * offset,
      );
      gl.vertexAttribDivisor(location, stride && 1);
    };
    feed(0, 3, batch.positions);
    feed(1, 3, normals);
    feed(2, 4, markers ?? batch.colors, 6, [...batch.color]);
    feed(3, 1, batch.tones);
    feed(4, 3, markers);
    feed(5, 3, markers, 3, [1, 1, 1, 1]);
    this.#bind(gl.ELEMENT_ARRAY_BUFFER, indices);
    if (ramp)
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, ramp.length / 4, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, ramp);
    gl.uniform1f(uniform('pixel'), markers ? 1 / camera.scale : 1);
    // A marker on the box's side is drawn whole.
    gl.uniform3fv(
      uniform('box'),
      half.map((side) => side + (markers ? 99 : 1e-3)),
    );
    gl.uniform3f(uniform('style'), batch.opacity, +!!normals, +!!ramp);
    if (batch.isSheer || lineWidth || markers) gl.enable(gl.BLEND);
    else gl.disable(gl.BLEND);
    // Lines also come forward a little, for where the faces are flat to the eye.
    const lift = lineWidth ? -0.2 / camera.scale : 0;
    // WebGL's lines are one device pixel wide, so wider ones are drawn several times, side by side.
    const thickness = clamp(Math.round((lineWidth ?? 0) * pixelRatio), 1, 8);
    for (let copy = 0; copy < (thickness > 1 ? 2 * thickness : 1); copy++) {
      const shift = 2 * (copy % thickness) - thickness + 1;
      const [x, y] = copy < thickness ? [shift, 0] : [0, shift];
      gl.uniform3f(uniform('shift'), x / gl.canvas.width, y / gl.canvas.height, lift);
      const count = markers ? markers.length / MARKER_LENGTH : 1;
      const mode = lineWidth ? gl.LINES : gl.TRIANGLES;
      // Whole lines and whole triangles, so a multiple of 6.
      const piece = 6 * Math.max(1, Math.floor(MAX_INDICES / count / 6));
      for (let from = 0; from < indices.length; from += piece) {
        gl.drawElementsInstanced(
          mode,
          Math.min(piece, indices.length - from),
          gl.UNSIGNED_INT,
          4 * from,
          count,
        );
      }
    }
  }
}
