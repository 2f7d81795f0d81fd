import { textOfSource } from '../../src/core/table/read/decode.js';

/** Beyond this a text field is slow, and so is a page that has the data inline. */
export const MAX_DATA = 5 * 2 ** 20;
export const TOO_LARGE =
  'The playground takes up to 5 MiB, since the data goes inside the embed code. Try a part of the file here, then give its URL as src.';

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

/** A file's text, as the kit decodes it. Throws a message when it is not a data file. */
export async function readFile(file: Blob, encoding: string): Promise<{ text: string; isDoubtful: boolean }> {
  if (file.size > MAX_DATA) throw new Error(TOO_LARGE);
  const warnings: string[] = [];
  const bytes = new Uint8Array(await file.arrayBuffer());
  const text = textOfSource(bytes, { encoding: encoding || undefined, locale: navigator.language }, warnings);
  if (!text.trim()) throw new Error('The file is empty.');
  return { text, isDoubtful: warnings.length > 0 };
}

export async function fetchFile(url: string): Promise<Blob> {
  const response = await fetch(url);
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

export function save(name: string, html: string): void {
  const href = URL.createObjectURL(new Blob([html], { type: 'text/html' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Calls back with a file that is dropped anywhere on the page. */
export function onDrop(receive: (file?: File) => void): void {
  const { classList } = document.body;
  const hasFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes('Files');
  addEventListener('dragover', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    classList.add('dropping');
  });
  addEventListener('dragleave', (event) => event.relatedTarget || classList.remove('dropping'));
  addEventListener('drop', (event) => {
    classList.remove('dropping');
    if (!hasFiles(event)) return;
    event.preventDefault();
    receive(event.dataTransfer?.files[0]);
  });
}
