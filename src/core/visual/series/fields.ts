import { quote, quoteAll } from '../../base/problem.js';
import { DAY } from '../../base/time/zone.js';
import { asValue } from '../../table/as-value.js';
import type { Dataset } from '../../table/dataset.js';
import type { Column } from '../../table/table.js';
import { CHANNELS, type Channel, type Columns } from './channels.js';
import { kebab, readsY, type SeriesSpec } from './spec.js';

/** The column that an attribute names. Throws a message that lists the columns there are. */
export function requireColumn(dataset: Dataset, field: string, attribute: string, tag: string): Column {
  const column = dataset.column(field);
  if (column) return column;
  throw new Error(
    `<${tag} ${attribute}=${quote(field)}>: the data has no such column. Use one of ${quoteAll(dataset.names)}.`,
  );
}

/** The column of each channel that names one, or that `<chart-point>` tags fill. */
export function boundColumns(spec: SeriesSpec, dataset: Dataset, except?: Channel): Columns {
  const columns: Columns = {};
  for (const channel of CHANNELS) {
    const field = spec[channel];
    if (channel === except) continue;
    const column = field
      ? requireColumn(dataset, field, kebab(channel), spec.tag)
      : dataset.literal && dataset.column(channel === 'colorBy' ? 'color' : channel);
    if (column) columns[channel] = column;
  }
  return columns;
}

/** Warns when x is days that repeat, and a column that nothing else uses has the time of day. */
function checkClock(
  spec: SeriesSpec,
  dataset: Dataset,
  columns: Columns,
  warn: (message: string) => void,
): void {
  const { x } = columns;
  if (x?.type !== 'time' || spec.aggregate || x.field) return;
  const name = dataset.names.find((name) => name !== x.name && /time|zeit|hour|heure|hora/i.test(name));
  if (!name || Object.values(columns).some((column) => column?.name === name)) return;
  const days = x.values.subarray(0, 200);
  if (days.some((day) => day % DAY) || new Set(days).size === days.length) return;
  if (!/^\d\d?:\d\d/.test(`${dataset.column(name)!.values[0]}`)) return;
  const [date, time] = [x.name, name].map((own) => (/^[a-z]\w*$/i.test(own) ? own : `[${own}]`));
  warn(`Column ${quote(x.name)} repeats its dates. To add the time of day, write x="=${date} + ${time}".`);
}

/** The columns of each series that a tag asks for, before `by` splits them. Its values are read as numbers. */
export function resolveColumns(
  spec: SeriesSpec,
  dataset: Dataset,
  warn: (message: string) => void = () => {},
): Columns[] {
  const variants = chooseColumns(spec, dataset);
  const channels: Channel[] = /count|distinct/.test(spec.aggregate ?? '')
    ? ['size']
    : ['size', ...spec.kind.measures];
  for (const columns of variants)
    for (const channel of channels)
      if (columns[channel]) columns[channel] = asValue(dataset, columns[channel]);
  checkClock(spec, dataset, variants[0], warn);
  return variants;
}

/** x and y are filled in from `label` and `value`, or else from the data; x stays absent when it is the row's number. */
function chooseColumns(spec: SeriesSpec, dataset: Dataset): Columns[] {
  const { tag, kind, y } = spec;
  const listed =
    spec.ys ??
    (y?.includes(',') && !dataset.column(y) ? y.split(',').filter((name) => name.trim()) : undefined);
  const columns = boundColumns(spec, dataset, listed && 'y');
  const unused = (): Column[] => {
    const used = new Set(Object.values(columns).map((column) => column?.name));
    return dataset.names.filter((name) => !used.has(name)).map((name) => dataset.column(name)!);
  };
  if (columns.value || dataset.literal || (!columns.y && !listed)) columns.x ??= columns.label;

  if (!readsY(kind)) {
    for (const channel of kind.measures) {
      columns[channel] ??= requireColumn(dataset, channel.slice(1).toLowerCase(), kebab(channel), tag);
    }
    if (!dataset.literal)
      columns.x ??= unused().find(({ type, name }) => type !== 'number' || name === dataset.names[0]);
    return [columns];
  }
  if (listed) return listed.map((name) => ({ ...columns, y: requireColumn(dataset, name.trim(), 'y', tag) }));
  if (columns.y ?? columns.value) return [{ ...columns, y: columns.y ?? columns.value }];

  if (spec.aggregate === 'count') {
    const x = columns.x ?? unused()[0];
    return [{ ...columns, x, y: x }];
  }

  const free = unused();
  if (!columns.x && free.length > 1) columns.x = free.find(({ name }) => name === 'x') ?? free[0];
  const others = free.filter((column) => column.name !== columns.x?.name);
  let numeric = others.filter((column) => column.type === 'number');
  if (!numeric.length) numeric = others.filter((column) => asValue(dataset, column).type === 'number');
  if (numeric.length) return numeric.map((column) => ({ ...columns, y: column }));
  throw new Error(
    `<${tag}> found no column of numbers among ${quoteAll(dataset.names)}. Name one with y="…".`,
  );
}
