import { renderToPNG } from 'tagchart/server';
import { SALES } from '../sales';

export async function GET() {
  const png = await renderToPNG(SALES, { base: 'public' });
  return new Response(png, { headers: { 'content-type': 'image/png' } });
}
