import { cached } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { tokenText } from '../../base/format/tokens.js';
import { enforceLimit } from '../../base/limits.js';
import { firstSeen } from '../../base/numbers/merge.js';
import { defineWords } from '../../base/words.js';
import type { Dataset } from '../../table/dataset.js';
import { encodeColumn } from '../../table/encode.js';
import { cellText, type Column } from '../../table/table.js';
import type { Facet } from '../../visual/figure.js';
import type { AxisToken } from '../../visual/scale/scale.js';
import { rowTokens } from '../../visual/series/row-tokens.js';

const say = defineWords({ blankFacet: '(blank)' });

const MAX_FACETS = 400;

/** One value of a facet's field. */
export interface Level {
  /** As hits give it. */
  name: string;
  /** As a title shows it. */
  text: string;
  token: AxisToken;
}

export interface Panel {
  /** One for each field: that of its row first. */
  levels: Level[];
  facet: Facet;
  title: string;
}

/** A table's column for each of the facet's fields, where it has one. */
export type Keys = (Column | undefined)[];

/** The values in some columns: numbers and dates ascending, text as it comes, and a blank last. */
function levelsOf(sources: [Dataset, Column][], context: Context): Level[] {
  const found = new Map<string, Level>();
  let hasBlank = false;
  for (const [dataset, column] of sources) {
    const { codes } = encodeColumn(column);
    enforceLimit(firstSeen(codes).length, MAX_FACETS, `facets from "${column.name}"`);
    const seen = new Set<number>();
    for (let row = 0; row < codes.length; row++) {
      const code = codes[row];
      if (code !== code) hasBlank = true;
      else if (code !== codes[row - 1] && !seen.has(code)) {
        seen.add(code);
        const name = cellText(column, row);
        const tokens = rowTokens({ name, dataset, columns: { label: column } }, dataset.first + row, context);
        const token = tokens('LABEL') as AxisToken;
        // A number here is a name, such as a year, and takes no separators.
        const text = column.type === 'time' ? tokenText(token, context) : name;
        cached(found, name, () => ({ name, text, token: { ...token, text } }));
      }
    }
  }
  const levels = [...found.values()];
  if (sources.every(([, { type }]) => type !== 'text'))
    levels.sort((a, b) => +a.token.value! - +b.token.value!);
  if (hasBlank) levels.push({ name: '', text: say('blankFacet', context.locale), token: { value: '' } });
  return levels;
}

/** The panels that some tables call for. With two fields there is one for each pair of values. */
export class Panels {
  /** By field. */
  readonly levels: Level[][];
  readonly headers: string[];
  /** Row by row. */
  readonly all: Panel[];

  /** `order` has, for each field, the names that go first. */
  constructor(tables: [Dataset, Keys][], order: string[][] | undefined, context: Context) {
    const sources = tables[0][1].map((_, at) =>
      tables.flatMap(([dataset, keys]): [Dataset, Column][] => (keys[at] ? [[dataset, keys[at]]] : [])),
    );
    this.headers = sources.map(([[, { name }]]) => name);
    this.levels = sources.map((own, at) => {
      const ranks = new Map(order?.[at]?.map((name, rank) => [name, rank]));
      const rankOf = ({ name }: Level): number => ranks.get(name) ?? ranks.size;
      return levelsOf(own, context).sort((a, b) => rankOf(a) - rankOf(b));
    });
    const [first, second] = this.levels;
    enforceLimit(first.length * (second?.length ?? 1), MAX_FACETS, 'facets');
    this.all = first
      .flatMap((level) => second?.map((other) => [level, other]) ?? [[level]])
      .map((levels) => ({
        levels,
        facet: second ? [levels[0].name, levels[1].name] : levels[0].name,
        title: levels.map(({ text }) => text).join(' · '),
      }));
  }

  /**
   * Deals out `count` rows, of which `rowAt` gives the places in the columns. Gives each panel the numbers of
   * its own. Rows that lack one of the fields are dealt to all its values.
   */
  deal(keys: Keys, count: number, rowAt: (position: number) => number): number[][] {
    const { levels, all } = this;
    const width = levels[1]?.length ?? 1;
    const piles = all.map((): number[] => []);
    const [first, second] = levels.map((own, at) => {
      if (!keys[at]) return undefined;
      const { codes, names } = encodeColumn(keys[at]);
      const places = new Map(own.map(({ name }, place) => [name, place]));
      // The first is for a missing cell.
      const placeOf = ['', ...names].map((name) => places.get(name) ?? NaN);
      return (row: number): number => placeOf[codes[row] + 1 || 0];
    });
    for (let position = 0; position < count; position++) {
      const row = rowAt(position);
      piles[(first?.(row) ?? 0) * width + (second?.(row) ?? 0)]?.push(position);
    }
    return piles.map((_, at) => piles[(first ? at - (at % width) : 0) + (second ? at % width : 0)]);
  }
}
