type Translate = (locale: string, words: Record<string, string>) => void;

const early: Parameters<Translate>[] = [];
let real: Translate | undefined;

/** `Tagchart.translate`, which keeps the words until there is code to give them to. */
export const translate: Translate = (...given) => void (real ? real(...given) : early.push(given));

/** Called by the first chunk that runs. */
export function takeTranslate(own: Translate): void {
  real = own;
  for (const given of early.splice(0)) own(...given);
}
