import { createServer } from 'node:http';

const SIDE = 64;

/** A BMP of one colour, which tells the tile: red 10 × z, green 16 × x and blue 16 × y, wrapping round. */
function tileImage(z, x, y) {
  const header = Buffer.alloc(26);
  const pixels = Buffer.alloc(3 * SIDE * SIDE, Buffer.from([16 * y, 16 * x, 10 * z]));
  header.write('BM');
  header.writeUInt32LE(header.length + pixels.length, 2);
  header.writeUInt32LE(header.length, 10);
  header.writeUInt32LE(12, 14);
  [SIDE, SIDE, 1, 24].forEach((value, at) => header.writeUInt16LE(value, 18 + 2 * at));
  return Buffer.concat([header, pixels]);
}

/**
 * A plugin for the test runner that serves `/<name>/<z>/<x>/<y>` on loopback. Tiles whose name starts with
 * "fail" are missing, with "flaky" missing the first time, and with "members" only for those who send a cookie.
 * The `tile-server` command gives its URL and the requests so far; with `{ hold: true }`
 * replies wait until the command is sent again with `{ hold: false }`.
 */
export function tileServer() {
  const requests = [];
  const asked = new Set();
  let held;
  const server = createServer((request, response) => {
    const [, name, ...numbers] = request.url.split('/');
    const [z, x, y] = numbers.map(Number);
    const reply = () => {
      const isFirst = !asked.has(request.url);
      asked.add(request.url);
      if (name.startsWith('fail') || (name.startsWith('flaky') && isFirst))
        return response.writeHead(404).end();
      const headers = { 'content-type': 'image/bmp', 'access-control-allow-origin': '*' };
      if (name.startsWith('members')) {
        if (!request.headers.cookie) return response.writeHead(403).end();
        headers['access-control-allow-origin'] = request.headers.origin ?? '*';
        headers['access-control-allow-credentials'] = 'true';
      }
      response.writeHead(200, { ...headers, 'cache-control': 'no-store' }).end(tileImage(z, x, y));
    };
    requests.push({ name, z, x, y, referrer: request.headers.referer ?? null });
    if (held) held.push(reply);
    else reply();
  });
  return {
    name: 'tile-server',
    serverStart: () => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)),
    serverStop() {
      server.close();
      server.closeAllConnections();
    },
    executeCommand({ command, payload }) {
      if (command !== 'tile-server') return undefined;
      if (payload?.hold !== undefined) {
        held?.forEach((reply) => reply());
        held = payload.hold ? [] : undefined;
      }
      return { url: `http://127.0.0.1:${server.address().port}`, requests };
    },
  };
}
