import { lazy } from '../../base/cache.js';
import { gather } from '../../base/numbers/arrays.js';
import { quote, quoteAll } from '../../base/problem.js';
import type { Dataset } from '../dataset.js';
import { columnOf } from '../formula/columns.js';
import { asText } from '../formula/convert.js';
import { evaluate, type Scope } from '../formula/evaluate.js';
import { groupsOf, type Grouping } from '../formula/groups.js';
import { resolveNamed } from '../formula/lists.js';
import type { Environment } from '../formula/site.js';
import type { Formula } from '../formula/tree.js';
import { cellAt } from '../formula/vector.js';
import { joinKey } from '../join-key.js';
import type { Column } from '../table.js';
import type { JoinStep } from './plan.js';
import { nameOf, Reader, type Run } from './reader.js';
import { pickColumn, Widened, type Added } from './views.js';

/** The rows by their key, with each distinct key as it is written and as it is compared; none if it is missing. */
function keysOf(formulas: Formula[], scope: Scope): Grouping & { keys: { shown: string; key?: string }[] } {
  const parts = formulas.map((formula) => asText(evaluate(formula, scope), scope.environment.timeZone));
  const groups = groupsOf(parts, scope.length);
  const keys = Array.from(groups.firsts, (row) => {
    const texts = parts.map((part) => `${cellAt(part, row) || ''}`);
    const plain = texts.map(joinKey);
    return { shown: texts.join(', '), key: plain.includes('') ? undefined : plain.join('\0') };
  });
  return { ...groups, keys };
}

/** A left join to the first match. */
export function runJoin(
  { match, columns }: JoinStep,
  source: Dataset,
  environment: Environment,
  other?: Dataset,
): Run {
  if (!other) throw new Error('<chart-join> needs a table to join. Give it src or data.');
  const readers = [source, other].map((dataset) => new Reader(dataset, environment));
  const scopes = readers.map((reader) => reader.next());
  const [own, theirs] = scopes.map((scope, side) =>
    keysOf(
      match.map((pair) => pair[side]),
      scope,
    ),
  );
  const found = new Map<string | undefined, number>();
  const repeated = new Set<string | undefined>();
  theirs.ids.forEach((id, row) => {
    const { key } = theirs.keys[id];
    if (found.has(key)) repeated.add(key);
    else if (key) found.set(key, other.first + row);
  });
  const matches = gather(
    Float64Array.from(own.keys, ({ key }) => found.get(key) ?? -1),
    own.ids,
  );

  const { warn } = scopes[0];
  const tell = (test: (key?: string) => boolean, message: (keys: string) => string): void => {
    const shown = own.keys.filter(({ key }) => test(key)).map(({ shown }) => shown);
    if (shown.length) warn(`<chart-join> ${message(quoteAll(shown))}`);
  };
  tell(
    (key) => !found.has(key),
    (keys) => `finds no match for ${keys}. Those rows have gaps in the joined columns.`,
  );
  tell(
    (key) => repeated.has(key),
    (keys) => `finds several matches for ${keys}, and takes the first.`,
  );

  const keyNames = match.map(([, formula]) => nameOf({ formula }, other));
  const ownNames = new Set(source.names);
  const joined = (name: string, column: () => Column): Added => ({
    name,
    column: lazy(() => pickColumn(other, column(), matches)),
  });
  const added = resolveNamed(columns ?? [], other.names).map((named) => {
    const name = nameOf(named, other);
    const column = columnOf(name, evaluate(named.formula, scopes[1], name), other.length);
    return joined(name, () => column);
  });
  for (const name of columns ? [] : other.names) {
    if (keyNames.includes(name)) continue;
    if (!ownNames.has(name)) added.push(joined(name, () => other.column(name)!));
    else
      warn(
        `<chart-join> leaves out ${quote(name)}, which both tables have. Rename it with columns="… as …".`,
      );
  }
  const warnings = (): string[] => [...other.warnings, ...readers[0].warnings, ...readers[1].warnings];
  return { dataset: new Widened(source, added, warnings) };
}
