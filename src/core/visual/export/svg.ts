import type { Context } from '../../base/context.js';
import type { Rect } from '../../base/geometry.js';
import { cssColor } from '../color/rgba.js';
import type { Path } from '../scene/path.js';
import type { ImageShape, MarkersShape, Paint, RasterShape, Shape } from '../scene/scene.js';
import { paintAttributes, penOf, type Attributes } from '../scene/svg-paint.js';
import { fitBox, isImageShape, SYMBOLS } from '../scene/symbols.js';
import { BASELINE, type TextRun } from './text-run.js';

const round = (value: number): number => +value.toFixed(2);

/** Markup characters become references; characters that XML does not allow at all are dropped. */
const escape = (text: string): string =>
  text
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '');

function tag(name: string, attributes: Attributes, content = ''): string {
  const list = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${typeof value === 'number' ? round(value) : escape(value)}"`,
  );
  return `<${name}${list.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

const boxOf = ({ x, y, width, height }: Rect): Attributes => ({ x, y, width, height });

function pathData(path: Path): string {
  let data = '';
  const step =
    (letter: string) =>
    (...values: number[]): void => {
      data += (data ? letter : 'M') + values.map(round).join(' ');
    };
  path.replay({ moveTo: step('M'), lineTo: step('L'), bezierCurveTo: step('C'), closePath: step('Z') });
  return data;
}

const chunks = (values: number[], size: number): number[][] =>
  Array.from({ length: values.length / size }, (_, at) => values.slice(at * size, (at + 1) * size));

/** Colours that every SVG reader knows: short hex, plain `rgb()`, and names other than the system's. */
const isPortable = (color: string): boolean =>
  /^(#(\w{3}){1,2}|rgba?\(\d+, ?\d+, ?\d+(, ?[\d.]+)?\)|[a-z]+)$/i.test(color) &&
  !/canvas|text|button|field|highlight|select|mark|color|active|window|menu|info|three|background|scroll|app/i.test(
    color,
  );

/** Gives a document's ids a prefix that follows from its content, so that several can share a page. */
function withOwnIds(svg: string): string {
  let [low, high] = [1, 1];
  for (let at = 0; at < svg.length; at++) {
    low = Math.imul(low ^ svg.charCodeAt(at), 0x01000193);
    high = Math.imul(high ^ (low >>> 11), 0x5bd1e995);
  }
  const prefix = [low, high].map((half) => (half >>> 0).toString(36)).join('');
  // Users' text cannot match, as its quotes are escaped.
  return svg.replace(/( id="| href="#|="url\(#)(?=clip-|image-)/g, `$1c${prefix}-`);
}

export interface SvgOptions extends Pick<Context, 'rgba'> {
  title: string;
  description: string;
  /** The URL to write for an image. */
  link(url: string): string;
  /** A raster as a data URL. */
  encode(raster: RasterShape): string;
  pathBounds(data: string): Rect;
}

/** A standalone SVG document that shows an area. */
export function toSvg(
  shapes: Shape[],
  runs: TextRun[],
  { x: left, y: top, width, height }: Rect,
  { title, description, link, encode, pathBounds, rgba }: SvgOptions,
): string {
  const portable = (color: string): string =>
    isPortable(color) ? color : cssColor(rgba(color) ?? [0, 0, 0, 0]);
  const paintOf = (paint: Paint): Attributes => paintAttributes(paint, portable);
  // Each image is written once, as a unit square, however many icons use it.
  const images = new Map<string, string>();
  let clips = 0;
  const imageId = (url: string, fit: string): string => {
    const href = link(url);
    const image = tag('image', { href, width: 1, height: 1, preserveAspectRatio: fit });
    if (!images.has(image)) images.set(image, `image-${images.size}`);
    return `#${images.get(image)}`;
  };
  const marker = (markers: MarkersShape, [x, y, size]: number[]): string => {
    const { shape, stroke } = markers;
    const corners = SYMBOLS.get(shape);
    if (isImageShape(shape)) {
      const transform = `matrix(${[size, 0, 0, size, x - size / 2, y - size / 2].map(round)})`;
      return tag('use', { href: imageId(shape, 'xMidYMid'), transform });
    }
    if (!corners) {
      const { a, e, f } = fitBox(pathBounds(shape), x, y, size);
      return tag('path', {
        d: shape,
        transform: `matrix(${[a, 0, 0, a, e, f]})`,
        // Many readers lack vector-effect, so the stroke is scaled the other way.
        ...(stroke && a > 0 && penOf(markers, a)),
      });
    }
    if (!corners.length) return tag('circle', { cx: x, cy: y, r: size / 2 });
    return tag('polygon', { points: corners.map((at, i) => round((i % 2 ? y : x) + at * size)).join(' ') });
  };
  const clipped = (clip: Attributes, content: string): string =>
    tag('clipPath', { id: `clip-${++clips}` }, tag('rect', clip)) +
    tag('g', { 'clip-path': `url(#clip-${clips})` }, content);
  const image = ({ url, box, crop, transform, opacity }: ImageShape): string => {
    const [across, down] = [box.width / (crop?.width ?? 1), box.height / (crop?.height ?? 1)];
    const matrix = [across, 0, 0, down, box.x - (crop?.x ?? 0) * across, box.y - (crop?.y ?? 0) * down];
    const use = tag('use', { href: imageId(url, 'none'), transform: `matrix(${matrix})` });
    return tag(
      'g',
      { transform: transform && `matrix(${transform})`, opacity },
      crop ? clipped(boxOf(box), use) : use,
    );
  };
  const write = (shape: Shape): string => {
    if (shape.kind === 'image') return image(shape);
    if (shape.kind === 'direct') return shape.shapes().map(write).join('');
    if (shape.kind === 'raster')
      return tag('image', { ...boxOf(shape.box), href: encode(shape), preserveAspectRatio: 'none' });
    if (shape.kind === 'group') {
      const { clip } = shape;
      const content = shape.shapes.map(write).join('');
      return clip
        ? clipped({ ...boxOf(clip), rx: shape.round ? clip.width / 2 : undefined }, content)
        : content;
    }
    if (shape.kind === 'path') {
      return shape.path.empty ? '' : tag('path', { d: pathData(shape.path), ...paintOf(shape) });
    }
    const items =
      shape.kind === 'rects'
        ? chunks(shape.rects, 4).map(([x, y, width, height]) => tag('rect', { x, y, width, height }))
        : chunks(shape.points, 3).map((point) => marker(shape, point));
    return items.length ? tag('g', paintOf(shape), items.join('')) : '';
  };
  const text = ({
    text,
    x,
    y,
    anchor,
    shift,
    rotate,
    color,
    family,
    size,
    weight,
    italic,
    halo,
  }: TextRun): string =>
    tag(
      'text',
      {
        x,
        y: y + shift + size * BASELINE,
        transform: rotate ? `rotate(${[rotate, x, y].map(round)})` : undefined,
        'text-anchor': ['start', 'middle', 'end'][Math.round(2 * anchor)],
        'font-family': family,
        'font-size': size,
        'font-weight': weight,
        'font-style': italic ? 'italic' : undefined,
        fill: portable(color),
        ...(halo && { stroke: portable(halo), 'stroke-width': 3, 'paint-order': 'stroke' }),
      },
      escape(text),
    );

  const body = shapes.map(write).join('') + runs.map(text).join('');
  const definitions = [...images].map(([markup, id]) => tag('g', { id }, markup)).join('');
  const svg = tag(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      role: 'img',
      direction: 'ltr',
      'stroke-linejoin': 'round',
    },
    tag('title', {}, escape(title)) +
      tag('desc', {}, escape(description)) +
      tag('defs', {}, definitions) +
      (left || top ? tag('g', { transform: `translate(${-left} ${-top})` }, body) : body),
  );
  return withOwnIds(svg);
}
