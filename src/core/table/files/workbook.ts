// The parts of an .xlsx file that its sheets share: their list, the strings, and the number formats.
import { unzipSync } from 'fflate';
import { decoderFor } from '../read/decoder.js';
import { Refusal, sizeCounter } from './faults.js';
import { attribute, eachTag } from './xml.js';

export interface Sheet {
  name: string;
  isHidden: boolean;
  /** The bytes of its XML. */
  size: number;
  xml(): string;
}

/** What a number format makes of a number. A count is the digits of a code, such as 00501. */
export type Style = 'date' | 'clock' | number | undefined;

export interface Workbook {
  sheets: Sheet[];
  strings: string[];
  styles: Style[];
  is1904: boolean;
}

const [nameOf, stateOf, idOf, linkOf, typeOf, targetOf, formatOf, codeOf, date1904Of] =
  'name state id Id Type Target numFmtId formatCode date1904'.split(' ').map(attribute);

/** Excel writes control characters as _x000D_. */
export const plainText = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16))).normalize();

function styleOf(id: number, code?: string): Style {
  if (code === undefined) {
    // The formats that are built in. Those from 27 on depend on the language, and are East Asian or Thai.
    if ((id > 17 && id < 22) || (id > 44 && id < 48) || id === 32 || id === 33) return 'clock';
    return (id > 13 && id < 23) || (id > 26 && id < 37) || (id > 49 && id < 59) || (id > 70 && id < 82)
      ? 'date'
      : undefined;
  }
  if (/^0{2,20}$/.test(code)) return code.length;
  // Quoted text, escaped letters, colours and currencies say nothing; [h] is a count of hours.
  const letters = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am\/pm/gi, '');
  if (/[#?]|(?<![s.,0])0/i.test(letters)) return undefined;
  return /[yd]/i.test(letters)
    ? 'date'
    : /[hs]|\[m/i.test(letters)
      ? 'clock'
      : /m/i.test(letters)
        ? 'date'
        : undefined;
}

function readStyles(xml: string): Style[] {
  const codes = new Map<number, string | undefined>();
  const styles: Style[] = [];
  let list = '';
  eachTag(xml, (name, attributes) => {
    if (/^\/?(numFmts|cellXfs)$/.test(name)) list = name;
    const id = +(formatOf(attributes) ?? 0);
    if (name === 'numFmt' && list === 'numFmts') codes.set(id, codeOf(attributes));
    if (name === 'xf' && list === 'cellXfs') styles.push(styleOf(id, codes.get(id)));
  });
  return styles;
}

function readStrings(xml: string): string[] {
  const strings: string[] = [];
  let runs = '';
  // Japanese text may carry its pronunciation.
  let isPhonetic = false;
  eachTag(xml, (name, _, text) => {
    if (name === 't' && !isPhonetic) runs += text;
    else if (name.endsWith('rPh')) isPhonetic = name === 'rPh';
    else if (name === 'si') runs = '';
    else if (name === '/si') strings.push(plainText(runs));
  });
  return strings;
}

export function openWorkbook(bytes: Uint8Array): Workbook {
  const sizes = new Map<string, number>();
  unzipSync(bytes, { filter: ({ name, originalSize }) => !sizes.set(name, originalSize) });
  const count = sizeCounter();
  const textAt = (path = ''): string => {
    if (!sizes.has(path)) return '';
    const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean =>
      name === path && (count(originalSize), true);
    const part = unzipSync(bytes, { filter })[path];
    return decoderFor(part[0] === 0xff ? 'utf-16le' : 'utf-8').decode(part);
  };
  /** The parts that one part refers to, by their ids and by their types. */
  const linksOf = (path: string): Map<string | undefined, string> => {
    const folder = path.slice(0, path.lastIndexOf('/') + 1);
    const links = new Map<string | undefined, string>();
    eachTag(textAt(`${folder}_rels/${path.slice(folder.length)}.rels`), (_, attributes) => {
      const target = targetOf(attributes);
      if (!target) return;
      const full = target[0] === '/' ? target.slice(1) : folder + target;
      const type = typeOf(attributes)?.split('/').at(-1);
      // A sheet that is only a chart has no cells.
      links.set(type === 'worksheet' ? linkOf(attributes) : `type ${type}`, full);
    });
    return links;
  };

  const main = linksOf('').get('type officeDocument') ?? 'xl/workbook.xml';
  const links = linksOf(main);
  const sheets: Sheet[] = [];
  let is1904 = false;
  eachTag(main.endsWith('.xml') ? textAt(main) : '', (name, attributes) => {
    if (name === 'workbookPr') is1904 ||= /^(1|true)$/.test(date1904Of(attributes) ?? '');
    const path = name === 'sheet' && links.get(idOf(attributes));
    if (!path) return;
    const isHidden = /hidden/i.test(stateOf(attributes) ?? '');
    sheets.push({
      name: plainText(nameOf(attributes) ?? ''),
      isHidden,
      size: sizes.get(path) ?? 0,
      xml: () => textAt(path),
    });
  });
  if (!sheets.length)
    throw new Refusal(
      'This is a ZIP file, but no .xlsx workbook. Unpack it, or save the sheet as .xlsx or CSV.',
    );
  const [strings, styles] = ['sharedStrings', 'styles'].map((type) => textAt(links.get(`type ${type}`)));
  return { sheets, strings: readStrings(strings), styles: readStyles(styles), is1904 };
}
