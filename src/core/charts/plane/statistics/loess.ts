import { gather, lowerBound, tabulate } from '../../../base/numbers/arrays.js';
import type { Numbers } from '../../../base/numbers/numbers.js';
import { ascendingOrder } from '../../../base/numbers/order.js';
import { orthogonalTerms, sumOf, termsAt, type Fit } from './polynomial.js';

/** Beyond twice this many rows, close neighbours are pooled into about as many knots. */
const KNOTS = 500;
/** The exact degrees of freedom cost the cube of the knots. With more, the divisor is as good. */
const MAX_EXACT = 150;

interface Knot {
  x: number;
  y: number;
  count: number;
}

/** The mean of each run of sorted rows that share an x, or nearly so. */
function knotsOf(x: Numbers, y: Numbers): Knot[] {
  const { length } = x;
  const most = length > 2 * KNOTS ? length / KNOTS : 1;
  const widest = (x[length - 1] - x[0]) / KNOTS;
  const knots: Knot[] = [];
  for (let from = 0, to = 0; from < length; from = to) {
    let [across, sum] = [0, 0];
    do {
      across += x[to] - x[from];
      sum += y[to++];
    } while (x[to] === x[to - 1] || (to - from < most && x[to] - x[from] < widest));
    const count = to - from;
    knots.push({ x: x[from] + across / count, y: sum / count, count });
  }
  return knots;
}

/** Cleveland's local regression with tricube weights, as R's `loess` with `surface = "direct"`. */
export function fitLoess(x: Numbers, y: Numbers, degree: number, span: number): Fit {
  const order = ascendingOrder(x);
  if (order) [x, y] = [gather(x, order), gather(y, order)];
  const rows = x.length;
  const knots = knotsOf(x, y);
  const size = knots.length;
  const places = tabulate(size, (j) => knots[j].x);
  const near = Math.min(rows, Math.max(degree + 2, Math.floor(rows * span + 1e-5)));

  /** The weight of each knot's y in the curve at a place. */
  const weightsAt = (at: number): Float64Array => {
    // The nearest rows are a run of the sorted ones.
    let from = 0;
    for (let to = rows - near; from < to;) {
      const middle = (from + to) >>> 1;
      if (at - x[middle] > x[middle + near] - at) from = middle + 1;
      else to = middle;
    }
    const after = lowerBound(places, at);
    const nearest = Math.min(at - (places[after - 1] ?? -Infinity), (places[after] ?? Infinity) - at);
    // The farthest row has no weight, so among ties the window must reach a little past the nearest.
    const radius = Math.max(at - x[from], x[from + near - 1] - at, 1.001 * nearest, Number.MIN_VALUE);
    const [offsets, weights, result] = [0, 0, 0].map(() => new Float64Array(size));
    for (let j = 0; j < size; j++) {
      const offset = (places[j] - at) / radius;
      const rest = 1 - Math.abs(offset * offset * offset);
      if (rest > 0) [offsets[j], weights[j]] = [offset, knots[j].count * rest * rest * rest];
    }
    const terms = orthogonalTerms(offsets, degree, weights);
    termsAt(terms, 0).forEach((value, k) => {
      const { values, norm } = terms[k];
      for (let j = 0; j < size; j++) result[j] += (weights[j] * values[j] * value) / norm;
    });
    return result;
  };
  const valueOf = (weights: Numbers): number => sumOf(size, (j) => weights[j] * knots[j].y);
  const smoother = knots.map((knot) => weightsAt(knot.x));
  let [row, error] = [0, 0];
  knots.forEach(({ count }, j) => {
    const value = valueOf(smoother[j]);
    for (const end = row + count; row < end; row++) error += (y[row] - value) ** 2;
  });
  return {
    error,
    valueAt: (at) => valueOf(weightsAt(at)),
    leverageAt: (at) => weightsAt(at).reduce((sum, weight, j) => sum + weight ** 2 / knots[j].count, 0),
    freedom() {
      // With R the matrix that turns values into residuals, these are the traces of RRᵀ and of its square.
      const residual = smoother.map((weights, i) =>
        weights.map((weight, j) => (+(i === j) - weight) * Math.sqrt(knots[i].count / knots[j].count)),
      );
      const product = (i: number, k: number): number => sumOf(size, (j) => residual[i][j] * residual[k][j]);
      const first = rows - size + sumOf(size, (i) => product(i, i));
      if (size > MAX_EXACT || first < 1e-9) return [first, first];
      return [first, first ** 2 / (rows - size + sumOf(size, (i) => sumOf(size, (k) => product(i, k) ** 2)))];
    },
  };
}
