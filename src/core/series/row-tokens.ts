import type { Context } from '../context.js';
import { readPath } from '../data/fields.js';
import type { Column } from '../data/table.js';
import type { Tokens, TokenValue } from '../format/expression.js';
import type { Series } from './bind.js';
import type { Channel } from './spec.js';

const TOKEN_CHANNELS: Record<string, Channel> = {
  Z: 'z',
  BUBBLESIZE: 'size',
  LABEL: 'label',
  LEGENDLABEL: 'legendLabel',
  TOOLTIP: 'tooltip',
};

/** The tokens that come straight from the row at a source index, the same on every host. */
export function rowTokens(
  { name, dataset, columns }: Pick<Series, 'name' | 'dataset' | 'columns'>,
  index: number,
  context: Context,
): Tokens {
  const cell = (column: Column | undefined): TokenValue | undefined =>
    column && {
      value: column.values[index - dataset.first],
      time: column.type === 'time',
      zone: column.type === 'time' && column.zoned ? context.timeZone : 'UTC',
    };
  return (token, field = '') => {
    if (token === 'SERIESLABEL') return { value: name };
    if (token !== 'DATAITEM') return cell(columns[TOKEN_CHANNELS[token]]);
    const column = dataset.column(field);
    if (column) return cell(column);
    const value = readPath(dataset.row(index), field.split('.'));
    return value === undefined ? undefined : { value };
  };
}
