const sum = (values) => values.reduce((total, value) => total + value, 0);
const unlessEmpty = (summary) => (values) => (values.length ? summary(values) : NaN);

/** Each aggregate as a textbook has it, over a list with no missing value. */
export const PLAIN_SUMMARIES = {
  sum: unlessEmpty(sum),
  mean: (values) => sum(values) / values.length,
  median(values) {
    const sorted = values.toSorted((a, b) => a - b);
    return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
  },
  min: unlessEmpty((values) => Math.min(...values)),
  max: unlessEmpty((values) => Math.max(...values)),
  stdev: unlessEmpty((values) => {
    const mean = sum(values) / values.length;
    return Math.sqrt(sum(values.map((value) => (value - mean) ** 2)) / (values.length - 1));
  }),
  count: (values) => values.length,
  distinct: (values) => new Set(values).size,
  first: unlessEmpty((values) => values[0]),
  last: unlessEmpty((values) => values.at(-1)),
};

/** A number without the noise that the order of a sum leaves. */
export const tidy = (number) => (Number.isInteger(number) ? number : +number.toFixed(7)) + 0;
