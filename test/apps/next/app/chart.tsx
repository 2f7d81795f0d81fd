import { prerender } from 'tagchart/server';
import { Tags } from './tags';

export async function Chart({ markup }: { markup: string }) {
  return <Tags markup={markup} pictured={await prerender(markup, { base: 'public' })} />;
}
