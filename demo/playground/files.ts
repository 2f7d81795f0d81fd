import { parseTable } from '../../src/core/table/index.js';
import { openWorkbook } from '../../src/core/table/files/workbook.js';
import { signOf } from '../../src/core/table/read/binary.js';
import { textOfSource } from '../../src/core/table/read/decode.js';
import { supplyRareRules } from '../../src/core/table/read/supply-rare.js';
import { cellsOf, csvOf } from './cells.js';

/** Beyond this a text field is slow, and so is a page that has the data inline. */
export const MAX_DATA = 5 * 2 ** 20;
export const TOO_LARGE =
  'The editor takes up to 5 MiB of text, since the data goes inside the chart. Try a part of the file here, then give its URL as src.';

/** The first is the reader's own detection, which knows UTF-8, UTF-16 and Windows-1252. */
export const ENCODINGS: [title: string, label: string][] = [
  ['Detect', ''],
  ['Unicode (UTF-8)', 'utf-8'],
  ['Unicode (UTF-16LE)', 'utf-16le'],
  ['Unicode (UTF-16BE)', 'utf-16be'],
  ['Arabic', 'windows-1256'],
  ['Baltic', 'windows-1257'],
  ['Central European', 'windows-1250'],
  ['Central European (ISO)', 'iso-8859-2'],
  ['Chinese, simplified', 'gb18030'],
  ['Chinese, traditional', 'big5'],
  ['Cyrillic', 'windows-1251'],
  ['Cyrillic (KOI8)', 'koi8-u'],
  ['Greek', 'windows-1253'],
  ['Hebrew', 'windows-1255'],
  ['Japanese (Shift JIS)', 'shift_jis'],
  ['Japanese (EUC)', 'euc-jp'],
  ['Korean', 'euc-kr'],
  ['Thai', 'windows-874'],
  ['Turkish', 'windows-1254'],
  ['Vietnamese', 'windows-1258'],
  ['Western', 'windows-1252'],
  ['Western (Mac)', 'macintosh'],
];

export interface Read {
  text: string;
  warnings: string[];
}

/** The names of a workbook's visible sheets. Any other file has none. */
export function sheetsOf(bytes?: Uint8Array): string[] {
  try {
    const sheets = bytes && signOf(bytes)?.[1] ? openWorkbook(bytes).sheets : [];
    return sheets.filter(({ isHidden }) => !isHidden).map(({ name }) => name);
  } catch {
    // Reading its cells says what is wrong with it.
    return [];
  }
}

/** A file's text as the kit decodes it, or its cells as CSV. `choice` is a workbook's sheet, or else an encoding. */
export function readFile(bytes: Uint8Array, choice: string): Read {
  const locale = navigator.language;
  let text: string;
  let warnings: string[] = [];
  if (signOf(bytes)) {
    const table = parseTable(bytes, { sheet: choice || undefined, locale });
    if (!table.length) throw new Error('It has no rows.');
    if (table.length * table.columns.length > MAX_DATA / 2) throw new Error(TOO_LARGE);
    text = csvOf(cellsOf(table));
    warnings = table.warnings.map((warning) =>
      warning.replace(/Set sheet on .*/, 'Pick another under “Sheet”.'),
    );
  } else {
    supplyRareRules();
    text = textOfSource(bytes, { encoding: choice || undefined, locale }, warnings);
    if (warnings.length)
      warnings = ['Some letters may be misread. If they look wrong, pick the file’s encoding.'];
  }
  if (text.length > MAX_DATA) throw new Error(TOO_LARGE);
  if (!text.trim()) throw new Error('The file is empty.');
  // As a text field would have them.
  return { text: text.replace(/\r\n?/g, '\n'), warnings };
}

export async function fetchFile(url: string): Promise<Blob> {
  const response = await fetch(url).catch(() => {
    throw new Error(`${url} could not be loaded. A file on another site must allow CORS.`);
  });
  if (!response.ok) throw new Error(`${url} could not be loaded (HTTP ${response.status}).`);
  return response.blob();
}

export const asDataUrl = (blob: Blob): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });

export function save(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
