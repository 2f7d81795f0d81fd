import { expect, mount, parts, pixels, RED } from '../../support/page.js';

const chart = (dash) =>
  mount(`<chart-cartesian>
    <chart-line-series name="Plan" values="1 2" color="red" dash="${dash}"></chart-line-series>
    <chart-bar-series name="Sold" values="2 1" color="red" dash="${dash}"></chart-bar-series>
  </chart-cartesian>`);

/** A swatch's first 20 px, with # for ink. */
async function inkOf(host, item) {
  const { x, y, height } = parts(host, 'legend-item')[item].querySelector('i').getBoundingClientRect();
  const [screen, outer] = [await pixels(host), host.getBoundingClientRect()];
  const isRed = (at) => screen.near({ x: Math.round(x - outer.x) + at, y: y - outer.y + height / 2 }, RED, 0);
  return Array.from({ length: 20 }, (_, at) => (isRed(at) ? '#' : '.')).join('');
}

describe('the legend of a dashed series', () => {
  it('follows a line’s dashes as they change, and leaves a box whole', async () => {
    const host = await chart('6 2 2 2');
    expect(await inkOf(host, 0)).to.equal('######..##..######..');
    expect(await inkOf(host, 1)).to.match(/^#{10,}\.+$/);
    for (const [dash, ink] of [
      ['3', /^(###\.\.\.){3}##$/],
      ['0', /^#{14,}\.+$/],
    ]) {
      host.firstElementChild.setAttribute('dash', dash);
      await host.updateComplete;
      expect(await inkOf(host, 0)).to.match(ink);
    }
  });

  it('is dashed in an export too', async () => {
    const host = await chart('5 3');
    const dashed = async () => (await host.toSVG()).split('stroke-dasharray="5 3"').length;
    const withLegend = await dashed();
    host.legend = 'none';
    expect(withLegend - (await dashed())).to.equal(1);
  });
});
