import type { Context } from '../../base/context.js';
import type { Layer } from '../../charts/map/layer.js';
import type { Viewport } from '../../charts/map/mercator.js';
import { linkedTiles, type TileSpec } from '../../charts/map/tiles.js';
import type { Shape } from '../../visual/scene/scene.js';
import { expected, flag, keyword, number, text, word } from '../parsers.js';
import { PartTag } from '../part.js';
import type { Scope } from '../scope.js';
import { attribute, settingsOf, type Parser } from '../tag.js';

const EXAMPLE = 'a template such as "https://tiles.example.com/{z}/{x}/{y}.png"';

const template: Parser<string> = (given) => {
  const url = word(given);
  return !url || [/\{z\}/, /\{x\}/, /\{-?y\}/].every((field) => field.test(url)) ? url : expected(EXAMPLE);
};

const REFERRER_POLICIES = [
  'no-referrer',
  'no-referrer-when-downgrade',
  'origin',
  'origin-when-cross-origin',
  'same-origin',
  'strict-origin',
  'strict-origin-when-cross-origin',
  'unsafe-url',
] as const;

/** `<map-tile-layer>` */
export class TileLayerTag extends PartTag {
  /** The tiles' URL, with `{z}`, `{x}` and `{y}` or `{-y}`; also `{s}` for a subdomain and `{r}` for `@2x`. */
  @attribute(template) url?: string;
  /** The credit that the tiles' provider asks for, as plain text. It is always shown. */
  @attribute(text) attribution?: string;
  /** What the tile server learns of the page. */
  @attribute(keyword(REFERRER_POLICIES), 'origin') referrerPolicy!: (typeof REFERRER_POLICIES)[number];
  /** Loads tiles with CORS, which `toBlob()` needs for those of another origin. */
  @attribute(keyword(['anonymous', 'use-credentials'])) crossOrigin?: 'anonymous' | 'use-credentials';
  /** What `{s}` stands for: letters, or names separated by spaces. */
  @attribute(word, 'abc') subdomains!: string;
  /** The side in px that a tile is meant to be shown at. */
  @attribute(number(128, 2048), 256) tileSize!: number;
  /** The server's deepest level; beyond it, its tiles are magnified. */
  @attribute(number(0, 30), 19) maxZoom!: number;
  /** From 0 to 1. */
  @attribute(number(0, 1), 1) opacity!: number;
  /** `false` hides the layer. */
  @attribute(flag, true) visible!: boolean;

  /** @internal */
  readonly partRole = 'series';
  /** @internal */
  readonly kind = { space: 'map' };

  /** A page loads the tiles; without one they are only linked to. @internal */
  tiles: { shapesFor(view: Viewport, spec: TileSpec, context: Context): Shape } = { shapesFor: linkedTiles };

  /** @internal */
  layer({ generation }: Scope): Layer {
    const { url } = this;
    if (!url) throw new Error(`<${this.localName}> needs a url: ${EXAMPLE}.`);
    const spec = { ...settingsOf<TileLayerTag>(this), url, generation };
    return {
      tiled: true,
      attribution: this.attribution,
      place: (view, context) => ({ shapes: () => [this.tiles.shapesFor(view, spec, context)] }),
    };
  }
}
