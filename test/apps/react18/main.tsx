import { StrictMode, useEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import 'tagchart';
import type { ChartCartesian } from 'tagchart';

function App() {
  const [rows, setRows] = useState([
    { month: 'Jan', sales: 3, costs: 2 },
    { month: 'Feb', sales: 5, costs: 4 },
  ]);
  const [showCosts, setShowCosts] = useState(false);
  const [horizontal, setHorizontal] = useState(false);
  const [picked, setPicked] = useState('');
  const chart = useRef<ChartCartesian>(null);
  useEffect(() => {
    chart.current!.data = rows;
  }, [rows]);
  useEffect(() => {
    const listening = new AbortController();
    chart.current!.addEventListener(
      'chart-select',
      (event) => setPicked(event.detail.selection.map((hit) => hit.y).join()),
      { signal: listening.signal },
    );
    return () => listening.abort();
  }, []);
  return (
    <>
      <chart-cartesian ref={chart} class="sales" horizontal={horizontal}>
        <chart-bar-series x="month" y="sales" color="red" label-format="F1" />
        {showCosts && <chart-bar-series x="month" y="costs" color="blue" stroke-width={0} />}
        <chart-selection />
      </chart-cartesian>
      <button id="more" onClick={() => setRows([...rows, { month: 'Mar', sales: 8, costs: 6 }])}>
        Add March
      </button>
      <button id="costs" onClick={() => setShowCosts(!showCosts)}>
        Costs
      </button>
      <button id="turn" onClick={() => setHorizontal(!horizontal)}>
        Turn
      </button>
      <output>{picked}</output>
    </>
  );
}

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

export const mistakes = [
  // @ts-expect-error -- no such curve
  <chart-line-series curve="wiggly" />,
  // @ts-expect-error -- React 18 would write "[object Object]"
  <chart-cartesian data={[{ y: 1 }]} />,
  // @ts-expect-error -- React 18 would write the attribute "strokewidth"
  <chart-line-series strokeWidth={2} />,
];
