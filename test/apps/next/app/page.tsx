import Link from 'next/link';
import { Chart } from './chart';
import { Picked } from './picked';
import { SALES } from './sales';

// Drawn afresh for each request.
export const dynamic = 'force-dynamic';

export default function Page() {
  return (
    <main>
      <chart-pie style={{ display: 'block', height: 120 }}>
        <chart-pie-series values="1 2" categories="A, B" />
      </chart-pie>
      <Picked>
        <Chart markup={SALES} />
      </Picked>
      <Link href="/other">Other</Link>
    </main>
  );
}
