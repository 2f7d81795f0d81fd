// As much of XML as a workbook uses. Core has no DOMParser, and a sheet is too large for a tree.

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

const unescape = (text: string): string =>
  text.includes('&')
    ? text.replace(/&(?:#(x?[\da-f]+)|(\w+));/gi, (whole, code, name) =>
        code ? String.fromCodePoint(+`0${code}`) : Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : whole,
      )
    : text;

/** A reader of one attribute from the text of a tag's attributes, whatever its prefix. */
export function attribute(name: string): (attributes: string) => string | undefined {
  const pattern = new RegExp(`[\\s:]${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`);
  return (attributes) => {
    const match = pattern.exec(attributes);
    return match ? unescape(match[1] ?? match[2]) : undefined;
  };
}

/** Calls `visit` for each tag, with the text after it. Names have no prefix, and a closing tag's starts with `/`. */
export function eachTag(xml: string, visit: (name: string, attributes: string, text: string) => void): void {
  if (xml.includes('<!')) {
    xml = xml.replace(/<!--[^]*?(?:-->|$)|<!\[CDATA\[([^]*?)(?:\]\]>|$)/g, (_, text = '') =>
      text.replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
    );
  }
  const tag = /<(\/?)(?:[\w.-]+:)?(\w+)(?=[\s/>])([^<>"']*(?:(?:"[^<"]*"|'[^<']*')[^<>"']*)*)>([^<]*)/g;
  for (let match; (match = tag.exec(xml));) {
    const [, slash, name, attributes, text] = match;
    const isEmpty = attributes.endsWith('/');
    visit(slash + name, attributes, isEmpty ? '' : unescape(text));
    if (isEmpty) visit(`/${name}`, '', '');
  }
}
