import { MAX_SIDE } from '../../charts/surface/matrix.js';
import { expected, flag, number, numbers } from '../parsers.js';
import type { Parser } from '../tag.js';

// The attributes that surfaces and heat maps share.

const MAX_CONTOURS = 200;

export const contours: Parser<number[]> = (given) => {
  if (!flag(given)) return undefined;
  if (given === true || /^\s*(true|auto|contours)?\s*$/i.test(given as string))
    return Array.isArray(given) ? [] : [10];
  const list = numbers()(given)!;
  if (list.length > MAX_CONTOURS) expected(`at most ${MAX_CONTOURS} heights`);
  return list.length > 1 || list[0] >= 0 ? list : expected('a number of lines, or two heights or more');
};

export const rowLength: Parser<number> = (given) => {
  const value = number(1, MAX_SIDE)(given);
  return value! % 1 ? expected('a whole number') : value;
};
