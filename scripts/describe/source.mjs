// Reads the public face of the kit from its source: every class with a `@tag`, and the other exports.
import { join, relative } from 'node:path';
import ts from 'typescript';
import { root } from '../bundle.mjs';

export function createProgram() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  // The code for Node is checked apart, so that no other sees Node's globals, but is built with the rest.
  const { fileNames, options } = ts.parseJsonConfigFileContent({ ...config, exclude: [] }, ts.sys, root);
  // Type errors are for `npm run typecheck` to find.
  return ts.createProgram(fileNames, { ...options, noCheck: true });
}

const kebab = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const oneLine = (text = '') => text.replace(/\s+/g, ' ').trim();
const pathOf = (node) => relative(root, node.getSourceFile().fileName).replaceAll('\\', '/');
const isOurs = (node) => pathOf(node).startsWith('src/');
const hasFlag = (node, flags) => !!(ts.getCombinedModifierFlags(node) & flags);
const jsDocOf = (node) => ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);
const commentOf = (node) => oneLine(ts.getTextOfJSDocComment(jsDocOf(node)?.comment));
const isInternal = (node) => !!jsDocOf(node)?.getText().includes('@internal');

/** An element and its core go by one name: `ChartHost` and `HostTag` are both `Host`. */
const ownerName = (node) => node.name.text.replace(/^Chart|Tag$/g, '');

