import { cachedUpTo } from '../core/base/cache.js';

export interface LoadedImage {
  element: HTMLImageElement;
  state: 'loading' | 'ready' | 'failed';
  /** Resolves when it has loaded or failed. */
  settled: Promise<void>;
}

const images = new Map<string, LoadedImage>();

/** The page's one copy of an image; asking starts the load. */
export const imageFor = (url: string): LoadedImage =>
  cachedUpTo(20_000, images, url, () => {
    const element = new Image();
    const image: LoadedImage = {
      element,
      state: 'loading',
      settled: new Promise((resolve) => {
        element.onload = element.onerror = (event) => {
          image.state = (event as Event).type === 'load' ? 'ready' : 'failed';
          resolve();
        };
      }),
    };
    element.src = url;
    return image;
  });

/** Lets the images that failed be asked for again. */
export function forgetFailedImages(): void {
  for (const [url, { state }] of images) if (state === 'failed') images.delete(url);
}
