// Keeps changes in order: typing waits for a pause, and a slow load never overwrites what came after it.
import { ui } from './form.js';

const TYPING_PAUSE = 200;

let typing: { action(): void; timer: number } | undefined;
let revision = 0;

/** Begins a change. What it gives tells whether that change is still the latest. */
export function takeTurn(): () => boolean {
  const own = ++revision;
  return () => own === revision;
}

/** Does now what was waiting for a pause in typing. */
export function finishTyping(): void {
  const waiting = typing;
  typing = undefined;
  clearTimeout(waiting?.timer);
  waiting?.action();
}

export function afterTyping(action: () => void): void {
  takeTurn();
  if (typing?.action !== action) finishTyping();
  clearTimeout(typing?.timer);
  typing = { action, timer: setTimeout(finishTyping, TYPING_PAUSE) };
  ui.problems.setAttribute('aria-busy', 'true');
}
