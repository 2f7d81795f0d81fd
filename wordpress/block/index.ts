// The Chart block. Its name, attributes and icon are in plugin/block.json.
import { Editor } from './editor.js';
import { escapedForPost, FORMAT } from './format.js';
import { Limits } from './limits.js';
import { Picture } from './picture.js';

const { createElement, RawHTML, useState } = wp.element;
const { BlockControls, useBlockProps } = wp.blockEditor;
const { Notice, ToolbarButton, ToolbarGroup } = wp.components;
const { __ } = wp.i18n;

interface Attributes {
  markup: string;
  format: string;
}

interface Props {
  attributes: Attributes;
  setAttributes(changes: Partial<Attributes>): void;
}

function Edit({ attributes: { markup, format }, setAttributes }: Props): Rendered {
  const [isOpen, setOpen] = useState(!markup);
  const blockProps = useBlockProps();
  if (format !== FORMAT) {
    const message = __(
      'A newer version of Tagchart saved this chart. Update the plugin to edit it.',
      'tagchart',
    );
    return createElement('div', blockProps, createElement(Notice, { isDismissible: false }, message));
  }
  const showsEditor = isOpen || !markup;
  const toggle = createElement(
    ToolbarButton,
    { onClick: () => setOpen(!isOpen), disabled: !markup },
    showsEditor ? __('Done', 'tagchart') : __('Edit chart', 'tagchart'),
  );
  const onChange = (next: string): void => {
    setOpen(true);
    setAttributes({ markup: next });
  };
  return createElement(
    'div',
    blockProps,
    createElement(BlockControls, null, createElement(ToolbarGroup, null, toggle)),
    createElement(Limits, { markup }),
    showsEditor ? createElement(Editor, { markup, onChange }) : createElement(Picture, { markup }),
  );
}

/** It adds nothing to the markup, so a block stays valid when kses has taken something out. */
const save = ({ attributes: { markup, format } }: Props): Rendered =>
  createElement(
    'div',
    useBlockProps.save({ 'data-tagchart-format': format }),
    createElement(RawHTML, null, escapedForPost(markup)),
  );

wp.blocks.registerBlockType('tagchart/chart', { edit: Edit, save });
