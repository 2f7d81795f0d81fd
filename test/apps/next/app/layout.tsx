import type { ReactNode } from 'react';
import { Kit } from './kit';

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <Kit />
        {children}
      </body>
    </html>
  );
}
