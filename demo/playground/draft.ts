// Keeps the work of this tab through a reload.
import type { Work } from './link.js';

const KEY = 'tagchart-playground';

export function saveDraft(draft: Work): void {
  try {
    sessionStorage.removeItem(KEY);
    sessionStorage.setItem(KEY, JSON.stringify(draft));
  } catch {
    // Storage is off or full, which costs only the draft.
  }
}

export function readDraft(): Work | null {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? 'null');
  } catch {
    return null;
  }
}
