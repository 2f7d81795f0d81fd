import { CameraController } from '../../../src/index.ts';
import {
  browser,
  devtools,
  expect,
  isChromium,
  LIME,
  mount,
  nextFrame,
  onScreen,
  parts,
  pixels,
  texts,
  until,
} from '../../support/page.js';
import { chart, matrix, series } from './support.js';

const DATA = matrix(3, 3, (x, y) => x + 3 * y);
const CAMERA = '<chart-camera azimuth="20" elevation="40"></chart-camera>';
const MIDDLE = { x: 1, y: 1, z: 4 };

const middleOf = (host) => onScreen(host, host.toPixel(MIDDLE));

async function drag(host, dx, dy, beforeRelease) {
  const { x, y } = middleOf(host);
  await browser('mouse.move', x, y);
  await browser('mouse.down');
  await browser('mouse.move', x + dx, y + dy, { steps: 2 });
  await beforeRelease?.();
  await browser('mouse.up');
}

function record(host, type) {
  const details = [];
  host.addEventListener(type, ({ detail }) => details.push(detail));
  return details;
}

describe('chart-camera', () => {
  it('is what makes a chart orbit', async () => {
    const host = await chart(series(), DATA);
    const { view } = host;
    await drag(host, 40, 20);
    expect(host.view).to.eql(view);
  });

  it('orbits by drag, tells of it, and resets on a double-click', async () => {
    const host = await chart(series() + CAMERA, DATA);
    const camera = host.lastElementChild;
    const changes = record(host, 'chart-view-change');
    const nearCorner = () => host.toPixel({ x: 2, y: 0, z: 0 }).x;
    const before = nearCorner();
    await drag(host, 40, 20);
    expect(camera.azimuth).to.be.closeTo(2, 1);
    expect(camera.elevation).to.be.closeTo(49, 1);
    expect(nearCorner()).to.be.above(before);
    expect(changes.at(-1).view).to.eql(host.view);
    const { x, y } = middleOf(host);
    await browser('mouse.click', x, y, { count: 2 });
    expect(host.view).to.include({ azimuth: 20, elevation: 40 });
  });

  it('undoes a drag on Escape', async () => {
    const host = await chart(series() + CAMERA, DATA);
    await drag(host, 40, 20, () => browser('keyboard.press', 'Escape'));
    expect(host.view).to.include({ azimuth: 20, elevation: 40 });
  });

  it('zooms by wheel, and leaves the wheel to the page at its limit', async () => {
    const host = await chart(series() + CAMERA, DATA);
    const { x, y } = middleOf(host);
    await browser('mouse.move', x, y);
    await browser('mouse.wheel', { deltaY: -300 });
    await until(() => host.view.distance < 0.9);
    host.setView({ distance: 99 });
    const wheel = new WheelEvent('wheel', { deltaY: 50, clientX: x, clientY: y, cancelable: true });
    expect(host.dispatchEvent(wheel)).to.equal(true);
  });

  (isChromium ? it : it.skip)('zooms by pinch', async () => {
    const host = await chart(series() + CAMERA, DATA);
    const { x, y } = middleOf(host);
    for (const [type, gap] of [['touchStart', 30], ['touchMove', 60], ['touchEnd']]) {
      const touchPoints = gap ? [-1, 1].map((side, id) => ({ x: x + side * gap, y, id })) : [];
      await devtools('Input.dispatchTouchEvent', { type, touchPoints });
    }
    await until(() => Math.abs(host.view.distance - 0.5) < 0.02);
    expect(host.view.azimuth).to.equal(20);
  });

  (isChromium ? it : it.skip)('leaves a vertical swipe to the page, and takes others', async () => {
    const host = await chart(series() + CAMERA, DATA);
    const { x, y } = middleOf(host);
    const swipe = async (fingers, ...steps) => {
      for (const [at, [dx, dy]] of [[0, 0], ...steps].entries()) {
        const touchPoints = fingers.map((side, id) => ({ x: x + side + dx, y: y + dy, id }));
        await devtools('Input.dispatchTouchEvent', { type: at ? 'touchMove' : 'touchStart', touchPoints });
        await nextFrame();
      }
      await devtools('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    };
    await swipe([0], [20, 0], [20, 40]);
    await until(() => host.view.azimuth === 11 && host.view.elevation === 58);
    await swipe([-40, 40], [0, -20], [0, -40]);
    await until(() => Math.abs(host.view.elevation - 40) < 1);
    const { view } = host;
    host.parentElement.style.height = '3000px';
    await swipe([0], [1, -30], [2, -80]);
    await until(() => scrollY > 0);
    expect(host.view).to.eql(view);
  });

  it('takes a projection in any letter case from setView', async () => {
    const host = await chart(series(), DATA);
    const projections = [' Orthographic', 'PERSPECTIVE', 'fisheye'].map((projection) => {
      host.setView({ projection });
      return host.view.projection;
    });
    expect(projections).to.eql(['orthographic', 'perspective', 'perspective']);
  });

  it('answers to keys', async () => {
    const host = await chart(series() + CAMERA, DATA);
    parts(host, 'plot')[0].focus();
    for (const key of ['ArrowLeft', 'ArrowDown', '=']) await browser('keyboard.press', key);
    expect(host.view).to.include({ azimuth: 25, elevation: 45, distance: 1 / 1.2 });
    expect(host.shadowRoot.querySelector('[aria-live]').textContent).to.equal(
      'Turned 25°, tilted 45°, size 120%',
    );
    await browser('keyboard.press', '0');
    expect(host.view).to.include({ azimuth: 20, distance: 1 });
  });

  it('has live attributes, which fire no event and read no data', async () => {
    const host = await chart(series() + CAMERA, DATA);
    const camera = host.lastElementChild;
    let reads = 0;
    host.firstElementChild.pointStyle = () => void reads++;
    await host.updateComplete;
    const changes = record(host, 'chart-view-change');
    host.setView({ azimuth: 99, distance: 2 });
    reads = 0;
    camera.azimuth = '20';
    camera.setAttribute('projection', ' Orthographic');
    camera.removeAttribute('elevation');
    await host.updateComplete;
    expect(host.view).to.eql({ azimuth: 20, elevation: 28, distance: 2, projection: 'orthographic' });
    expect([changes, reads]).to.eql([[], 0]);
    camera.remove();
    expect(host.view).to.eql({ azimuth: 35, elevation: 28, distance: 1, projection: 'perspective' });
  });

  it('reports a bad value until it is mended, and a wrong host', async () => {
    const host = await chart(series() + CAMERA, DATA);
    host.lastElementChild.elevation = 120;
    await host.updateComplete;
    expect(texts(host, 'message').join()).to.match(/elevation="120".*-90 to 90/);
    host.lastElementChild.elevation = 10;
    await host.updateComplete;
    expect(host.problems).to.eql([]);
    const flat = await mount(`<chart-cartesian>${CAMERA}</chart-cartesian>`, { problems: true });
    expect(flat.problems[0].message).to.include('<chart-surface>');
  });

  it('works as a controller, which leaves no trace', async () => {
    const host = await chart(series(), DATA);
    const controller = new CameraController(host, { azimuth: 0 });
    await drag(host, -40, 0);
    expect(host.view.azimuth).to.be.closeTo(18, 1);
    controller.detach();
    await drag(host, -40, 0);
    expect(host.view.azimuth).to.equal(35);
    expect(parts(host, 'plot')[0].hasAttribute('tabindex')).to.equal(false);
  });
});

describe('reading a surface', () => {
  it('shows the point under the pointer in a tooltip', async () => {
    const host = await chart(series('name="Depth"') + '<chart-tooltip></chart-tooltip>', DATA);
    const hovers = record(host, 'chart-hover');
    const { x, y } = middleOf(host);
    await browser('mouse.move', x + 3, y);
    await until(() => texts(host, 'tooltip').join() === 'x: 1, y: 1 Depth 4');
    expect(hovers.at(-1).hits[0]).to.deep.include({
      ...MIDDLE,
      index: 4,
      datum: MIDDLE,
      element: host.firstElementChild,
    });
    host.firstElementChild.tooltipFormat = '#Z{F1} at #X, #Y';
    await until(() => texts(host, 'tooltip').join() === '4.0 at 1, 1');
  });

  it('applies a format with no token to the height, whichever axis that is', async () => {
    const rows = DATA.flatMap((row, z) => row.map((y, x) => ({ x, y, z })));
    const host = await chart(
      series('height-axis="y" tooltip-format="F1"') + '<chart-tooltip></chart-tooltip>',
      rows,
    );
    const { x, y } = onScreen(host, host.toPixel({ x: 1, y: 4, z: 1 }));
    await browser('mouse.move', x, y);
    await until(() => texts(host, 'tooltip').length);
    expect(texts(host, 'tooltip')).to.eql(['x: 1, z: 1 y 4.0']);
  });

  it('selects a point by a tap but not by a drag, and the mark follows the camera', async () => {
    const host = await chart(
      series('color="red"') + CAMERA + '<chart-selection palette="lime"></chart-selection>',
      DATA,
    );
    const point = { x: 2, y: 1, z: 5 };
    const { x, y } = onScreen(host, host.toPixel(point));
    await browser('mouse.click', x - 2, y);
    await drag(host, 60, 10);
    await host.updateComplete;
    expect(host.lastElementChild.selection.map((hit) => hit.datum)).to.eql([point]);
    expect((await pixels(host)).at(host.toPixel(point))).to.eql(LIME);
  });

  it('tints a selected series', async () => {
    const selection = '<chart-selection points="none" series="single" palette="lime"></chart-selection>';
    const host = await chart(series('color="red"') + selection, DATA);
    const { x, y } = middleOf(host);
    await browser('mouse.click', x, y);
    expect((await pixels(host)).near(host.toPixel(MIDDLE), [77, 179, 0], 4, 12)).to.equal(true);
  });

  it('steps through points by arrow keys, and orbits with Shift', async () => {
    const host = await chart(series('name="Depth"') + CAMERA + '<chart-tooltip></chart-tooltip>', DATA);
    await browser('mouse.move', 790, 590);
    parts(host, 'plot')[0].focus();
    for (let press = 0; press < 2; press++) await browser('keyboard.press', 'ArrowRight');
    await until(() => texts(host, 'tooltip').join() === 'x: 1, y: 0 Depth 1');
    await browser('keyboard.down', 'Shift');
    await browser('keyboard.press', 'ArrowRight');
    await browser('keyboard.up', 'Shift');
    expect(host.view.azimuth).to.equal(15);
    await expect(host).to.be.accessible();
  });

  it('takes points as tags, and labels them', async () => {
    const points = ['0" y="0" z="1" color="lime', '1" y="0" z="2', '0" y="1" z="3'].map(
      (text) => `<chart-point x="${text}"></chart-point>`,
    );
    const host = await chart(series('label-format="F1"', points.join('')));
    expect(texts(host, 'point-label')).to.eql(['1.0', '2.0', '3.0']);
    expect(host.hitTest(host.toPixel({ x: 0, y: 0, z: 1 }))).to.include({ index: 0, z: 1, color: 'lime' });
  });

  it('follows rows appended to a matrix, and frozen data', async () => {
    const host = await chart(
      series('max-points="3"'),
      Object.freeze(DATA.map((row) => Object.freeze([...row]))),
    );
    host.firstElementChild.appendData([[9, 10, 11]]);
    await host.updateComplete;
    expect(host.problems).to.eql([]);
    expect(host.hitTest(host.toPixel({ x: 1, y: 3, z: 10 }))).to.include({ x: 1, y: 3, z: 10 });
  });

  it('exports its faces and labels as SVG, and its points as CSV', async () => {
    const host = await chart(series('color="red"') + '<chart-z-axis label="Depth"></chart-z-axis>', DATA);
    const svg = new DOMParser().parseFromString(await host.toSVG(), 'image/svg+xml');
    expect(svg.querySelectorAll('path[fill="rgb(255, 0, 0)"]').length).to.be.at.least(8);
    expect(svg.documentElement.textContent).to.include('Depth');
    const lines = (await host.toCSV()).trim().split(/\r?\n/);
    expect(lines.length).to.equal(10);
    expect(lines.at(-1)).to.match(/2,2,8$/);
  });

  it('shows an empty state, and keeps a good series beside a bad one', async () => {
    const host = await chart(series());
    expect(texts(host, 'message')).to.eql(['No data']);
    host.data = DATA;
    host.insertAdjacentHTML('beforeend', series('data="[[1,2],[3]]"'));
    await host.updateComplete;
    expect(texts(host, 'message').join()).to.include('differ in length');
    expect(host.hitTest(host.toPixel(MIDDLE))).to.include(MIDDLE);
  });
});
