'use client';
import { useMemo, useState, useSyncExternalStore } from 'react';
import 'tagchart';

const never = () => () => {};

/** Only a page from the server can show a picture. After a navigation, the plain tags draw themselves. */
export function Tags({ markup, pictured }: { markup: string; pictured: string }) {
  const isFromServer = useSyncExternalStore(
    never,
    () => false,
    () => true,
  );
  const [served] = useState(isFromServer && pictured);
  const html = useMemo(
    () => ({ __html: served === pictured ? pictured : markup }),
    [served, pictured, markup],
  );
  // The browser moves the picture into a shadow root, so React finds less than it sent.
  return <div suppressHydrationWarning dangerouslySetInnerHTML={html} />;
}
