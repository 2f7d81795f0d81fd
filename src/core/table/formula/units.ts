// Carries a column's unit, such as $ or %, through the formulas that plainly keep it.
import { patternOf } from '../read/unit-pattern.js';
import type { Column, Written } from '../table.js';
import { isConstant, reachOf } from './signatures.js';
import type { Formula, Term } from './tree.js';

/** `null` is a plain number, and `undefined` one whose unit cannot be told. */
type Unit = Written | null | undefined;
type Find = (name: string) => Column | undefined;

const LIKE_FIRST =
  /^(-|abs|round|floor|ceil|(running_)?sum|(moving_)?(mean|stdev)|median|min|max|first|last|quantile|lag|lead|ema|macd|bollinger)$/;
const LIKE_ALL = /^(\+|-|if|coalesce|least|greatest|atr)$/;

export function unitOfColumn(column?: Column): Unit {
  if (column?.type !== 'number') return undefined;
  return !column.written ? null : patternOf(column.written) ? column.written : undefined;
}

export const commonUnit = ([first, ...rest]: Unit[]): Unit =>
  rest.every((unit) => (unit && patternOf(unit)) === (first && patternOf(first))) ? first : undefined;

/** A share of another column is no share, and one that is divided by 100 is no longer in percent. */
const keepsPercent = (factor: Term): boolean => factor.type === 'value' && !!(Math.log10(+factor.value!) % 1);

function unitOfTerm(node: Term, find: Find, findInRows: Find): Unit {
  if (node.type === 'field') return unitOfColumn(find(node.name));
  if (!('args' in node) || isConstant(node)) return null;
  const { args } = node;
  const name = node.type === 'call' ? node.name : node.operators[0];
  const units = args.map((arg) =>
    unitOfTerm(arg, reachOf(node) === 'summary' ? findInRows : find, findInRows),
  );
  if (node.type === 'call' && LIKE_FIRST.test(name)) return units[0];
  // A constant takes the unit of what it is added to, or stands in for.
  if (LIKE_ALL.test(name))
    return commonUnit(units.filter((_, at) => !isConstant(args[at]) && (at || name !== 'if')));
  const at = units.findIndex((unit) => unit !== null);
  if (at < 0 || /^(count|distinct|rank)$/.test(name)) return null;
  const unit = units[at];
  const isScaled = (factor: Term, other: number): boolean =>
    other === at || (units[other] === null && (!patternOf(unit!)!.includes('%') || keepsPercent(factor)));
  const isProduct = node.type === 'chain' && /[*/]/.test(name) && (!at || node.operators[at - 1] === '*');
  return unit && isProduct && args.every(isScaled) ? unit : undefined;
}

export const withUnit = (column: Column, written: Unit): Column =>
  written && column.type === 'number' ? Object.assign(column, { written }) : column;

/** `find` gives the columns that a formula sees, and `findInRows` those that its summaries do. */
export const unitOfFormula = ({ text, root, listed }: Formula, find: Find, findInRows = find): Unit =>
  listed && find(text) ? unitOfColumn(find(text)) : unitOfTerm(root, find, findInRows);
