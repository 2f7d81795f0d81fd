// Keeps the work of this tab through a reload.
import type { Work } from './link.js';

const KEY = 'tagchart-playground';

export interface Draft extends Work {
  /** The tags as the playground last wrote them. Any others are the user's work. */
  written?: string;
  /** The user's tags that a new chart replaced. */
  replaced?: string;
  /** The heading that came with a sample, which other data should not inherit. */
  sampleHeading?: string;
}

export function saveDraft(draft: Draft): void {
  try {
    sessionStorage.removeItem(KEY);
    sessionStorage.setItem(KEY, JSON.stringify(draft));
  } catch {
    // Storage is off or full, which costs only the draft.
  }
}

export function readDraft(): Draft | null {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? 'null');
  } catch {
    return null;
  }
}
