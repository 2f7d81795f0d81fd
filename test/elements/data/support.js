import { mount } from '../../support/page.js';

export const LINE = '<chart-line-series></chart-line-series>';

/** A chart of one line tag, with other children before it. */
export const chart = (children = '', attributes = '', options = {}) =>
  mount(`<chart-cartesian ${attributes}>${children}${LINE}</chart-cartesian>`, options);

/** What each series shows at an x, by its name. */
export const shown = (host, x) => Object.fromEntries(host.valuesAt(x).map(({ series, y }) => [series, y]));

export const messages = (host) =>
  host.problems.map(({ severity, message }) => `${severity}: ${message}`).join('\n');
