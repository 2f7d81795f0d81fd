import { access } from 'node:fs/promises';
import type * as Resvg from '@resvg/resvg-js';
import { cachedUpTo } from '../core/base/cache.js';
import { messageOf, quote } from '../core/base/problem.js';
import { estimateWidth, FONT_FAMILY, type Measure } from '../core/standalone/surroundings.js';
import type { Picture } from './draw.js';
import type { PngOptions } from './options.js';

const LIBRARY = '@resvg/resvg-js';
/** 400 MB of memory. */
const MAX_PIXELS = 100e6;
const SAMPLES = ['0123456789 0123456789', 'Monthly sales by Region and product'];

/** How many times wider than Arial each choice of fonts is. */
const stretches = new Map<string, number>();

export interface Rasterizer {
  /** Text widths that allow for the font that will be drawn with. */
  measure: Measure;
  toPng(picture: Picture): Promise<Uint8Array<ArrayBuffer>>;
}

async function loadLibrary(): Promise<typeof Resvg> {
  try {
    // Bundlers must leave it be: it may be absent, and it is a native module.
    return await import(/* webpackIgnore: true */ /* @vite-ignore */ LIBRARY);
  } catch (cause) {
    const isAbsent = (cause as NodeJS.ErrnoException).code === 'ERR_MODULE_NOT_FOUND';
    const advice = isAbsent ? `Run: npm install ${LIBRARY}` : `It could not be loaded: ${messageOf(cause)}`;
    throw new Error(`A PNG needs the package ${LIBRARY}. ${advice}`, { cause });
  }
}

/** Throws where there is no font at all, since the library would leave text out in silence. */
function stretchOf(library: typeof Resvg, settings: Resvg.ResvgRenderOptions): number {
  const stretch = (weight: number, text: string): number => {
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="3000" height="200"><text y="100" font-size="100" font-weight="${weight}" font-family="${FONT_FAMILY}">${text}</text></svg>`;
    const width = new library.Resvg(svg, settings).getBBox()?.width;
    if (width && width > 0) return width / estimateWidth(text, `${weight} 100px`);
    throw new Error(
      'There is no font to draw text with. Install Liberation Sans or Arial, or give fontFiles.',
    );
  };
  const most = Math.max(...[400, 600].flatMap((weight) => SAMPLES.map((text) => stretch(weight, text))));
  return most > 1.02 ? most : 1;
}

export async function openRasterizer({ scale = 1, fontFiles = [] }: PngOptions): Promise<Rasterizer> {
  if (!(scale >= 0.1 && scale <= 10))
    throw new RangeError(`renderToPNG's scale is ${quote(scale)}: use a number from 0.1 to 10.`);
  const library = await loadLibrary();
  for (const path of fontFiles) {
    await access(path).catch((cause) => {
      throw new Error(`The font ${quote(path)} could not be read (${cause.code}).`, { cause });
    });
  }
  const settings: Resvg.ResvgRenderOptions = {
    font: { fontFiles, loadSystemFonts: !fontFiles.length },
    logLevel: 'off',
  };
  const stretch = cachedUpTo(20, stretches, fontFiles.join('\n'), () => stretchOf(library, settings));
  return {
    measure: (text, font) => stretch * estimateWidth(text, font),
    async toPng({ svg, size }) {
      const [width, height] = [size.width, size.height].map((side) => Math.round(side * scale));
      if (!width || !height || width * height > MAX_PIXELS)
        throw new RangeError(`The PNG would be ${width} by ${height}. It can have 1 to 100 million pixels.`);
      const fitTo = { mode: 'zoom', value: Number(scale) } as const;
      return (await library.renderAsync(svg, { ...settings, fitTo })).asPng() as Buffer<ArrayBuffer>;
    },
  };
}
