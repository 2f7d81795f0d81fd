import { CompressionType, getCompressionCodec, setCompressionCodec, tableFromIPC } from '@uwdata/flechette';
import { decompress } from 'fzstd';
import type { FileReader } from '../read/shelf.js';
import { fieldsOf, type ArrowTable } from './arrow-table.js';
import { decoding, sizeCounter } from './faults.js';
import { unpackLz4Frame } from './lz4.js';
import { datasetOfFields } from './typed-fields.js';

type Codec = Parameters<typeof setCompressionCodec>[1];

const CODECS = [
  [CompressionType.LZ4_FRAME, unpackLz4Frame],
  [CompressionType.ZSTD, (bytes: Uint8Array, size: number) => decompress(bytes, new Uint8Array(size))],
] as const;

function tableOf(bytes: Uint8Array): ArrowTable {
  const isFile = bytes[0] !== 255;
  if (isFile && String.fromCharCode(...bytes.subarray(-6)) !== 'ARROW1')
    throw new Error('its end is missing');
  const count = sizeCounter();
  // The page may use the same copy of flechette, with codecs of its own.
  const before = CODECS.map(([type]) => getCompressionCodec(type));
  try {
    for (const [type, unpack] of CODECS) {
      const decode = (packed: Uint8Array, size: number): Uint8Array => (count(size), unpack(packed, size));
      setCompressionCodec(type, { decode } as Codec);
    }
    // Numbers can be viewed in place only at a multiple of their width.
    const aligned = bytes.byteOffset % 8 ? new Uint8Array(bytes) : bytes;
    return tableFromIPC(aligned, { useBigInt: true }) as unknown as ArrowTable;
  } finally {
    CODECS.forEach(([type], at) => setCompressionCodec(type, before[at]!));
  }
}

/** Whether a stream has the mark that ends it. One that was cut between two batches shows it in no other way. */
const isClosed = (bytes: Uint8Array): boolean =>
  bytes[0] !== 255 || `${bytes.subarray(-8).join()}` === '255,255,255,255,0,0,0,0';

/** Reads Arrow's file and stream forms, and the tables of flechette and apache-arrow. */
export const readArrow: FileReader = (data, options, rules) =>
  decoding('Arrow', () => {
    const isBytes = data instanceof Uint8Array;
    const table = isBytes ? tableOf(data) : (data as ArrowTable);
    const dataset = datasetOfFields('Arrow', table.numRows, fieldsOf(table), options, rules);
    if (isBytes && !isClosed(data))
      dataset.warnings.push('The Arrow stream has no end mark, so rows may be missing.');
    return dataset;
  });
