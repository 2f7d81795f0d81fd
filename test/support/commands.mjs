/** Lets tests drive the real browser they run in. The other end is `browser` in ./page.js. */
export function browserCommands() {
  const devtools = new WeakMap();
  // A PNG that is packed less tightly. Firefox has no such option.
  const quickly = process.env.TEST_BROWSER === 'firefox' ? {} : { optimizeForSpeed: true };
  const commands = {
    screenshot: (page, clip) =>
      page.screenshot({ clip, encoding: 'base64', captureBeyondViewport: false, ...quickly }),
    /** Calls a method of Puppeteer's page, such as `mouse.move`. */
    async page(page, { path, args }) {
      const [name, method] = path.split('.');
      await (method ? page[name][method](...args) : page[name](...args));
    },
    async devtools(page, { method, parameters }) {
      if (!devtools.has(page)) devtools.set(page, await page.createCDPSession());
      return devtools.get(page).send(method, parameters);
    },
  };
  return {
    name: 'browser-commands',
    async executeCommand({ command, payload, session }) {
      if (!Object.hasOwn(commands, command)) return undefined;
      return (await commands[command](session.browser.getPage(session.id), payload)) ?? true;
    },
  };
}
