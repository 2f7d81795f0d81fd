<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import 'tagchart/chart-bar-series.js';
import 'tagchart/chart-cartesian.js';
import 'tagchart/chart-selection.js';

const rows = reactive([
  { month: 'Jan', sales: 3, costs: 2 },
  { month: 'Feb', sales: 5, costs: 4 },
]);
// Vue assigns a property only when it is another object, so changes in place need a copy.
const data = computed(() => [...rows]);
const showCosts = ref(false);
const horizontal = ref(false);
const picked = ref('');
</script>

<template>
  <chart-cartesian
    class="sales"
    :data="data"
    :horizontal="horizontal"
    @chart-select="picked = $event.detail.selection.map((hit) => hit.y).join()"
  >
    <chart-bar-series x="month" y="sales" color="red" label-format="F1" />
    <chart-bar-series v-if="showCosts" x="month" y="costs" color="blue" :stroke-width="0" />
    <chart-selection />
  </chart-cartesian>
  <button id="more" @click="rows.push({ month: 'Mar', sales: 8, costs: 6 })">Add March</button>
  <button id="costs" @click="showCosts = !showCosts">Costs</button>
  <button id="turn" @click="horizontal = !horizontal">Turn</button>
  <output>{{ picked }}</output>
</template>
