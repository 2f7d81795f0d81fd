/** The area under the normal curve beyond x ≥ 0, as a multiple of the curve's height there. */
function tailRatio(x: number, height: number): number {
  let sum = 0;
  if (x > 2.5) {
    // Laplace's continued fraction.
    for (let k = 60; k; k--) sum = k / (x + sum);
    return 1 / (x + sum);
  }
  for (let term = x, k = 3; Math.abs(term) > 1e-17; term *= (x * x) / k, k += 2) sum += term;
  return 0.5 / height - sum;
}

/** The value below which a share of the standard normal distribution lies. NaN outside 0…1. */
export function normalQuantile(share: number): number {
  const tail = Math.min(share, 1 - share);
  if (tail === 0.5) return 0;
  if (!(tail > 0)) return NaN;
  // Newton's method on the tail's logarithm, which bends one way only and so cannot lead it astray.
  let x = Math.sqrt(-2 * Math.log(2 * tail));
  for (let round = 0, step = 1; round < 20 && Math.abs(step) > 1e-8; round++) {
    const logHeight = -(x * x + Math.log(2 * Math.PI)) / 2;
    const ratio = tailRatio(x, Math.exp(logHeight));
    x += step = (logHeight + Math.log(ratio) - Math.log(tail)) * ratio;
  }
  return share < 0.5 ? -x : x;
}
