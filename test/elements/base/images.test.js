import { executeServerCommand } from '@web/test-runner-commands';
import { expect, mount, pixels } from '../../support/page.js';

describe('an image that failed once', () => {
  const USES = {
    marker: (url) =>
      `<chart-scatter-series values="1 2" point-shape="${url}" point-size="20"></chart-scatter-series>`,
    strip: (url) =>
      `<chart-line-series values="1 2"></chart-line-series><chart-x-axis><chart-axis-strip src="${url}"></chart-axis-strip></chart-x-axis>`,
  };

  for (const [name, markup] of Object.entries(USES)) {
    it(`is asked for again on invalidate(): ${name}`, async () => {
      const { url } = await executeServerCommand('tile-server');
      const host = await mount(
        `<chart-cartesian>${markup(`${url}/flaky-${name}/25/0/0`)}</chart-cartesian>`,
        { problems: true },
      );
      expect(host.problems[0].message).to.contain('could not be loaded');
      host.invalidate();
      await host.updateComplete;
      expect(host.problems).to.eql([]);
      expect((await pixels(host)).count([250, 0, 0], undefined, 2)).to.be.above(300);
    });
  }
});
