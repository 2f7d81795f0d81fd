// hyparquet's own entry is asynchronous, and `parseTable` is not. Its decoder of one column is used directly.
import { gunzipSync } from 'fflate';
import { decompress } from 'fzstd';
import type { ColumnMetaData, Compressors, SchemaElement, SchemaTree } from 'hyparquet';
import { parquetHeader, readColumn } from 'hyparquet/src/column.js';
import { DEFAULT_PARSERS } from 'hyparquet/src/convert.js';
import { parquetMetadata, parquetSchema } from 'hyparquet/src/metadata.js';
import type { FileReader } from '../read/shelf.js';
import { decoding, Refusal, sizeCounter } from './faults.js';
import { unpackLz4Block } from './lz4.js';
import { datasetOfFields, type Field, type Meaning } from './typed-fields.js';

const CODECS: Compressors = {
  GZIP: (bytes, size) => gunzipSync(bytes, { out: new Uint8Array(size) }),
  ZSTD: (bytes, size) => decompress(bytes, new Uint8Array(size)),
  LZ4_RAW: unpackLz4Block,
};

const SCALES: Record<string, number> = { MILLIS: 0, MICROS: 3, NANOS: 6 };

/** A type is told by the logical type, or in older files by the converted type, such as TIMESTAMP_MILLIS. */
function meaningOf({ type, converted_type: old, logical_type: logical, scale }: SchemaElement): Meaning {
  const [oldName, oldUnit] = old?.split('_') ?? [];
  const name = logical?.type ?? oldName;
  const own = (logical ?? {}) as { unit?: string; scale?: number; isAdjustedToUTC?: boolean };
  const timeScale = SCALES[own.unit ?? oldUnit];
  if (name === 'DECIMAL') return { kind: 'number', scale: own.scale ?? scale };
  if (name === 'DATE') return { kind: 'time', inDays: true };
  if (name === 'TIMESTAMP') return { kind: 'time', scale: timeScale, zoned: own.isAdjustedToUTC ?? true };
  if (name === 'TIME') return { kind: 'clock', scale: timeScale };
  if (type === 'INT96') return { kind: 'time', scale: 6, zoned: true };
  if (/^(INTERVAL|BSON|GEO)/.test(name)) return { kind: 'other' };
  return { kind: name !== 'FLOAT16' && /BYTE|BOOL/.test(type!) ? 'text' : 'number' };
}

const signedOf = (bytes: Uint8Array): bigint =>
  BigInt.asIntN(
    8 * bytes.length,
    bytes.reduce((whole, byte) => (whole << 8n) | BigInt(byte), 0n),
  );

/** Decimals and times are wanted as they are stored: hyparquet would round them. JSON stays text. */
function asStored(element: SchemaElement): SchemaElement {
  const name = element.logical_type?.type ?? element.converted_type ?? '';
  if (name === 'JSON') return { ...element, converted_type: 'UTF8' };
  return /^(DEC|DATE|TIME)/.test(name)
    ? { ...element, converted_type: undefined, logical_type: undefined }
    : element;
}

/**
 * DuckDB starts a run of deltas with a 33-bit number when an unsigned value is 2³¹ or more, and hyparquet drops
 * the top bit. Deltas have one layout at either width, so such a column is read as 64 bits.
 */
const hasWideDeltas = ({ converted_type: old }: SchemaElement, { encodings }: ColumnMetaData): boolean =>
  old === 'UINT_32' &&
  encodings.includes('DELTA_BINARY_PACKED') &&
  !encodings.some((encoding) => /PLAIN|DICTIONARY|SPLIT/.test(encoding));

const PARSERS = { ...DEFAULT_PARSERS, timestampFromNanoseconds: (nanoseconds: bigint) => nanoseconds };

