import { cssColor } from './rgba.js';

// Each is the colour farthest from all before it, in CIELAB, for normal vision and three kinds of colour blindness.
const LIGHT =
  '#97cb70 #bebe97 #702f2f #632f70 #087d3c #be7d70 #707da4 #b19749 #6397f2 #8acbd8 #a4497d #707008 #8a0849 #ffb1be #cb4970 #6363be #8aa463 #b1a4d8 #7da48a #157db1';
const DARK =
  '#8a56b1 #49703c #a4cb70 #cba48a #08708a #b13c63 #d8d8a4 #15a463 #8ab1d8 #707db1 #ffa4b1 #b1a449 #ffcbd8 #70977d #975622 #a4498a #b15649 #6397a4 #08b1f2 #d8bee5';
const LISTS = [LIGHT, DARK].map((list) => list.split(' '));

/** The colour at an index among those that follow the first ten. */
export function furtherColor(index: number, dark: boolean): string {
  // Past the lists, steps of the golden angle keep neighbours apart.
  const level = (dark ? 130 : 90) + 30 * (index % 3);
  const [red, green, blue] = [0, 2.1, 4.2].map((phase) =>
    Math.round(level + 62 * Math.cos(2.39996 * index + phase)),
  );
  return LISTS[+dark][index] ?? cssColor([red, green, blue, 255]);
}
