import { quote } from '../../core/base/problem.js';

export const MODIFIERS = ['ctrl', 'shift', 'alt', 'meta'] as const;
export type Modifier = (typeof MODIFIERS)[number];

const BUTTONS = ['left', 'middle', 'right'];
const ALIASES = new Map([
  ['control', 'ctrl'],
  ['option', 'alt'],
  ['cmd', 'meta'],
]);

export const isHeld = (event: MouseEvent, modifier: Modifier): boolean =>
  [event.ctrlKey, event.shiftKey, event.altKey, event.metaKey][MODIFIERS.indexOf(modifier)];

/** Turns `"ctrl+right, middle"` into a test for a press with exactly those keys. With no button, it is the left. */
export function parseCombos(text = ''): (event: MouseEvent) => boolean {
  const combos = (text.toLowerCase().match(/[^,\s][^,]*/g) ?? []).map((combo) => {
    const names = combo.split('+').map((name) => ALIASES.get(name.trim()) ?? name.trim());
    const [button = 'left', ...extra] = names.filter((name) => !MODIFIERS.includes(name as Modifier));
    if (extra.length || !BUTTONS.includes(button)) {
      throw new Error(
        `${quote(combo)} is no combination: join any of ${MODIFIERS.join(', ')} and one of ${BUTTONS.join(', ')} with +`,
      );
    }
    return (event: MouseEvent) =>
      BUTTONS[event.button] === button &&
      MODIFIERS.every((key) => isHeld(event, key) === names.includes(key));
  });
  return (event) => combos.some((matches) => matches(event));
}
