import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

const isRoot = process.getuid?.() === 0;

/** A program's path: from an environment variable, PATH or its usual places; else Debian's, installed as root. */
export function findProgram({ variable, names, places = [], packages, recommends = false }) {
  const chosen = process.env[variable];
  if (chosen && !existsSync(chosen)) throw new Error(`${variable} is ${chosen}, which does not exist.`);
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));
  const find = () => chosen ?? [...onPath, ...places].find(existsSync);
  if (!find() && isRoot && existsSync('/etc/debian_version')) {
    console.log(`Installing ${packages}`);
    const extras = recommends ? '--install-recommends' : '--no-install-recommends';
    execSync(`apt-get update -qq && apt-get install -y -qq ${extras} ${packages}`, {
      stdio: ['ignore', 'ignore', 'inherit'],
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    });
  }
  const found = find();
  if (found) return found;
  throw new Error(
    `Found no ${names[0]}. Install it (on Debian: apt-get install ${packages}), or set ${variable} to its path.`,
  );
}

export const findChromium = () =>
  findProgram({
    variable: 'CHROME_PATH',
    names: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
    places: [
      '/usr/bin/chromium',
      '/snap/bin/chromium',
      '/opt/google/chrome/chrome',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    ],
    packages: 'chromium fonts-liberation',
  });

export const findFirefox = () =>
  findProgram({
    variable: 'FIREFOX_PATH',
    names: ['firefox', 'firefox-esr'],
    places: [
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
    ],
    packages: 'firefox-esr fonts-liberation',
  });

export const chromiumArgs = [
  // For WebGL only: plain "swiftshader" emulates a GPU for all drawing, which is several times slower.
  '--use-angle=swiftshader-webgl',
  '--enable-unsafe-swiftshader',
  // With an earlier test page kept in that cache, touches reach the next one only as clicks.
  '--disable-back-forward-cache',
  // Each new window would load the address bar's own pages, which takes a core for a second or two.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--js-flags=--expose-gc',
  // Chromium does not start as root with its sandbox on.
  ...(isRoot ? ['--no-sandbox'] : []),
];

export const launchChromium = (args = []) =>
  puppeteer.launch({
    executablePath: findChromium(),
    args: [...chromiumArgs, ...args],
    protocolTimeout: 600_000,
  });

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
