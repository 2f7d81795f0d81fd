import { quote, quoteAll } from '../../base/problem.js';

/** How many letters must be added, dropped or changed to turn one word into the other. */
export function editsBetween(a: string, b: string): number {
  const row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    let diagonal = row[0]++;
    for (let j = 0; j < b.length; j++) {
      const changed = diagonal + +(a[i] !== b[j]);
      diagonal = row[j + 1];
      row[j + 1] = Math.min(changed, diagonal + 1, row[j] + 1);
    }
  }
  return row[b.length];
}

/** A sentence that offers the name nearest to a misspelt one, or else lists them. */
export function suggest(word: string, names: readonly string[], spell = (name: string) => name): string {
  const plain = (text: string): string => text.slice(0, 40).toLowerCase();
  let least = 2 + Math.min(word.length, 40) / 4;
  let nearest: string | undefined;
  for (const name of names) {
    const edits = editsBetween(plain(word), plain(name));
    if (edits < least && edits < word.length) [least, nearest] = [edits, name];
  }
  nearest ??= names.find((name) => word.length > 2 && plain(name).startsWith(plain(word)));
  if (nearest !== undefined) return `Did you mean ${quote(spell(nearest))}?`;
  return names.length ? `Use ${quoteAll(names.map(spell))}.` : 'The data has none.';
}
