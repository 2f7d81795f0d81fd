import type { Context } from '../../base/context.js';
import { tickTexts } from '../../base/format/default-text.js';
import { tokenText } from '../../base/format/tokens.js';
import { quoteAll } from '../../base/problem.js';
import type { AxisSpec, Scale, Tick } from './scale.js';
import { finestUnit, timeLabels } from './time-ticks.js';

/** The ascending units of an axis's `ticks`. Those that have no place on it are reported. */
function unitsOf({ ticks, direction }: AxisSpec, scale: Scale, context: Context): number[] {
  const { slots = Infinity, toUnit } = scale;
  const isOnAxis = (unit: number): boolean =>
    isFinite(unit) && (slots === Infinity || (unit >= 0 && unit < slots));
  // With no comma, spaces part the values, unless they are all one category's name.
  const isName = scale.type === 'category' && isOnAxis(toUnit(ticks![0]));
  const given =
    ticks!.length === 1 && typeof ticks![0] === 'string' && !isName ? ticks![0].split(/\s+/) : ticks!;
  const strays = given.filter((value) => !isOnAxis(toUnit(value)));
  // Categories come and go with the data.
  if (strays.length && slots) {
    context[slots < Infinity ? 'warn' : 'error'](
      `ticks on <chart-${direction}-axis>: ${quoteAll(strays)} cannot be placed on the ${scale.type} axis.`,
    );
  }
  return [...new Set(given.map(toUnit).filter(isOnAxis))].sort((a, b) => a - b);
}

function ticksAt(units: number[], scale: Scale, spec: AxisSpec, context: Context): Tick[] {
  const tokens = units.map((unit) => scale.token(scale.toValue(unit)));
  const values = tokens.map(({ value }) => value as number);
  const [{ time, zone } = scale.token(0)] = tokens;
  const texts = time
    ? timeLabels(values, finestUnit(values, zone), zone, context.locale)
    : scale.slots === undefined && tickTexts(values, context);
  return tokens.map((token, at) => ({
    unit: units[at],
    text:
      token.text || !texts ? tokenText(token, context) : ((!spec.format && token.unit) || String)(texts[at]),
  }));
}

/** The same scale with the ticks that its axis's `ticks` or `tick-count` asks for. */
export function withChosenTicks(scale: Scale, spec: AxisSpec, context: Context): Scale {
  const { step, ticks, tickCount } = spec;
  if (ticks) {
    const units = unitsOf(spec, scale, context);
    return {
      ...scale,
      hasChosenTicks: true,
      // A value axis grows to its outermost ticks, and ends there if the data lets it.
      nice(range, count) {
        const [low, high] = scale.nice(range, count);
        const [first, last] = [units[0], units.at(-1)!];
        return [first <= range[0] ? first : low, last >= range[1] ? last : high];
      },
      ticks(range) {
        const slack = (range[1] - range[0]) * 1e-9;
        const shown = units.filter((unit) => unit >= range[0] - slack && unit <= range[1] + slack);
        return ticksAt(shown, scale, spec, context);
      },
    };
  }
  if (tickCount === undefined) return step ? { ...scale, hasChosenTicks: true } : scale;
  // A scale counts the steps between its ticks.
  const steps = Math.max(1, scale.slots ? tickCount : tickCount - 1);
  return {
    ...scale,
    hasChosenTicks: true,
    nice: (range, count) => scale.nice(range, tickCount ? steps : count),
    ticks: (range) => (tickCount ? scale.ticks(range, steps) : []),
  };
}
