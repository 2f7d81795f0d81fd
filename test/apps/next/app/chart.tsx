import { prerender } from 'tagchart/server';

export async function Chart({ markup }: { markup: string }) {
  const __html = await prerender(markup, { base: 'public' });
  // The browser moves the picture into a shadow root, so React finds less than it sent.
  return <div suppressHydrationWarning dangerouslySetInnerHTML={{ __html }} />;
}
