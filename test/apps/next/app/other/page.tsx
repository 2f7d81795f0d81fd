import { Chart } from '../chart';
import { SALES } from '../sales';

export default function Page() {
  return (
    <section id="other">
      <Chart markup={SALES.replace('red', 'blue')} />
    </section>
  );
}
