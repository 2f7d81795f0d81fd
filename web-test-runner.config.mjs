import { chromeLauncher, defaultReporter } from '@web/test-runner';
import { chromiumArgs, findChromium, findFirefox, freePort } from './scripts/browser.mjs';
import { bundle } from './scripts/bundle.mjs';
import { browserCommands } from './test/support/commands.mjs';
import { tileServer } from './test/support/tile-server.mjs';

/** Serves the kit as one module: hundreds of small ones would take longer to load than the tests to run. */
function kitPlugin() {
  let built;
  return {
    name: 'kit',
    async serve({ path }) {
      // The source map is a file of its own, which is fetched only when a test fails.
      if (path !== '/src/index.ts' && path !== '/src/index.js.map') return undefined;
      built ??= bundle({
        entryPoints: ['src/index.ts'],
        outfile: 'src/index.js',
        sourcemap: true,
        external: ['lit', 'lit/*', '@lit/*'],
      });
      const [map, code] = (await built).outputFiles;
      return path.endsWith('.map') ? { body: map.text, type: 'json' } : { body: code.text, type: 'js' };
    },
  };
}

/** A last line that scripts/test.mjs adds up. */
function totalsReporter() {
  const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);
  return {
    onTestRunFinished({ sessions }) {
      const tests = sessions
        .flatMap((session) => testsOf(session.testResults))
        .filter((test) => !test.skipped);
      const passed = tests.filter((test) => test.passed).length;
      const broken = sessions.filter((session) => session.errors.length).length;
      process.on('exit', () => console.log(`# pass ${passed}\n# fail ${tests.length - passed + broken}`));
    },
  };
}

const launchOptions =
  process.env.TEST_BROWSER === 'firefox'
    ? { browser: 'firefox', executablePath: findFirefox() }
    : { executablePath: findChromium(), args: chromiumArgs };

/** The runner goes to a blank page after each file, though the next file replaces the page at once. */
async function createPage({ context }) {
  const page = await context.newPage();
  const goto = page.goto.bind(page);
  return Object.assign(page, { goto: (url) => url === 'about:blank' || goto(url) });
}

export default {
  files: 'test/elements/**/*.test.js',
  hostname: '127.0.0.1',
  port: await freePort(),
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // Real input, focus and screenshots need the page in front.
  concurrency: 1,
  browsers: [chromeLauncher({ launchOptions, createPage })],
  plugins: [kitPlugin(), browserCommands(), tileServer()],
  reporters: [defaultReporter({ reportTestProgress: false }), totalsReporter()],
  testFramework: { config: { timeout: 60_000 } },
  browserStartTimeout: 180_000,
  testsStartTimeout: 180_000,
  testsFinishTimeout: 600_000,
  filterBrowserLogs: ({ args }) => !String(args[0]).includes('Lit is in dev mode'),
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en-US"><meta charset="utf-8"><link rel="icon" href="data:,">
    <body style="margin: 0; font-family: 'Liberation Sans', Arial, sans-serif">
    <script type="module" src="${framework}"></script></body></html>`,
};
