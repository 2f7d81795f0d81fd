<script lang="ts">
  import 'tagchart/chart-cartesian.js';
  import 'tagchart/chart-bar-series.js';
  import 'tagchart/chart-selection.js';

  const rows = $state([
    { month: 'Jan', sales: 3, costs: 2 },
    { month: 'Feb', sales: 5, costs: 4 },
  ]);
  let showCosts = $state(false);
  let horizontal = $state(false);
  let picked = $state('');
</script>

<chart-cartesian
  class="sales"
  data={$state.snapshot(rows)}
  {horizontal}
  onchart-select={(event) => (picked = event.detail.selection.map((hit) => hit.y).join())}
>
  <chart-bar-series x="month" y="sales" color="red" label-format="F1"></chart-bar-series>
  {#if showCosts}
    <chart-bar-series x="month" y="costs" color="blue" stroke-width={0}></chart-bar-series>
  {/if}
  <chart-selection></chart-selection>
</chart-cartesian>
<button id="more" onclick={() => rows.push({ month: 'Mar', sales: 8, costs: 6 })}>Add March</button>
<button id="costs" onclick={() => (showCosts = !showCosts)}>Costs</button>
<button id="turn" onclick={() => (horizontal = !horizontal)}>Turn</button>
<output>{picked}</output>
