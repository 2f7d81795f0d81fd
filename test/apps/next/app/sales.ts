export const SALES = `
  <chart-cartesian src="/sales.csv" heading="Sales" height="300">
    <chart-bar-series x="month" y="sales" color="red"></chart-bar-series>
    <chart-selection></chart-selection>
  </chart-cartesian>`;
