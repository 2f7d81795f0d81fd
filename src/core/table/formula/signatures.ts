import { argsOf, nodesOf, type Term } from './tree.js';

/** A row function sees one row, a summary all of a group, and a window the rows before (or after) in order. */
type Reach = 'row' | 'summary' | 'window';

// A parameter that ends in ? may be left out, and one that ends in … may be repeated.
const FORMS: Record<Reach, string> = {
  row:
    'if(test,then,else?) coalesce(a,b…) abs(x) round(x,digits?) floor(x) ceil(x) sqrt(x) ln(x) log10(x) ' +
    'exp(x) sin(x) cos(x) least(a,b…) greatest(a,b…) lower(text) upper(text) trim(text) left(text,count) ' +
    'right(text,count) contains(text,part) starts_with(text,part) replace(text,old,new) number(text) ' +
    'text(value,format?) date(year,month,day?) year(date) quarter(date) month(date) day(date) weekday(date) ' +
    'hour(date) minute(date) start_of(date,unit) now() random() normal_quantile(share)',
  summary:
    'count(v?) sum(v) mean(v) median(v) min(v) max(v) stdev(v) distinct(v) first(v) last(v) quantile(v,p)',
  window:
    'row_number() running_sum(v) lag(v,n?) lead(v,n?) rank(v) moving_mean(v,n) moving_stdev(v,n) ema(v,n) ' +
    'rsi(v,n) macd(v,fast,slow) bollinger(v,n,k) atr(high,low,close,n)',
};

export const SIGNATURES = new Map(
  Object.entries(FORMS).flatMap(([reach, forms]) =>
    forms.split(' ').map((form) => {
      const [name, ...parameters] = form.match(/[^(,)]+/g)!;
      return [name, { reach: reach as Reach, parameters }] as const;
    }),
  ),
);

/** Parameters that must be the same on every row. */
export const SETTING = /^(n|p|k|fast|slow|unit|format)\??$/;

export const reachOf = (node: Term): Reach | undefined =>
  node.type === 'call' ? SIGNATURES.get(node.name)?.reach : undefined;

export const calls = (node: Term, name: string): boolean => node.type === 'call' && node.name === name;

const isSummary = (node: Term): boolean => reachOf(node) === 'summary';

export const isConstant = (root: Term): boolean =>
  nodesOf(root).every(
    (node) => node.type !== 'field' && (reachOf(node) ?? 'row') === 'row' && !calls(node, 'random'),
  );

const hasBareField = (node: Term): boolean =>
  node.type === 'field' || (!isSummary(node) && argsOf(node).some(hasBareField));

/** Whether there are summaries and all columns lie inside them, so that a group of rows gives one value. */
export const summarizes = (root: Term): boolean => nodesOf(root).some(isSummary) && !hasBareField(root);

/** Whether this part of a formula leaves a row's value as it is when rows are added after it. */
export const looksOnlyBack = (node: Term): boolean =>
  !(isSummary(node) || calls(node, 'lead') || calls(node, 'rank'));
