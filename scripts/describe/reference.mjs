// docs/reference.md.
const code = (text) => `\`${text}\``;
const link = (title, text = title) =>
  `[${text}](#${title
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')})`;
const tagLink = (tag) => link(tag.name, code(tag.name));
const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;

/** Leaves out a column with nothing in it, and a table with no rows. */
function table(header, rows) {
  if (!rows.length) return [];
  const filled = (cells) => cells.filter((_, at) => rows.some((other) => other[at]));
  return [header, header.map(() => '---'), ...rows].map(filled).map(row).join('\n');
}

const PLAIN_TYPES = {
  string: 'text',
  'string[]': 'list',
  'number[]': 'numbers',
  'number | string': 'number or text',
  Pair: 'two numbers',
  AxisValue: 'number, date or text',
};

function valuesOf({ type, attribute: { kind, keywords, range } }) {
  const [min, max] = range;
  if (kind === 'keyword') return keywords.map(code).join(' ');
  if (kind === 'boolean') return 'boolean';
  if (kind === 'number') return `number${min && max ? `, ${min} to ${max}` : min ? `, ${min} or more` : ''}`;
  return PLAIN_TYPES[type] ?? code(type);
}

const call = ({ name, parameters }) =>
  code(`${name}(${parameters.map((each) => each.name + (each.optional ? '?' : '')).join(', ')})`);

/** The tables for those of a tag's items that `keep` accepts. */
function tablesOf(tag, keep) {
  const members = tag.members.filter(keep);
  const notes = (title, list) =>
    table(
      [title, 'Meaning'],
      list.filter(keep).map(({ name, description }) => [name ? code(name) : 'default', description]),
    );
  return [
    table(
      ['Attribute', 'Values', 'Default', 'Meaning'],
      members
        .filter((member) => member.attribute)
        .map((member) => {
          const { name, default: fallback } = member.attribute;
          return [code(name), valuesOf(member), fallback ? code(fallback) : '', member.description];
        }),
    ),
    table(
      ['Property', 'Type', 'Meaning'],
      members
        .filter((member) => !member.attribute && !member.parameters)
        .map(({ name, type, readonly, description }) => [
          code(name),
          code(type) + (readonly ? ', read-only' : ''),
          description,
        ]),
    ),
    table(
      ['Method', 'Returns', 'Meaning'],
      members
        .filter((member) => member.parameters)
        .map((member) => [
          call(member),
          member.returns === 'void' ? '' : code(member.returns),
          member.description,
        ]),
    ),
    notes('Event', tag.events),
    notes('Slot', tag.slots),
    notes('CSS part', tag.parts),
    notes('CSS property', tag.cssProperties),
  ].flat();
}

// A base class that gives several tags at least this many members is listed once, not under each tag.
const WORTH_A_SECTION = 5;

function sharedSections(tags) {
  const owners = new Set(tags.flatMap((tag) => tag.members.map((member) => member.owner)));
  return [...owners].flatMap((owner) => {
    const count = (tag) => tag.members.filter((member) => member.owner === owner).length;
    const users = tags.filter(count);
    const [fullest] = users.toSorted((a, b) => count(b) - count(a));
    const title = `Every ${owner.replace(/\B[A-Z]/g, ' $&').toLowerCase()}`;
    return users.length > 1 && count(fullest) >= WORTH_A_SECTION ? { owner, title, users, fullest } : [];
  });
}

/** The shared section that lists a tag's item: that of the class it comes from, or of the nearest subclass. */
const sectionOf = (item, { lineage }, shared) =>
  lineage.slice(lineage.indexOf(item.owner)).find((name) => shared.some(({ owner }) => owner === name));

export function reference({ tags, events, exports }) {
  const familyOf = (tag) => (tag.isHost ? 'hosts' : tag.family).replace(/^./, (first) => first.toUpperCase());
  const rank = (family) => ['Series', 'Hosts'].indexOf(family);
  const families = [...new Set(tags.map(familyOf))].sort().sort((a, b) => rank(b) - rank(a));
  const tagsOf = (family) => tags.filter((tag) => familyOf(tag) === family);
  const shared = sharedSections(families.flatMap(tagsOf));

  const tagSection = (tag) => {
    const bases = shared.filter(({ users }) => users.includes(tag));
    const links = bases.map(({ title }) => link(title, title.toLowerCase()));
    return [
      `### ${tag.name}`,
      `${tag.description} Class ${code(tag.className)}.${links.length ? ` See also ${links.join(', ')}.` : ''}`,
      ...tablesOf(tag, (item) => !sectionOf(item, tag, shared)),
    ];
  };

  const blocks = [
    '<!-- Generated from the doc comments in src by `npm run reference`. Edit those, not this file. -->',
    '# Tag reference',
    table(
      ['Family', 'Tags'],
      families.map((family) => [link(family), tagsOf(family).map(tagLink).join(' ')]),
    ),
    'Each attribute has a camelCase property (`stroke-width` and `strokeWidth`) that takes the same text, or a value ' +
      'of its own type. `null`, `undefined` or a removed attribute restores the default. Keywords ignore letter case, ' +
      'lists of numbers take spaces or commas, and a boolean set to `"false"` is off. After a change, ' +
      '`await host.updateComplete` waits until data has loaded and the picture is drawn.',
    ...families.flatMap((family) => [`## ${family}`, ...tagsOf(family).flatMap(tagSection)]),
    '## Shared members',
    ...shared.flatMap(({ owner, title, users, fullest }) => [
      `### ${title}`,
      `On ${users.map(tagLink).join(', ')}.`,
      ...tablesOf(fullest, (item) => sectionOf(item, fullest, shared) === owner),
    ]),
    '## Events',
    'Events bubble, and cross shadow roots.',
    table(
      ['Event', 'Type', 'See'],
      events.map((event) => [code(event.name), code(event.type), event.tags.map(tagLink).join(' ')]),
    ),
    '## Other exports',
    table(
      ['Export', 'Kind', 'Fields', 'Meaning'],
      exports.map((each) => [
        each.parameters ? call(each) : code(each.name),
        each.kind,
        each.fields.map(code).join(' '),
        each.description,
      ]),
    ),
  ];
  return `${blocks.flat().join('\n\n')}\n`;
}
