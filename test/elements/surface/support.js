import { mount } from '../../support/page.js';

export const TOP = '<chart-camera azimuth="0" elevation="90" projection="orthographic"></chart-camera>';

export const matrix = (rows, columns, heightAt) =>
  Array.from({ length: rows }, (_, y) => Array.from({ length: columns }, (_, x) => heightAt(x, y)));

export const series = (attributes = '', inner = '') =>
  `<chart-surface-series lighting="none" ${attributes}>${inner}</chart-surface-series>`;

export const chart = (inner, data, options) =>
  mount(`<chart-surface height="360">${inner}</chart-surface>`, { data, ...options });

/** Calls `hear(target, args)` at each call of a method, until the returned function is called. */
export function spy(prototype, name, hear) {
  const original = prototype[name];
  prototype[name] = function (...args) {
    hear(this, args);
    return original.apply(this, args);
  };
  return () => (prototype[name] = original);
}
