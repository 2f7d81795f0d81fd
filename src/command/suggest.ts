import { supplyReaders } from '../core/table/files/index.js';
import { signOf } from '../core/table/read/binary.js';
import { textOfSource } from '../core/table/read/decode.js';
import { parseTable } from '../core/table/index.js';
import { CHARTS, suggestChart, writeTags } from '../suggest/charts.js';
import { surveyColumns } from '../suggest/columns.js';
import { escapeText } from '../suggest/escape.js';

export interface Wishes {
  /** A key of `CHARTS`. */
  kind?: string;
  heading?: string;
  locale?: string;
  /** Where the tags find the file. Without it they hold the data. */
  src?: string;
  onWarning(message: string): void;
}

/** The tags of the chart that the playground would start with for a data file. */
export function tagsFor(bytes: Buffer, wishes: Wishes): string {
  const { kind, heading, locale = 'en-US', onWarning } = wishes;
  supplyReaders();
  // An attribute can hold a workbook only as a data URL.
  const src =
    wishes.src ?? (signOf(bytes) && `data:application/octet-stream;base64,${bytes.toString('base64')}`);
  const table = parseTable(bytes, { locale });
  if (!table.length) throw new Error(['The data has no rows.', ...table.warnings].join(' '));
  const columns = surveyColumns(table);
  const chart = CHARTS[kind ?? suggestChart(columns)];
  const warnings: string[] = [];
  const data = src ? { src } : { data: `${textOfSource(bytes, { locale }, warnings).trimEnd()}\n` };
  for (const warning of warnings) onWarning(warning);
  return writeTags(chart, chart.suggest(columns), columns, { host: { heading }, data });
}

export const pageAround = (
  tags: string,
  { heading = 'Chart', locale = 'en-US' }: Wishes,
  isDark = false,
): string =>
  `<!doctype html>
<html lang="${locale}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${isDark ? '<meta name="color-scheme" content="dark">\n' : ''}<title>${escapeText(heading)}</title>
${tags}
</html>
`;
