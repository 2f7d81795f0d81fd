import { editsBetween } from '../../core/table/formula/nearest.js';

const warned = new Set<string>();

/** Warns, once for each tag and name, of an attribute that is within two letters of one that the tag has. */
export function warnIfMisspelt(tag: string, name: string, known: string[]): void {
  if (known.includes(name)) return;
  // Two changes would turn any short word into any other.
  let least = Math.min(3, Math.ceil(name.length / 2) + +(name.length === 4));
  let nearest: string | undefined;
  for (const other of name.length < 40 ? known : []) {
    const edits = editsBetween(name, other);
    if (edits < least) [least, nearest] = [edits, other];
  }
  const message = `<${tag}> has no attribute "${name}". Did you mean "${nearest}"?`;
  if (!nearest || warned.has(message)) return;
  warned.add(message);
  console.warn(message);
}
