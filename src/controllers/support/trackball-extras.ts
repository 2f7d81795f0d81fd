// What only a trackball with `axis-labels`, or on a polar chart, needs.
export { labelAxes } from './axis-labels.js';
export { readAngle } from './values-at-angle.js';
