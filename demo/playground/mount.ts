// The editor, for any page to hold: a content system's block, say.
import { Editor } from './editor.js';
import { MAX_DATA } from './files.js';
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
  let latest = options.markup ?? '';
  const editor = new Editor(root, {
    assets: options.assets,
    pickFile: options.pickFile?.bind(options),
    onChange(work) {
      // The editor says that there is too much, and the page keeps what it had.
      if (work.data.length > MAX_DATA) return;
      const markup = markupOf(work, editor.language);
      if (markup !== latest) options.onChange((latest = markup));
    },
  });
  editor.open(workOf(latest));
  return {
    setMarkup(markup) {
      // A page that hands back what it was given must not undo the typing since.
      if (markup !== latest) editor.open(workOf((latest = markup)));
    },
    destroy: () => editor.destroy(),
  };
}
