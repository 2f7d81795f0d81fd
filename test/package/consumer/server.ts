import { prerender, renderToPNG, renderToSVG, type ServerOptions } from 'tagchart/server';

const options: ServerOptions = { base: 'public', fetch, theme: 'dark' };
export const svg: string = await renderToSVG('<chart-pie></chart-pie>', options);
export const png = new Response(await renderToPNG({ tag: 'chart-pie' }, { ...options, scale: 2 }));
export const page: string = await prerender('<chart-pie></chart-pie>', { nonce: 'a' });
// @ts-expect-error -- fetch is a function
await renderToSVG('', { fetch: true });
