export interface LoadedImage {
  element: HTMLImageElement;
  state: 'loading' | 'ready' | 'failed';
  /** Resolves when it has loaded or failed. */
  settled: Promise<void>;
}

export const images = new Map<string, LoadedImage>();

/** Lets the images that failed be asked for again. */
export function forgetFailedImages(): void {
  for (const [url, { state }] of images) if (state === 'failed') images.delete(url);
}