/** The path to each plain value, through structs. A list or a map ends its path. */
function pathsIn(path: SchemaTree[]): SchemaTree[][] {
  const { children } = path.at(-1)!;
  const isRepeated = ({ element }: SchemaTree): boolean => element.repetition_type === 'REPEATED';
  const isStruct =
    path.length < 2 || (children.length && !isRepeated(path.at(-1)!) && !children.some(isRepeated));
  return isStruct ? children.flatMap((child) => pathsIn([...path, child])) : [path];
}

function pagesOf(bytes: Uint8Array, chunk: ColumnMetaData): { view: DataView; offset: number } {
  const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
  const pages = bytes.subarray(start, start + Number(chunk.total_compressed_size));
  return { view: new DataView(pages.buffer, pages.byteOffset, pages.length), offset: 0 };
}

/** Memory is taken by what each page says of itself, so the pages are checked, and not the footer's totals. */
function checkPages(
  bytes: Uint8Array,
  chunk: ColumnMetaData,
  rows: number,
  count: (size: number) => void,
): void {
  const { codec } = chunk;
  if (!(codec in CODECS || codec === 'SNAPPY' || codec === 'UNCOMPRESSED'))
    throw new Refusal(
      `The Parquet file is compressed with ${codec}. Write it with Snappy, Zstandard, gzip or LZ4_RAW.`,
    );
  for (const pages = pagesOf(bytes, chunk); rows > 0;) {
    const header = parquetHeader(pages);
    const size = header.uncompressed_page_size;
    count(size);
    const values = (header.data_page_header ?? header.data_page_header_v2)?.num_values ?? 0;
    const entries = header.dictionary_page_header?.num_values ?? 0;
    pages.offset += header.compressed_page_size;
    rows -= values;
    if (
      !(values >= 0 && rows >= 0 && entries <= 8 * size && header.compressed_page_size >= 0) ||
      pages.offset > pages.view.byteLength
    )
      throw new Error('a page does not fit its column');
  }
}

export const readParquet: FileReader = (bytes, options, rules) =>
  decoding('Parquet', () => {
    const metadata = parquetMetadata(bytes);
    const count = sizeCounter();
    const groups = metadata.row_groups.map(({ num_rows, columns }) => ({
      rows: Number(num_rows),
      chunks: new Map(
        columns.map(({ meta_data }) => [JSON.stringify(meta_data!.path_in_schema), meta_data!]),
      ),
    }));
    const fields = pathsIn([parquetSchema(metadata)]).map((schemaPath): Field => {
      const { element, children, path } = schemaPath.at(-1)!;
      const name = path.join('.');
      if (children.length || element.repetition_type === 'REPEATED')
        return { name, kind: 'other', read: () => [] };
      const meaning = meaningOf(element);
      const parts = groups.map(({ rows, chunks }) => ({ rows, chunk: chunks.get(JSON.stringify(path))! }));
      for (const { rows, chunk } of parts) checkPages(bytes, chunk, rows, count);
      const isText = meaning.kind === 'text';
      const read = (): unknown[] => {
        const cells: unknown[] = [];
        for (const { rows, chunk } of parts) {
          if (!rows) continue;
          const isWide = hasWideDeltas(element, chunk);
          const { data } = readColumn(
            pagesOf(bytes, chunk),
            { groupStart: 0, selectStart: 0, selectEnd: rows, groupRows: rows },
            {
              ...chunk,
              pathInSchema: path,
              type: isWide ? 'INT64' : chunk.type,
              element: isWide ? { name } : asStored(element),
              schemaPath,
              parsers: PARSERS,
              compressors: CODECS,
              utf8: isText,
            },
          );
          for (const page of data) {
            for (let cell of page) {
              // Each struct that may be missing wraps its members in an array.
              while (Array.isArray(cell)) cell = cell[0];
              if (isWide && cell != null) cell = BigInt.asUintN(32, cell);
              cells.push(!isText && cell instanceof Uint8Array ? signedOf(cell) : cell);
            }
          }
        }
        return cells;
      };
      return { name, ...meaning, read };
    });
    return datasetOfFields('Parquet', Number(metadata.num_rows), fields, options, rules);
  });
