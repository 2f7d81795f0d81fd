import { startServer } from './server.mjs';

const { url } = await startServer(Number(process.env.PORT ?? 8000)).catch(() => startServer());
console.log(`The gallery and manual are at ${url}`);
