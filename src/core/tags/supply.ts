import { labelCode } from '../charts/plane/label-code.js';
import * as labels from '../charts/plane/point-labels.js';

/** Hands over the code that a page would fetch on demand, for an entry that holds everything. */
export function supplyCoreCode(): void {
  labelCode.code = labels;
}