/** The folder, under core/tags or elements, of the nearest class that lies in one. */
const familyOf = (line) =>
  line.map((node) => /^src\/(?:core\/tags|elements)\/(\w+)\//.exec(pathOf(node))?.[1]).findLast(Boolean);

/** The last item of each name, in the place of the first. */
export const byName = (items) => [...new Map(items.map((item) => [item.name, item])).values()];

/** A class comment's lines of the form `@kind {type} name - description`. */
function notesOf(node, kind) {
  return ts
    .getJSDocTags(node)
    .filter((tag) => tag.tagName.text === kind)
    .map((tag) => {
      const text = oneLine(ts.getTextOfJSDocComment(tag.comment));
      const [, type, name = '', description] =
        /^(?:\{(.*?)\} (?=[a-z]))?((?:--)?\w[\w-]*)? ?(?:- )?(.*)/.exec(text);
      return { name, description, ...(type && { type }) };
    });
}

/** A note can name more than one: "and so on up to `--chart-color-10`", or "also `x-tick-label`". */
export function expand(note) {
  const [, stem] = /^(.*-)1$/.exec(note.name) ?? [];
  const last = stem && new RegExp(`\`${stem}(\\d+)\``).exec(note.description)?.[1];
  const names = last
    ? Array.from({ length: +last }, (_, at) => stem + (at + 1))
    : [note.name, ...(note.description.match(/(?<=\balso (?:`[\w-]+`(?:, | or | and ))*`)[\w-]+/g) ?? [])];
  return names.map((name) => ({ ...note, name }));
}

export function readSource(program = createProgram()) {
  const checker = program.getTypeChecker();
  const entry = program.getSourceFile(join(root, 'src/index.ts'));
  const choicesOf = (type) => (type.isUnion() ? type.types : [type]);
  const print = (type) =>
    checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation).replaceAll('"', "'");
  const typeText = (node, type = node.type) =>
    type
      ? oneLine(type.getText()).replace(/^\| |(?<=Hit)<Element>/g, '')
      : print(checker.getTypeAtLocation(node));

  function literalOf(node) {
    if (ts.isArrayLiteralExpression(node)) return node.elements.map(literalOf).join(' ');
    const type = checker.getTypeAtLocation(node);
    if (type.isLiteral()) return String(type.value);
    return /^(true|false|-?[\d.]+)$/.test(node.getText()) ? node.getText() : undefined;
  }

  /** In the order of the parser's list, where it has one: the compiler's own order is arbitrary. */
  function keywordsOf(choices, parser) {
    const list = parser && ts.isCallExpression(parser) ? parser.arguments[0] : undefined;
    const listType = list && checker.getTypeAtLocation(list);
    const order = !list
      ? []
      : ts.isArrayLiteralExpression(list)
        ? list.elements.map(literalOf)
        : checker.isTupleType(listType)
          ? checker.getTypeArguments(listType).map((type) => type.value)
          : [];
    const words = choices.filter((type) => type.isStringLiteral()).map((type) => type.value);
    return words.sort().sort((a, b) => order.indexOf(a) - order.indexOf(b));
  }

  function attributeOf(node, { expression }) {
    const [parser, fallback] = ts.isCallExpression(expression) ? expression.arguments : [];
    const written = checker.getTypeAtLocation(ts.isSetAccessor(node) ? node.parameters[0] : node);
    const choices = choicesOf(checker.getNonNullableType(written));
    if (choices.every((type) => type.getCallSignatures().length)) return undefined;
    const isBounded = parser && ts.isCallExpression(parser) && parser.expression.getText() === 'number';
    const read = choicesOf(
      checker.getNonNullableType(checker.getTypeOfSymbol(checker.getSymbolAtLocation(node.name))),
    );
    const { BooleanLike, NumberLike, StringLiteral } = ts.TypeFlags;
    const kinds = { boolean: BooleanLike, number: NumberLike, keyword: StringLiteral };
    return {
      name: kebab(node.name.text),
      kind: Object.keys(kinds).find((kind) => read.every((type) => type.flags & kinds[kind])) ?? 'text',
      keywords: keywordsOf([...new Set([...read, ...choices])], parser),
      takesNumber: choices.some((type) => type.flags & NumberLike),
      range: isBounded ? parser.arguments.map(literalOf) : [],
      default: fallback && literalOf(fallback),
    };
  }

  function signatureOf(node) {
    const parameters = node.parameters.map((parameter) => ({
      // One that is taken apart goes by the name of its type.
      name: ts.isIdentifier(parameter.name)
        ? parameter.name.text
        : typeText(parameter)
            .replace(/^(.*Options|.*\W.*)$/, 'options')
            .replace(/^./, (first) => first.toLowerCase()),
      type: typeText(parameter),
      optional: checker.isOptionalParameter(parameter),
    }));
    return { parameters, returns: typeText(node) };
  }

  /** A getter and its setter are one member. What overrides the browser's or Lit's own is not ours to list. */
  function membersOf(node, self, foreign) {
    const named = node.members.filter((member) => member.name && ts.isIdentifier(member.name));
    const { NonPublicAccessibilityModifier, Static, Readonly } = ts.ModifierFlags;
    return [...new Set(named.map((member) => member.name.text))].flatMap((name) => {
      const all = named.filter((member) => member.name.text === name);
      const [first] = all;
      if (foreign?.getProperty(name) || hasFlag(first, NonPublicAccessibilityModifier | Static)) return [];
      if (all.some(isInternal)) return { name, internal: true };
      const description = all.map(commentOf).find(Boolean) ?? '';
      if (ts.isMethodDeclaration(first)) return { name, description, ...signatureOf(first) };
      const decorated = all.find((member) => ts.getDecorators(member)?.length);
      const type = typeText(first, ts.isSetAccessor(first) ? first.parameters[0].type : first.type);
      const isGeneric = node.typeParameters?.some((parameter) =>
        type.split(/\W/).includes(parameter.name.text),
      );
      return {
        name,
        description,
        type: isGeneric ? print(checker.getTypeOfSymbol(self.getProperty(name))) : type,
        readonly: hasFlag(first, Readonly) || all.every(ts.isGetAccessor),
        attribute: decorated && attributeOf(decorated, ts.getDecorators(decorated)[0]),
      };
    });
  }

  const classAt = (expression) => {
    const symbol = checker.getSymbolAtLocation(expression.expression ?? expression);
    return (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).valueDeclaration;
  };

  /** A class after those it inherits from. An element that extends `withCore(Base, Core)` has both. */
  function lineOf(node) {
    if (!isOurs(node)) return [];
    const base = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
    const parents = base?.types.flatMap(({ expression }) => expression.arguments ?? expression) ?? [];
    return [...new Set([...parents.map(classAt).flatMap(lineOf), node])];
  }

  const reactiveElement = checker.getTypeAtLocation(
    program
      .getSourceFiles()
      .flatMap((file) => file.statements)
      .find((node) => ts.isClassDeclaration(node) && node.name?.text === 'ReactiveElement'),
  );

  function tagOf(node, name) {
    const line = lineOf(node);
    const owned = (read) =>
      line.flatMap((owner) => read(owner).map((item) => ({ ...item, owner: ownerName(owner) })));
    const notes = (kind) => byName(owned((owner) => notesOf(owner, kind)));
    const declared = owned((owner) => membersOf(owner, checker.getTypeAtLocation(node), reactiveElement));
    const describedAs = (member) =>
      declared.findLast((other) => other.name === member.name && other.description);
    return {
      name,
      className: node.name.text,
      path: pathOf(node),
      description: commentOf(node),
      lineage: line.map(ownerName),
      family: familyOf(line),
      isHost: line.some((owner) => owner.name.text === 'ChartHost'),
      members: byName(declared)
        .filter((member) => !declared.some((other) => other.internal && other.name === member.name))
        .map((member) => ({ ...member, description: describedAs(member)?.description ?? '' })),
      events: notes('fires').map((event) => ({ type: 'CustomEvent', ...event })),
      parts: notes('csspart'),
      cssProperties: notes('cssprop'),
      slots: notes('slot'),
    };
  }

  function fieldsOf(type) {
    const isRecord =
      type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) && !checker.isArrayLikeType(type);
    return (isRecord ? type.getProperties() : [])
      .filter(({ declarations = [] }) => declarations.every((node) => isOurs(node) && !isInternal(node)))
      .map(({ name, flags }) => name + (flags & ts.SymbolFlags.Optional ? '?' : ''));
  }

  const tags = [];
  const exports = [];
  for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(entry))) {
    const [node] = (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
      .declarations;
    const [tag] = ts.isClassDeclaration(node) ? notesOf(node, 'tag') : [];
    if (tag) tags.push(tagOf(node, tag.name));
    else if (!isInternal(node)) {
      const isType = ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);
      const isOnlyType = isType || symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
      const kind = isOnlyType
        ? 'type'
        : ts.isClassDeclaration(node)
          ? 'class'
          : ts.isFunctionDeclaration(node)
            ? 'function'
            : 'value';
      exports.push({
        name: symbol.name,
        kind,
        description: commentOf(node),
        ...(kind === 'function' && signatureOf(node)),
        fields: isType ? fieldsOf(checker.getTypeAtLocation(node)) : [],
      });
    }
  }
  const inOrder = (items) => items.sort((a, b) => (a.name < b.name ? -1 : 1));
  const eventMap = checker.resolveName('HTMLElementEventMap', undefined, ts.SymbolFlags.Type, false);
  const fired = inOrder(tags).flatMap((tag) => tag.events.map((event) => ({ ...event, tag })));
  const events = inOrder(byName(fired)).map(({ name }) => {
    const all = fired.filter((event) => event.name === name);
    // A tag that works on several hosts says `unknown` for what they each define.
    const exact = all.filter((event) => !event.type.includes('unknown'));
    const distinct = (events, key) => [...new Set(events.map((event) => event[key]))];
    return {
      name,
      type: distinct(exact.length ? exact : all, 'type').join(' | '),
      description: distinct(all, 'description').join(' '),
      tags: distinct(all, 'tag'),
      isDeclared: !!checker.getDeclaredTypeOfSymbol(eventMap).getProperty(name),
    };
  });
  return { tags, events, exports: inOrder(exports) };
}

export const attributesOf = (tag) => tag.members.filter((member) => member.attribute);
export const propertiesOf = (tag) => tag.members.filter((member) => !member.parameters);

/** Events bubble, so a host hears those of every tag. */
export const eventsAt = (tag, source) =>
  tag.isHost ? byName([...source.events, ...tag.events]) : tag.events;
