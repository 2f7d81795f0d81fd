import { readFileSync } from 'node:fs';

/** A file that another program wrote: see the scripts in its folder. */
export const fixture = (name) => readFileSync(new URL(`fixtures/binary/${name}`, import.meta.url));

/** Each column's cells by its name. A time is ISO text, which ends in Z if it is an instant; a gap is null. */
export function cellsOf({ columns }) {
  const shown = ({ type, zoned }, value) => {
    if (type === 'text') return value;
    if (isNaN(value)) return null;
    return type === 'time'
      ? new Date(value).toJSON().replace(/(T00:00:00)?(\.000)?Z/, zoned ? '$1Z' : '')
      : value;
  };
  return Object.fromEntries(
    columns.map((own) => [own.name, Array.from(own.values, (value) => shown(own, value))]),
  );
}
