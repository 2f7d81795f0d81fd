import { lazy } from '../../core/base/cache.js';
import { quote } from '../../core/base/problem.js';
import type { Dataset } from '../../core/table/dataset.js';
import { plainText } from '../../core/table/plain-text.js';
import { valueOf } from '../../core/table/sql/expression.js';
import { orderBy, translatePlan, type Translation } from '../../core/table/sql/plan.js';
import {
  columnOf,
  datasetOf,
  findHead,
  select,
  type Cells,
  type Head,
  type Relation,
} from '../../core/table/sql/relation.js';
import { nodesIn, type Step } from '../../core/table/steps/plan.js';
import { shape, type PlanEnvironment } from '../../core/table/steps/shape.js';
import type { Column } from '../../core/table/table.js';
import type { Scope } from '../../core/tags/scope.js';
import type { Session } from './session.js';

const MAX_ROWS = 250_000;

/** The fields that are to be fetched beside those which steps make. Undefined stands for all. */
export type Needs = (relation: Relation) => string[] | undefined;

/** The same reply gives the same dataset, so that what has been made of it is kept. */
const datasets = new WeakMap<Cells, [key: string, Dataset]>();

export function datasetOfCells(
  cells: Cells,
  heads: Head[],
  zone: string | undefined,
  given: string[],
): Dataset {
  const key = JSON.stringify([heads, zone, given]);
  if (datasets.get(cells)?.[0] !== key) {
    const warnings = [...given];
    const columns = heads.map((head, at) => {
      const own = cells.map((row) => row[at]);
      if (head.value.isLong && own.some((cell) => Math.abs(+cell!) > 2 ** 53))
        warnings.push(
          `Column ${quote(head.name)} has integers too long to tell apart. Read it with toString in query.`,
        );
      // The server tells text apart byte by byte.
      const names = new Set(head.value.type === 'text' ? own : []);
      const twin = [...names].find(
        (name) => name && plainText(`${name}`) !== name && names.has(plainText(`${name}`)),
      );
      if (twin)
        warnings.push(
          `Column ${quote(head.name)} spells ${quote(twin)} in two ways, as with a no-break space. Mend it in query.`,
        );
      return columnOf(head, own, zone);
    });
    datasets.set(cells, [key, datasetOf(columns, cells.length, warnings)]);
  }
  return datasets.get(cells)![1];
}

/** A table after steps that the server can run. It is fetched only when a column's values are read. */
export class PlannedTable implements Dataset {
  readonly first = 0;
  /** Its true length is not known, but a plan goes on only with a table that has rows. */
  readonly length = 1;
  readonly names: string[];
  readonly warnings: string[];
  readonly relation: Relation;

  constructor(
    readonly session: Session,
    readonly translation: Translation,
    readonly environment: PlanEnvironment,
    readonly scope: Scope,
    readonly needs: Needs,
  ) {
    ({ relation: this.relation, warnings: this.warnings } = translation);
    this.names = this.relation.heads.flatMap(({ name, field }) => (field ? [] : name));
  }

  /** The columns that are fetched, with some `more`. */
  heads(more: string[] | undefined): Head[] {
    const { heads } = this.relation;
    const own = this.needs(this.relation);
    const named = [...(own ?? []), ...(more ?? [])].map((field) => findHead(heads, field));
    return heads.filter((head) => !head.isSpare || !more || !(own || head.field) || named.includes(head));
  }

  /** Throws when there are too many. `why` says what they are needed for. */
  rows(more: string[] | undefined, why?: string): Dataset {
    const { relation } = this;
    const heads = this.heads(more);
    const values = heads.length ? heads.map(({ value }) => valueOf(value)) : ['1'];
    const query = select(relation, values, 0, `${orderBy(relation)} LIMIT ${MAX_ROWS + 1}`);
    const cells = this.session.ask(this.scope, query);
    if (cells.length <= MAX_ROWS)
      return datasetOfCells(cells, heads, this.environment.timeZone, this.warnings);
    throw new Error(
      `${why ?? 'This needs its rows in the page'}, and there are more than ${MAX_ROWS.toLocaleString('en')}. Filter, bin or group them first, or use the query of <chart-source>.`,
    );
  }

  column(field: string, rows?: () => Dataset): Column | undefined {
    const head = findHead(this.relation.heads, field);
    const values = lazy(() => {
      const isFetched = this.heads([]).includes(head!);
      return (rows?.() ?? this.rows(isFetched ? [] : [field])).column(head!.field ?? head!.name)!.values;
    });
    return head && Object.defineProperty(columnOf(head, [], 'UTC'), 'values', { get: values });
  }

  row(index: number): unknown {
    return this.rows([]).row(index);
  }
}

/** Runs as much of a plan as SQL can on the server, and the rest in the page. Throws `WAITING` for an answer. */
export function runPlan(
  session: Session,
  steps: readonly Step[],
  given: PlanEnvironment,
  scope: Scope,
  needs: Needs,
): Dataset {
  // A later `now()` would be another query.
  const environment = {
    ...given,
    timeZone: given.timeZone,
    now: session.requests(scope).now,
    isCurrent: session.isCurrent,
  };
  const translation = translatePlan(session.table, steps, environment, (query) => session.ask(scope, query));
  const table = new PlannedTable(session, translation, environment, scope, needs);
  const { rest, obstacle } = translation;
  if (!rest.length) return table;
  const fields = nodesIn(rest).flatMap((node) => (node.type === 'field' ? node.name : []));
  const why = obstacle && `ClickHouse cannot be asked for ${obstacle}, so the page needs the rows`;
  const rows = table.rows(table.relation.isMerged ? fields : undefined, why);
  return shape(rows, rest, environment);
}
