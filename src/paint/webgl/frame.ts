import { lazy } from '../../core/base/cache.js';

// Without a GPU, multisampling so many triangles takes about three times as long as drawing them.
const MAX_SMOOTHED_IN_SOFTWARE = 150_000;

/** Multisamples in a buffer of our own, since a context's `antialias` cannot be changed from picture to picture. */
export function framer(gl: WebGL2RenderingContext): (triangles: number, draw: () => void) => void {
  const samples = gl.createFramebuffer();
  const stores = [gl.createRenderbuffer(), gl.createRenderbuffer()];
  const isSoftware = lazy(() => {
    const name = gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER;
    return /swiftshader|llvmpipe|basic render/i.test(gl.getParameter(name));
  });
  let storedSize: string | undefined;
  return (triangles, draw) => {
    if (triangles > MAX_SMOOTHED_IN_SOFTWARE && isSoftware()) return draw();
    const { drawingBufferWidth: width, drawingBufferHeight: height } = gl;
    const size = `${width} ${height}`;
    gl.bindFramebuffer(gl.FRAMEBUFFER, samples);
    if (size !== storedSize) {
      stores.forEach((store, isDepth) => {
        gl.bindRenderbuffer(gl.RENDERBUFFER, store);
        gl.renderbufferStorageMultisample(
          gl.RENDERBUFFER,
          4,
          isDepth ? gl.DEPTH_COMPONENT24 : gl.RGBA8,
          width,
          height,
        );
        gl.framebufferRenderbuffer(
          gl.FRAMEBUFFER,
          isDepth ? gl.DEPTH_ATTACHMENT : gl.COLOR_ATTACHMENT0,
          gl.RENDERBUFFER,
          store,
        );
      });
    }
    storedSize = size;
    draw();
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
    gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  };
}
