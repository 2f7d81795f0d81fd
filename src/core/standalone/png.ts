import { zlibSync } from 'fflate';
import type { RasterShape } from '../visual/scene/scene.js';

const SIGNATURE = [137, 80, 78, 71, 13, 10, 26, 10];
const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

const fourBytes = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

function checksum(bytes: number[]): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc;
}

function chunk(type: string, data: Iterable<number>): number[] {
  const body = [...Array.from(type, (letter) => letter.charCodeAt(0)), ...data];
  return fourBytes(body.length - 4).concat(body, fourBytes(checksum(body)));
}

function base64(bytes: number[]): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 3) {
    const bits = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
    for (let i = 0; i < 4; i++) text += at + i > bytes.length ? '=' : BASE64[(bits >> (18 - 6 * i)) & 63];
  }
  return text;
}

/** A raster as a PNG in a data URL, made without a canvas. */
export function pngUrlOf({ pixels, columns }: RasterShape): string {
  const stride = 4 * columns;
  const rows = pixels.length / stride;
  // Each row starts with a 0, for "no filter".
  const lines = new Uint8Array(rows * (stride + 1));
  for (let row = 0; row < rows; row++)
    lines.set(pixels.subarray(row * stride, (row + 1) * stride), row * (stride + 1) + 1);
  // 8 bits a channel, RGBA.
  const header = [...fourBytes(columns), ...fourBytes(rows), 8, 6, 0, 0, 0];
  const bytes = SIGNATURE.concat(chunk('IHDR', header), chunk('IDAT', zlibSync(lines)), chunk('IEND', []));
  return `data:image/png;base64,${base64(bytes)}`;
}
