// The values that form controls start with, by HTML's rules. On a page, elements/data/controls.ts reads them.
import { clamp } from '../core/base/geometry.js';
import type { MarkupNode } from './markup.js';

const typeOf = (element: MarkupNode): string | undefined =>
  element.localName === 'input' ? element.getAttribute('type')?.toLowerCase() : undefined;

function numberIn(element: MarkupNode, name: string): number | undefined {
  const text = element.getAttribute(name) ?? '';
  return /^-?(\d+|\d*\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : undefined;
}

/** A slider starts in the middle, and always lies on a step within its ends. */
function valueOfSlider(slider: MarkupNode): number {
  const [low, high, given, asked] = ['min', 'max', 'value', 'step'].map((name) => numberIn(slider, name));
  const min = low ?? 0;
  const max = Math.max(min, high ?? 100);
  const value = clamp(given ?? (min + max) / 2, min, max);
  if (slider.getAttribute('step')?.toLowerCase() === 'any') return value;
  const step = asked && asked > 0 ? asked : 1;
  const start = low ?? given ?? 0;
  const tidy = (number: number): number => Number(number.toPrecision(12));
  const nearest = tidy(start + Math.round(tidy((value - start) / step)) * step);
  return tidy(nearest > max ? nearest - step : nearest < min ? nearest + step : nearest);
}

function valueOfSelect(select: MarkupNode): string {
  if (select.hasAttribute('multiple'))
    throw new Error(`@${select.getAttribute('id')} can hold several values. Remove its multiple.`);
  const options = select.descendants().filter(({ localName }) => localName === 'option');
  const isEnabled = (option: MarkupNode): boolean =>
    !option.hasAttribute('disabled') &&
    !(option.parentNode !== select && option.parentNode!.hasAttribute('disabled'));
  const isList = (numberIn(select, 'size') ?? 1) > 1;
  const chosen =
    options.findLast((option) => option.hasAttribute('selected')) ??
    (isList ? undefined : options.find(isEnabled));
  return chosen?.getAttribute('value') ?? chosen?.textContent.replace(/\s+/g, ' ').trim() ?? '';
}

/** Undefined for an element that is no control. */
export function valueOfControl(element: MarkupNode): string | boolean | null | undefined {
  const { localName } = element;
  const type = typeOf(element);
  if (type === 'checkbox' || type === 'radio') return element.hasAttribute('checked');
  if (type === 'range') return String(valueOfSlider(element));
  if (type === 'number') return String(numberIn(element, 'value') ?? '');
  if (localName === 'input') return element.getAttribute('value') ?? '';
  if (localName === 'select') return valueOfSelect(element);
  if (localName === 'textarea' || localName === 'output') return element.textContent;
  const radios = element.descendants().filter((each) => typeOf(each) === 'radio');
  const chosen = radios.findLast((radio) => radio.hasAttribute('checked'));
  if (radios.length) return chosen ? (chosen.getAttribute('value') ?? 'on') : null;
  return element.getAttribute('value') ?? (localName.includes('-') ? null : undefined);
}
