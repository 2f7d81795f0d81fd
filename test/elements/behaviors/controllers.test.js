import { fixture } from '@open-wc/testing';
import { html } from 'lit';
import {
  PanZoomController,
  SelectionController,
  TooltipController,
  TrackballController,
} from '../../../src/index.ts';
import { expect, nextFrame, parts } from '../../support/page.js';
import {
  announced,
  click,
  drag,
  hover,
  inPlot,
  press,
  ramp,
  record,
  rounded,
  tidyUp,
  tooltip,
  wheel,
} from './input.js';
import { NumberLine } from './number-line.js';

const CONTROLLERS = [PanZoomController, TrackballController, TooltipController, SelectionController];

/** Runs `work`, and gives the types of the listeners that it added and did not remove. */
async function listenersLeftBy(work) {
  const { addEventListener: add, removeEventListener: remove } = EventTarget.prototype;
  let left = [];
  const keyOf = (target, [type, listener, options]) => [
    target ?? window,
    type,
    listener,
    !!(options?.capture ?? options === true),
  ];
  EventTarget.prototype.addEventListener = function (...args) {
    // The test runner talks through sockets of its own.
    if (!(this instanceof WebSocket)) left.push(keyOf(this, args));
    add.apply(this, args);
  };
  EventTarget.prototype.removeEventListener = function (...args) {
    left = left.filter((key) => !keyOf(this, args).every((part, at) => part === key[at]));
    remove.apply(this, args);
  };
  try {
    await work();
  } finally {
    Object.assign(EventTarget.prototype, { addEventListener: add, removeEventListener: remove });
  }
  return left.map(([, type]) => type);
}

describe('controllers', () => {
  tidyUp();

  describe('on a plain LitElement', () => {
    it('zoom and pan', async () => {
      const host = await fixture('<number-line></number-line>');
      const changes = record(host, 'chart-view-change');
      const controller = new PanZoomController(host);
      await wheel(host, { x: 100, y: 50 }, -300);
      expect(changes.map((event) => event.detail.view)).to.eql([[5, 25]]);
      await drag(host, { x: 100, y: 50 }, { x: 300, y: 50 });
      expect(rounded(host.view, 6)).to.eql([10, 20]);
      controller.options = { dragMode: 'pan' };
      await drag(host, { x: 300, y: 50 }, { x: 100, y: 50 });
      expect(rounded(host.view, 6)).to.eql([15, 25]);
    });

    it('show a tooltip and select, by mouse and keys', async () => {
      const host = await fixture('<number-line></number-line>');
      new TooltipController(host, { format: '#DATAITEM.x gives #Y{F1}' });
      host.selecting = new SelectionController(host, { points: 'multiple' });
      await click(host, { x: 203, y: 50 });
      expect(tooltip(host)).to.equal('20 gives 40.0');
      await press('ArrowRight');
      expect(announced(host)).to.equal('Marks, 10, 20. 1 of 3');
      await press('Enter');
      expect(host.shadowRoot.querySelector('span').textContent).to.equal('20,10');
    });

    it('can be made with the element, and then use its plot part', async () => {
      class FramedLine extends NumberLine {
        zooming = new PanZoomController(this);

        render() {
          return html`<div part="plot" aria-label="Ruler">${this.view.join()}</div>`;
        }
      }
      customElements.define('framed-line', FramedLine);
      const host = await fixture('<framed-line></framed-line>');
      const [plot] = parts(host, 'plot');
      plot.focus();
      await press('Shift+ArrowRight');
      expect([plot.textContent, plot.ariaLabel, host.tabIndex]).to.eql(['4,44', 'Ruler', -1]);
    });

    it('show a trackball', async () => {
      const host = await fixture('<number-line></number-line>');
      new TrackballController(host);
      await hover(host, { x: 270, y: 20 });
      expect(tooltip(host)).to.equal('30 Marks 60');
      expect(parts(host, 'crosshair')[0].getBoundingClientRect().x).to.be.closeTo(300, 1);
    });
  });

  const HOSTS = {
    'a chart': () => ramp('', 'zoom="2"'),
    'a plain element': () => fixture('<number-line></number-line>'),
  };
  for (const [name, create] of Object.entries(HOSTS)) {
    it(`leave no trace on ${name} when detached in mid-drag`, async () => {
      const host = await create();
      const state = () => [
        host.outerHTML,
        host.shadowRoot.innerHTML,
        host.shadowRoot.adoptedStyleSheets.length,
      ];
      const before = state();
      const left = await listenersLeftBy(async () => {
        const controllers = CONTROLLERS.map((Controller) => new Controller(host));
        await click(host, inPlot(host, 0.5));
        await press('ArrowRight');
        expect(state()).not.to.eql(before);
        const during = () => controllers.forEach((controller) => controller.detach());
        await drag(host, inPlot(host, 0.2), inPlot(host, 0.6), { during });
        await nextFrame();
      });
      expect(left).to.eql([]);
      expect(state()).to.eql(before);
    });
  }

  it('let go of the window when their host leaves the page', async () => {
    const host = await ramp('');
    const left = await listenersLeftBy(() => {
      for (const Controller of CONTROLLERS) new Controller(host);
      host.remove();
    });
    expect(left).to.eql([]);
  });

  it('refuse a wrong key combination at once', async () => {
    const host = await ramp('');
    expect(() => new PanZoomController(host, { panKeys: 'left+right' })).to.throw(
      '"left+right" is no combination',
    );
  });

  it('run the manual’s ruler as it stands', async () => {
    const manual = await (await fetch('/docs/controllers.md')).text();
    const [, source] = /```js\n(import \{ css[^]*?)```/.exec(manual);
    const code = source
      .replace("'lit'", `'${location.origin}/node_modules/lit/index.js'`)
      .replace("'tagchart/controllers'", `'${location.origin}/src/index.ts'`);
    await import(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));
    const ruler = (await fixture('<div style="width: 400px"><zoom-ruler></zoom-ruler></div>')).firstChild;
    await ruler.updateComplete;
    const shown = () => ruler.shadowRoot.textContent.trim();
    await wheel(ruler, { x: 80, y: 20 }, -300);
    expect(shown()).to.equal('From 10.0 to 60.0');
    await drag(ruler, { x: 200, y: 20 }, { x: 120, y: 20 });
    expect(shown()).to.equal('From 20.0 to 70.0');
    await press('0');
    expect(shown()).to.equal('From 0.0 to 100.0');
  });
});
