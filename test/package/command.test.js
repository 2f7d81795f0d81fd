import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { chart, countIn, CSV, folderWith, sizeOfPng, textsIn, valuesIn } from '../server/support.js';
import { root, run, serve } from './support.js';

const COMMAND = join(root, 'dist/command/tagchart.js');
const cwd = folderWith({
  'site/chart.html': chart('src="a.csv"'),
  'site/a.csv': CSV,
  '100% #1.csv': CSV,
  'empty.csv': '',
});
const tagchart = (args, input = '') =>
  spawnSync(process.execPath, [COMMAND, ...args], { cwd, input, encoding: 'utf8' });
const written = (name) => readFileSync(join(cwd, name));

function output(args, input) {
  const { status, stdout, stderr } = tagchart(args, input);
  assert.deepEqual([status, stderr], [0, '']);
  return stdout;
}

describe('the tagchart command', () => {
  it('has help that fits a terminal', () => {
    const help = output(['--help']);
    assert.match(help, /^Usage: tagchart.*--dark.*doughnut/s);
    assert.doesNotMatch(help, /.{81}/);
  });

  it('writes what the output’s name asks for', () => {
    output(['site/chart.html', '-o', 'a.png', '--width', '300', '--height=200', '--dark']);
    assert.deepEqual(sizeOfPng(written('a.png')), [300, 200]);
    assert.ok(countIn(written('a.png'), [18, 18, 18]) > 20_000);
    output(['site/chart.html', '-o', 'a.html']);
    assert.match(
      `${written('a.html')}`,
      /^<chart-cartesian src="a.csv" data-prerendered><template .*>22.0</s,
    );
  });

  it('reads tags or data from standard input', () => {
    assert.deepEqual(valuesIn(output([], chart('src="site/a.csv"'))), ['11.0', '22.0']);
    assert.ok(textsIn(output(['-', '--heading', 'A & B'], CSV)).includes('A &#38; B'));
  });

  it('picks a chart for a data file', () => {
    assert.ok(textsIn(output(['100% #1.csv'])).includes('Two'));
    const stocks = join(root, 'node_modules/vega-datasets/data/stocks.csv');
    assert.match(
      output([stocks, '--format', 'html']),
      /<svg .*>AAPL<.*<chart-line-series x="date" y="price" by="symbol">/s,
    );
    assert.match(
      output(['site/a.csv', '--kind', 'pie', '--format', 'html']),
      /<chart-pie-series label="name"/,
    );
  });

  it('reads outside the file’s folder, or a URL, only when allowed', async (test) => {
    const markup = chart('src="../a.csv"');
    const other = folderWith({ 'a.csv': CSV, 'in/chart.html': markup });
    assert.match(tagchart([join(other, 'in/chart.html')]).stderr, /outside --base/);
    assert.deepEqual(valuesIn(output([join(other, 'in/chart.html'), '--base', other])), ['11.0', '22.0']);

    const server = await serve(other);
    test.after(server.close);
    const remote = folderWith({ 'chart.html': chart(`src="${server.url}/a.csv"`) });
    await assert.rejects(run(remote, process.execPath, COMMAND, 'chart.html'), /without --fetch/);
    assert.deepEqual(valuesIn(await run(remote, process.execPath, COMMAND, 'chart.html', '--fetch')), [
      '11.0',
      '22.0',
    ]);
  });

  it('exits with 1 for a fault and 2 for a wrong argument, says why, and writes nothing', () => {
    const cases = [
      [1, ['-'], /"m"/, chart('src="site/a.csv"').replace('y="n"', 'y="m"')],
      [1, ['none.html'], /none.html could not be read: there is no such file/],
      [1, ['empty.csv'], /empty.csv is empty/],
      [1, ['site/a.csv', '-o', 'none/a.svg'], /none\/a.svg could not be written/],
      [2, ['site/a.csv', '--wide'], /--wide/],
      [2, ['site/a.csv', '--width', 'big'], /--width is "big"/],
      [2, ['site/a.csv', '-o', 'a.gif'], /must end in .svg, .png or .html/],
    ];
    for (const [code, args, message, input] of cases) {
      const { status, stdout, stderr } = tagchart(['-o', 'no.svg', ...args], input);
      assert.deepEqual([status, stdout, existsSync(join(cwd, 'no.svg'))], [code, '', false], stderr);
      assert.match(stderr, message);
      assert.doesNotMatch(stderr, /\n +at /);
    }
  });
});
