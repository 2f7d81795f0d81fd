import { mountEditor } from '../../demo/playground/mount.js';
import { withFallback, withoutFallback } from './format.js';
import { pickFile } from './media.js';

const { createElement, useEffect, useRef } = wp.element;

/** WordPress would take these for its own: a paste would replace the block, and an arrow key leave it. */
const OWN_EVENTS = ['keydown', 'paste', 'copy', 'cut', 'dragenter', 'dragover', 'drop'];

function keepInside(event: Event): void {
  const { key, ctrlKey, metaKey } = event as KeyboardEvent;
  const savesPost = key === 's' && (ctrlKey || metaKey);
  if (!savesPost && key !== 'Escape') event.stopPropagation();
}

interface Props {
  markup: string;
  onChange(markup: string): void;
}

export function Editor(props: Props): Rendered {
  const root = useRef<HTMLElement | null>(null);
  const editor = useRef<ReturnType<typeof mountEditor> | null>(null);
  const latest = useRef(props);
  latest.current = props;
  /** What the editor holds. Any other markup comes from outside, as on an undo. */
  const held = useRef(props.markup);

  useEffect(() => {
    for (const type of OWN_EVENTS) root.current!.addEventListener(type, keepInside);
    editor.current = mountEditor(root.current!, {
      markup: withoutFallback(held.current) || undefined,
      assets: tagchartSettings.assets,
      pickFile: tagchartSettings.canUpload && wp.media ? pickFile : undefined,
      onChange: (markup) => latest.current.onChange((held.current = withFallback(markup))),
    });
    return () => editor.current!.destroy();
  }, []);

  useEffect(() => {
    if (props.markup !== held.current)
      editor.current!.setMarkup(withoutFallback((held.current = props.markup)));
  }, [props.markup]);

  return createElement('div', { ref: root, className: 'tagchart-editor' });
}
