export const peer = (path) => `/bench/node_modules/${path}`;

/** Adds tags to a box, and gives the outermost. */
export function addTags(box, markup) {
  box.insertAdjacentHTML('beforeend', markup);
  return box.lastElementChild;
}

/** Numbers from 0 up to 1, the same for the same seed. */
export function seededRandom(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Half of 0…size, slid from the start to the end as progress goes from 0 to 1. */
export const halfRange = (size, progress) => [(progress * (size - 1)) / 2, ((progress + 1) * (size - 1)) / 2];
