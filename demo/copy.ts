/** A form field, or something that stands in for one. */
interface Field {
  value: string;
  select(): void;
}

const timers = new WeakMap<Element, number>();

/** For pages served over plain HTTP, which have no `navigator.clipboard`. */
function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill);
  const isCopied = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  return isCopied;
}

/** Copies the text of an element or a field, and says so in `status`. Where that is refused, it selects the text. */
export async function copyFrom(source: Field | Element, status: Element, done = 'Copied'): Promise<void> {
  const text = 'select' in source ? source.value : source.textContent;
  clearTimeout(timers.get(status));
  let isCopied = true;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    isCopied = copyByCommand(text);
  }
  status.textContent = isCopied ? done : 'Press Ctrl+C or ⌘C to copy';
  if (isCopied)
    timers.set(
      status,
      setTimeout(() => (status.textContent = ''), 8000),
    );
  else if ('select' in source) source.select();
  else getSelection()?.selectAllChildren(source);
}
