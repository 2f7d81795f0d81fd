// Only a warning: includes/allowed.php decides what is saved.
import { parse } from './format.js';

const { createElement, useMemo } = wp.element;

const NO_ADDRESS = { file: /^(#|$)/, picture: /^[\w\s.,+-]*$/ };

function refusedIn(markup: string): string[] {
  const { limits } = tagchartSettings;
  if (!limits) return [];
  const tags = parse(markup).querySelectorAll(Object.keys(limits.rules).join());
  const refused = [...tags].flatMap((tag) =>
    Object.entries(limits.rules[tag.localName]).flatMap(([name, rule]) => {
      const value = tag.getAttribute(name)?.trim();
      if (value === undefined) return [];
      const isUpload = limits.folders.some((folder) => value.startsWith(folder));
      return rule !== 'withheld' && (isUpload || NO_ADDRESS[rule].test(value)) ? [] : name;
    }),
  );
  return [...new Set(refused)];
}

export function Limits({ markup }: { markup: string }): Rendered {
  const names = useMemo(() => refusedIn(markup), [markup]).join(', ');
  if (!names) return null;
  const message = wp.i18n.__(
    'Your charts can use only addresses from the media library. Saving will take out:',
    'tagchart',
  );
  return createElement(
    wp.components.Notice,
    { status: 'warning', isDismissible: false },
    `${message} ${names}`,
  );
}
