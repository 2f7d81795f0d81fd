<template>
  <!-- @vue-expect-error no such curve -->
  <chart-line-series curve="wiggly" />
</template>
