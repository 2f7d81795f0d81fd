// WebKitGTK on a virtual display, driven over WebDriver.
import { spawn } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';
import { findProgram, freePort } from '../../scripts/browser.mjs';

/** Tries until `check` gives something. */
export async function until(check, what) {
  for (const end = Date.now() + 90_000; Date.now() < end; await pause(100)) {
    const result = await check();
    if (result) return result;
  }
  throw new Error(`Never came true: ${what}`);
}

export async function launchWebKit() {
  // WebKit only recommends the graphics drivers that it draws with.
  const debian = { packages: 'webkit2gtk-driver xvfb fonts-liberation', recommends: true };
  const driverPath = findProgram({ variable: 'WEBKIT_DRIVER_PATH', names: ['WebKitWebDriver'], ...debian });
  const xvfbPath = findProgram({ variable: 'XVFB_PATH', names: ['Xvfb'], ...debian });

  // Each leads a process group, so that the browser ends with its driver.
  const started = [];
  const start = (path, args, options) =>
    started[started.push(spawn(path, args, { detached: true, ...options })) - 1];
  const stop = () => {
    for (const child of started.splice(0))
      if (child.exitCode === null && !child.signalCode) process.kill(-child.pid);
  };
  process.on('exit', stop);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

  const port = await freePort();
  async function send(method, path, body) {
    const request = { method, body: body && JSON.stringify(body), signal: AbortSignal.timeout(180_000) };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, request);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error}. ${value.message}`);
    return value;
  }

  let session;
  try {
    const xvfb = start(xvfbPath, ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24'], {
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    const display = await until(() => xvfb.stdout.read(), 'Xvfb starts');
    const env = { ...process.env, DISPLAY: `:${parseInt(display)}`, GDK_BACKEND: 'x11', NO_AT_BRIDGE: '1' };
    start(driverPath, [`--port=${port}`], { env, stdio: 'ignore' });
    await until(() => send('GET', '/status').catch(() => {}), 'WebKitWebDriver starts');
    const { sessionId } = await send('POST', '/session', {
      capabilities: { alwaysMatch: { timeouts: { script: 120_000 } } },
    });
    session = `/session/${sessionId}`;
  } catch (error) {
    stop();
    throw error;
  }

  const command = (path, body) => send('POST', session + path, body);
  return {
    goto: (url) => command('/url', { url }),
    /** Calls a function in the page, with JSON arguments. */
    evaluate: (work, ...args) =>
      command('/execute/sync', { script: `return (${work})(...arguments);`, args }),
    /** Calls a function in the page, with the element that a selector finds. */
    withElement: (selector, work) =>
      command('/execute/sync', {
        script: `return (${work})(document.querySelector(arguments[0]));`,
        args: [selector],
      }),
    moveMouse: ({ x, y }) =>
      command('/actions', {
        actions: [{ type: 'pointer', id: 'mouse', actions: [{ type: 'pointerMove', x, y }] }],
      }),
    screenshot: () => send('GET', `${session}/screenshot`),
    close: () => send('DELETE', session).finally(stop),
  };
}
