// The editor, for any page to hold: a content system's block, say.
import { compose } from './embed.js';
import { Preview } from './frame.js';
import { markupOf, workOf } from './markup.js';

export interface EditorOptions {
  /** The chart's plain tags, with pasted data as a `<table>` inside the host and a picked file as `src`. */
  markup?: string;
  /** Called after each change by the user, and not for `setMarkup`. */
  onChange(markup: string): void;
  /** Lets the user choose a file that has an address, as from a media library. */
  pickFile?(): Promise<{ url: string; name: string } | undefined>;
  /** The URL of the folder that holds `tagchart.min.js` and `tagchart.readers.min.js`. */
  assets: string;
}

export interface MountedEditor {
  setMarkup(markup: string): void;
  destroy(): void;
}

export function mountEditor(root: HTMLElement, options: EditorOptions): MountedEditor {
  const owner = root.ownerDocument;
  const language = owner.documentElement.lang || 'en';
  const holder = root.appendChild(owner.createElement('div'));
  const preview = new Preview(owner, language, ({ height }) => (preview.element.height = `${height}`));
  const [data, tags] = ['data', 'tags'].map((id) =>
    Object.assign(owner.createElement('textarea'), { id, ariaLabel: id }),
  );
  preview.element.width = '100%';
  holder.attachShadow({ mode: 'open' }).append(preview.element, data, tags);
  const script = new URL(`${options.assets.replace(/\/$/, '')}/tagchart.min.js`, document.baseURI).href;
  const work = (): { data: string; tags: string } => ({ data: data.value, tags: tags.value });
  const show = (): void => preview.show({ markup: compose(work()).preview, files: new Map() }, [script]);
  holder.addEventListener('input', () => {
    show();
    options.onChange(markupOf(work(), language));
  });
  const setMarkup = (markup: string): void => {
    ({ data: data.value, tags: tags.value } = workOf(markup));
    show();
  };
  setMarkup(options.markup ?? '');
  return {
    setMarkup,
    destroy() {
      preview.close();
      holder.remove();
    },
  };
}
