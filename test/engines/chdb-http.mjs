// node chdb-http.mjs PORT FOLDER: chdb has no HTTP of its own. Every user but `default` is read-only.
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { Session } from 'chdb';

const [port, folder] = process.argv.slice(2);
const session = new Session(folder);
let queue = Promise.resolve();
let database = 'default';

createServer({ keepAliveTimeout: 600_000 }, async (request, response) => {
  const sql = (await text(request)) || 'SELECT 1';
  const { searchParams } = new URL(request.url, 'http://127.0.0.1');
  response.setHeader('Access-Control-Allow-Origin', '*');
  queue = queue.then(async () => {
    try {
      if ((searchParams.get('user') ?? 'default') !== 'default' && !/^(SELECT|DESCRIBE) /.test(sql))
        throw new Error('Cannot execute query in readonly mode.');
      const wanted = searchParams.get('database') ?? 'default';
      if (wanted !== database) await session.queryAsync(`USE \`${wanted}\``);
      database = wanted;
      const format = /FORMAT (JSON\w*)$/.exec(sql)?.[1] ?? 'TSV';
      response.end((await session.queryAsync(sql, { format })).bytes());
    } catch (error) {
      response.writeHead(500).end(error.message);
    }
  });
}).listen(+port, '127.0.0.1');
