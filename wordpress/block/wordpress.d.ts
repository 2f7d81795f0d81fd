// The few parts of WordPress's own scripts that the block uses. WordPress supplies them as globals.

/** What React makes of a component. */
type Rendered = object | string | false | null;

interface MediaFrame {
  on(event: 'select' | 'close', listener: () => void): void;
  open(): void;
  state(): { get(name: 'selection'): { first(): { toJSON(): { url: string; filename: string } } } };
}

declare const wp: {
  blocks: { registerBlockType(name: string, settings: { edit: object; save: object }): void };
  blockEditor: {
    BlockControls: object;
    useBlockProps: { (): object; save(props: object): object };
  };
  components: Record<'Notice' | 'ToolbarButton' | 'ToolbarGroup', object>;
  element: {
    RawHTML: object;
    createElement(type: string | object, props?: object | null, ...children: Rendered[]): Rendered;
    useEffect(effect: () => void | (() => void), dependencies: unknown[]): void;
    useMemo<Value>(make: () => Value, dependencies: unknown[]): Value;
    useRef<Value>(first: Value): { current: Value };
    useState<Value>(first: Value): [Value, (next: Value) => void];
  };
  i18n: { __(text: string, domain: 'tagchart'): string };
  media?(options: object): MediaFrame;
};

/** From includes/block.php. */
declare const tagchartSettings: {
  assets: string;
  loader: string;
  canUpload: boolean;
  /** Rules by tag and attribute, for a user whose posts are filtered. */
  limits: {
    rules: Record<string, Record<string, 'file' | 'picture' | 'withheld'>>;
    folders: string[];
  } | null;
};
