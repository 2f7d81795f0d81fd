const { createElement, useState } = wp.element;

const nonce = crypto.getRandomValues(new Uint32Array(4)).join('');

/** The policy lets only the kit run, whatever the markup holds. */
const pageOf = (markup: string): string => `<!doctype html><html lang="${document.documentElement.lang}">
<meta http-equiv="Content-Security-Policy" content="script-src 'nonce-${nonce}'; object-src 'none'; frame-src 'none'; base-uri 'none'">
<script nonce="${nonce}" src="${tagchartSettings.loader}"></script>
<body style="display: flow-root; margin: 0; font-family: system-ui, sans-serif; background: #fff">${markup}`;

/** The chart as readers will see it, while its editor is closed. */
export function Picture({ markup }: { markup: string }): Rendered {
  const [height, setHeight] = useState(360);
  const follow = ({ target }: { target: HTMLIFrameElement }): void => {
    const body = target.contentDocument?.body;
    if (body) new ResizeObserver(() => body.offsetHeight && setHeight(body.offsetHeight)).observe(body);
  };
  return createElement('iframe', {
    title: wp.i18n.__('Chart', 'tagchart'),
    srcDoc: pageOf(markup),
    onLoad: follow,
    tabIndex: -1,
    // A click selects the block.
    style: { display: 'block', width: '100%', height, border: 0, pointerEvents: 'none' },
  });
}
