import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import 'tagchart';

function App() {
  const [rows, setRows] = useState([
    { month: 'Jan', sales: 3, costs: 2 },
    { month: 'Feb', sales: 5, costs: 4 },
  ]);
  const [showCosts, setShowCosts] = useState(false);
  const [horizontal, setHorizontal] = useState(false);
  const [picked, setPicked] = useState('');
  return (
    <>
      <chart-cartesian
        className="sales"
        data={rows}
        horizontal={horizontal}
        onchart-select={(event) => setPicked(event.detail.selection.map((hit) => hit.y).join())}
      >
        <chart-bar-series x="month" y="sales" color="red" labelFormat="F1" />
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
  // @ts-expect-error -- no such property
  <chart-line-series colour="red" />,
];
