// What an author may put in each attribute, worked out from the manifest. wordpress/plugin/includes/allowed.php
// applies the rules. An attribute that so much as mentions an address gets a strict one.

const ADDRESS_NAME = /(^|-)(src|url|href|icon|image|subdomains)(-by)?$/;
const ADDRESS_TEXT = /\bURLs?\b|\baddress(es)?\b|\bhttps?\b/i;

/**
 * - `text`: anything.
 * - `link`: an http or https address, which only a reader's click opens.
 * - `file`: `#id`, or an address in an allowed folder.
 * - `picture`: a keyword, an SVG path, or an address in an allowed folder.
 * - `withheld`: nothing. Addresses that come from rows cannot be checked, and could carry those rows away.
 */
export function ruleFor({ name, description = '' }) {
  if (name.startsWith('on') && !name.includes('-')) return 'withheld';
  if (!ADDRESS_NAME.test(name) && !ADDRESS_TEXT.test(description)) return 'text';
  if (name.endsWith('-by')) return 'withheld';
  if (name.endsWith('href')) return 'link';
  return /(src|url)$/.test(name) ? 'file' : 'picture';
}

/** `tags` has each tag's rules by attribute, and `hosts` names the tags that draw. */
export function describeKit(manifest) {
  const tags = manifest.modules.flatMap((module) => module.declarations).filter((tag) => tag.tagName);
  const rulesOf = (tag) => Object.fromEntries(tag.attributes.map((each) => [each.name, ruleFor(each)]));
  const draws = (tag) => tag.members.some((member) => member.name === 'toSVG');
  return {
    tags: Object.fromEntries(tags.map((tag) => [tag.tagName, rulesOf(tag)])),
    hosts: tags.filter(draws).map((tag) => tag.tagName),
  };
}
