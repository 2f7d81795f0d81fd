import { between } from '../../core/charts/map/mercator.js';
import type { Glider } from '../../core/tags/map/view.js';

const GLIDE_TIME = 400;

export function createGlider(): Glider {
  let frame = 0;
  return {
    start(from, to, go) {
      if (matchMedia('(prefers-reduced-motion)').matches) return false;
      const start = performance.now();
      const step = (): void => {
        const share = (performance.now() - start) / GLIDE_TIME;
        if (share >= 1) return go();
        go(between(from, to, 1 - (1 - share) ** 3));
        frame = requestAnimationFrame(step);
      };
      step();
      return true;
    },
    stop: () => frame && cancelAnimationFrame(frame),
  };
}
