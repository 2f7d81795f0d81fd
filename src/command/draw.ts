import { readFile, realpath, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, extname, relative, resolve } from 'node:path';
import { quote } from '../core/base/problem.js';
import { keyword, localeName, number } from '../core/tags/parsers.js';
import { isInside } from '../server/files.js';
import { prerender, renderToPNG, renderToSVG, type PngOptions } from '../server/index.js';
import { CHARTS } from '../suggest/charts.js';
import { readArguments, UsageError, valueOf } from './arguments.js';
import { markupIn, readInput, reasonOf } from './input.js';
import { pageAround, tagsFor } from './suggest.js';

const HELP = `Usage: tagchart [file] [options]

Draws the chart in a file of tags, or picks a chart for a data file.
With no file, or with -, it reads standard input.

  tagchart chart.html -o chart.png
  tagchart page.html -o out.html     each chart's picture inside its tag
  tagchart data.csv -o chart.svg
  tagchart rollup --help             SQL for the rollups of a ClickHouse table

Options:
  -o, --output FILE  A .svg, .png or .html file (default: standard output)
  --format FORMAT    svg, png or html (default: as the output's name, or svg)
  --width PX         Default: 600
  --height PX        Default: as the chart's tag
  --dark             Light text on a dark ground
  --locale TAG       Such as de-DE, where the markup names no language
  --id ID            The chart to draw, in a file with several
  --base FOLDER      The only folder that src may read (default: the file's)
  --fetch            Allows requests for http and https URLs
  --scale N          A PNG's pixels for each px (default: 1)
  --font FILE        A font for a PNG, in place of the machine's; may repeat
  --heading TEXT     For a data file: the chart's title
  --kind KIND        For a data file: the chart to draw, one of the kinds below
  -h, --help
  -v, --version

${`Kinds: ${Object.keys(CHARTS).join(', ')}`.replace(/(.{60,78}) /g, '$1\n')}

Exits with 0 when it has drawn, 1 for a fault in the chart or a file,
and 2 for a wrong argument. Warnings go to standard error.`;

const FLAGS = {
  output: { type: 'string', short: 'o' },
  format: { type: 'string' },
  width: { type: 'string' },
  height: { type: 'string' },
  dark: { type: 'boolean' },
  locale: { type: 'string' },
  id: { type: 'string' },
  base: { type: 'string' },
  fetch: { type: 'boolean' },
  scale: { type: 'string' },
  font: { type: 'string', multiple: true },
  heading: { type: 'string' },
  kind: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const RENDERERS = { svg: renderToSVG, png: renderToPNG, html: prerender };
type Format = keyof typeof RENDERERS;
const FORMATS = Object.keys(RENDERERS) as Format[];

/** A message of the library, naming the command's flags in place of its options. */
export const inTermsOfFlags = (message: string): string =>
  message
    .replaceAll('the fetch option', '--fetch')
    .replaceAll('give fontFiles', 'give --font')
    .replaceAll('by its id.', 'with --id.')
    .replace(/(?<=outside |such file in )base(?=[,.])/g, '--base');

function formatOf(output?: string): Format {
  const ending = output ? extname(output).slice(1).toLowerCase() : 'svg';
  const format = FORMATS.find((each) => each === (ending === 'htm' ? 'html' : ending));
  if (format) return format;
  throw new UsageError(`The output ${quote(output)} must end in .svg, .png or .html, or have a --format.`);
}

/** A relative `src` starts from the file's own folder, where that lies in `base`. */
function placeOf(file?: string, base = file ? dirname(file) : '.'): Pick<PngOptions, 'base' | 'page'> {
  return { base, page: file && isInside(resolve(base), resolve(file)) ? relative(base, file) : undefined };
}

async function versionOfPackage(): Promise<string> {
  return JSON.parse(await readFile(new URL('../../package.json', import.meta.url), 'utf8')).version;
}

/** `tagchart [file] [options]` */
export async function drawCommand(args: string[]): Promise<void> {
  const { values: flags, positionals } = readArguments(args, FLAGS);
  if (flags.help) return console.log(HELP);
  if (flags.version) return console.log(await versionOfPackage());
  if (positionals.length > 1) throw new UsageError('Give one file to read. The output goes after -o.');
  if (!positionals.length && process.stdin.isTTY) throw new UsageError('Give a file of tags or of data.');
  const [file, output] = [positionals[0], flags.output].map((path) => (path === '-' ? undefined : path));
  const format = valueOf('format', flags.format, keyword(FORMATS)) ?? formatOf(output);
  if (format === 'png' && !output && process.stdout.isTTY) throw new UsageError('A PNG needs -o, or a pipe.');
  const kind = valueOf('kind', flags.kind, keyword(Object.keys(CHARTS)));
  const options = {
    ...placeOf(file, flags.base),
    width: valueOf('width', flags.width, number(1, 16_000)),
    height: valueOf('height', flags.height, number(1, 16_000)),
    scale: valueOf('scale', flags.scale, number(0.1, 10)),
    locale: valueOf('locale', flags.locale, localeName),
    theme: flags.dark ? 'dark' : 'light',
    id: flags.id,
    fontFiles: flags.font,
    fetch: flags.fetch ? fetch : undefined,
    onWarning: (message) => console.error(`tagchart: warning: ${inTermsOfFlags(message)}`),
  } satisfies PngOptions;

  const bytes = await readInput(file);
  let markup = markupIn(bytes, file);
  if (markup === undefined) {
    // A page must hold its data, to work wherever it is put. So must a picture of a pipe.
    const path = file && format !== 'html' && (await stat(file)).isFile() ? await realpath(file) : undefined;
    const wishes = {
      ...options,
      kind,
      heading: flags.heading,
      src: path && encodeURIComponent(basename(path)),
    };
    const tags = tagsFor(bytes, wishes);
    markup = format === 'html' ? pageAround(tags, wishes, flags.dark) : tags;
    Object.assign(options, placeOf(path));
  } else if (kind || flags.heading) throw new UsageError('--kind and --heading are for a data file.');

  const result = await RENDERERS[format](markup, options);
  if (!output) return void process.stdout.write(result);
  await writeFile(output, result).catch((cause) => {
    throw new Error(`${output} could not be written: ${reasonOf(cause)}`, { cause });
  });
}
