import { fixtureSync } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { expect, isChromium, nextFrame, RED, until } from '../../support/page.js';
import { block, boxOf, click, expectBox, messages } from './support.js';

const PLACE = { lat: 51.5007, lon: -0.1246 };
const ICON = `<map-icon lat="${PLACE.lat}" lon="${PLACE.lon}" icon="${block(32, 48)}"></map-icon>`;
const SIDES = [-16, -48, 16, 0];

const load = (path) =>
  Promise.all(
    [
      Object.assign(document.createElement('script'), { src: `${path}.js` }),
      Object.assign(document.createElement('link'), { rel: 'stylesheet', href: `${path}.css` }),
    ].map(
      (element) =>
        new Promise((onload, onerror) => document.head.append(Object.assign(element, { onload, onerror }))),
    ),
  );

const LIBRARIES = {
  Leaflet: {
    path: '/node_modules/leaflet/dist/leaflet',
    create: (box, options) =>
      window.L.map(box, { zoomSnap: 0, attributionControl: false, ...options }).setView([51.5, -0.12], 12),
    jump: (map, lat, lon, zoom) => map.setView([lat, lon], zoom, { animate: false }),
    project: (map, { lat, lon }) => map.latLngToContainerPoint([lat, lon]),
  },
  'MapLibre GL': {
    path: '/node_modules/maplibre-gl/dist/maplibre-gl',
    needsWebGL: true,
    create: (container, options) =>
      new window.maplibregl.Map({
        container,
        style: { version: 8, sources: {}, layers: [] },
        center: [-0.12, 51.5],
        zoom: 11,
        attributionControl: false,
        ...options,
      }),
    jump: (map, lat, lon, zoom) => map.jumpTo({ center: [lon, lat], zoom: zoom - 1 }),
    project: (map, { lat, lon }) => map.project([lon, lat]),
  },
};

/** The middle of the bottom edge of what the overlay's canvas shows, and its width. It takes no time, unlike a screenshot. */
function footOf(box) {
  const canvas = box.querySelector('tagchart-overlay').shadowRoot.querySelector('canvas');
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  const last = data.findLastIndex((value) => value) >> 2;
  let width = 0;
  while (data[4 * (last - width) + 3]) width++;
  const { left, top } = canvas.getBoundingClientRect();
  return {
    x: left + (last % canvas.width) + 1 - width / 2,
    y: top + Math.floor(last / canvas.width) + 1,
    width,
  };
}

for (const [name, { path, needsWebGL, create, jump, project }] of Object.entries(LIBRARIES)) {
  (needsWebGL && !isChromium ? describe.skip : describe)(`icons on a ${name} map`, () => {
    let map;
    async function mount(icons, attributes = '', make = create) {
      const [box, layer] = fixtureSync(
        `<div><div></div><map-icon-layer ${attributes}>${icons}</map-icon-layer></div>`,
      ).children;
      box.style.cssText = 'width: 400px; height: 300px';
      layer.map = map = make(box);
      await layer.updateComplete;
      return { box, layer };
    }
    before(() => load(path));
    afterEach(() => map?.remove());

    it('lie where the map’s own projection puts them', async () => {
      const { box, layer } = await mount(ICON);
      expect(footOf(box).y, 'drawn by updateComplete').to.be.closeTo(project(map, PLACE).y, 1);
      for (const zoom of [2, 6.4, 13, 18]) {
        jump(map, PLACE.lat + 11 / 2 ** zoom, PLACE.lon + 70 / 2 ** zoom, zoom);
        expectBox(await boxOf(box, RED), project(map, PLACE), SIDES, `zoom ${zoom}`);
      }
      map.panBy([-40, 25], { animate: false });
      const { x, y } = project(map, PLACE);
      expectBox(await boxOf(box, RED), { x, y }, SIDES, 'panned');
      expect(layer.hitTest({ x, y: y - 9 })).to.include({ ...PLACE, element: layer });
    });

    it('follow their tags, report problems, and leave no trace', async () => {
      const { box, layer } = await mount('');
      const heard = [];
      layer.addEventListener('chart-problem', (event) => heard.push(event.detail));
      layer.insertAdjacentHTML('beforeend', `${ICON}<map-icon lat="99" lon="0"></map-icon>`);
      await layer.updateComplete;
      expect(messages(layer)).to.match(/swapped/);
      expect(heard).to.eql(layer.problems);
      layer.firstElementChild.anchor = '0 0';
      await nextFrame();
      expectBox(await boxOf(box, RED), project(map, PLACE), [0, 0, 32, 48]);
      const parent = layer.parentElement;
      layer.remove();
      expect(await boxOf(box, RED)).to.equal(null);
      parent.append(layer);
      await layer.updateComplete;
      expect(await boxOf(box, RED)).not.to.equal(null);
      layer.map = null;
      jump(map, 51.5, -0.12, 10);
      expect(box.querySelector('tagchart-overlay')).to.equal(null);
    });

    it('let go of a map that is destroyed', async () => {
      const { layer } = await mount(ICON);
      map.remove();
      map = undefined;
      layer.cluster = true;
      await layer.updateComplete;
      expect([layer.map, layer.hitTest({ x: 1, y: 1 })]).to.eql([undefined, null]);
    });

    it('open their clusters', async () => {
      const { box, layer } = await mount(
        `${ICON}<map-icon lat="51.5007" lon="-0.122"></map-icon>`,
        'cluster',
      );
      const hit = () => layer.hitTest({ x: project(map, PLACE).x, y: project(map, PLACE).y - 9 });
      expect(hit().count).to.equal(2);
      let hasSettled = false;
      map.once('moveend', () => (hasSettled = true));
      await click(box, project(map, PLACE));
      await until(() => hasSettled);
      await layer.updateComplete;
      expect([hit().index, hit().count]).to.eql([0, undefined]);
    });

    it('leave a click in a popup to the popup', async () => {
      const { box, layer } = await mount(ICON + ICON, 'cluster');
      const spot = project(map, PLACE);
      const { lat, lng } =
        name === 'Leaflet'
          ? map.containerPointToLatLng([spot.x, spot.y + 60])
          : map.unproject([spot.x, spot.y + 60]);
      const content = '<div style="width: 100px; height: 70px">Opening hours</div>';
      const popup =
        name === 'Leaflet'
          ? window.L.popup([lat, lng], { content, autoPan: false }).openOn(map)
          : new window.maplibregl.Popup({ anchor: 'bottom' })
              .setLngLat([lng, lat])
              .setHTML(content)
              .addTo(map);
      expect(document.elementFromPoint(spot.x, spot.y).textContent).to.equal('Opening hours');
      await click(box, spot);
      expect(layer.hitTest(spot).count).to.equal(2);
      popup.remove();
      await until(() => !box.textContent.includes('Opening'));
      await click(box, spot);
      expect(layer.hitTest(spot)?.count).to.equal(undefined);
    });

    it('take the place of the message that there is no map, on a map that is not ready', async () => {
      const [box, layer] = fixtureSync(
        `<div><div style="width: 400px; height: 300px"></div><map-icon-layer>${ICON}</map-icon-layer></div>`,
      ).children;
      await layer.updateComplete;
      expect(messages(layer)).to.contain('<map-view>');
      layer.map = map = name === 'Leaflet' ? window.L.map(box) : create(box, { style: undefined });
      await layer.updateComplete;
      expect([layer.problems, layer.offsetHeight]).to.eql([[], 0]);
      jump(map, 51.5, -0.12, 12);
      expectBox(await boxOf(box, RED), project(map, PLACE), SIDES);
    });

    const iconAt = ({ lat, lon }) =>
      `<map-icon lat="${lat}" lon="${lon}" icon="${block(32, 48)}"></map-icon>`;

    if (name === 'Leaflet') {
      for (const [crs, place, zoom, step] of [
        ['EPSG4326', { lat: 88, lon: 20 }, 4, 0.4],
        ['EPSG3395', { lat: 60, lon: -170 }, 5, 0.2],
        ['Simple', { lat: 700, lon: -1500 }, -1, 20],
      ]) {
        const make = (box) =>
          create(box, { crs: window.L.CRS[crs], minZoom: -5 }).setView(
            [place.lat - step, place.lon + 3 * step],
            zoom,
            { animate: false },
          );

        it(`lie and merge by CRS.${crs}`, async () => {
          const { box, layer } = await mount(iconAt(place), 'cluster', make);
          expect(layer.problems).to.eql([]);
          expectBox(await boxOf(box, RED), project(map, place), SIDES);
          const pair = [place, { ...place, lat: place.lat + step }];
          layer.insertAdjacentHTML(
            'beforeend',
            iconAt(pair[1]) + iconAt({ ...place, lon: place.lon + 360 * step }),
          );
          await layer.updateComplete;
          const hitOn = (one) => layer.hitTest({ x: project(map, one).x, y: project(map, one).y - 5 });
          expect(hitOn(place).count).to.equal(2);
          const settled = new Promise((resolve) => map.once('moveend', resolve));
          await click(box, project(map, place));
          await settled;
          await until(() => pair.every((one, index) => hitOn(one)?.index === index && !hitOn(one).count));
        });
      }

      it('keep to Leaflet’s own markers during an animated zoom', async () => {
        const { box } = await mount(ICON);
        const marker = window.L.marker([PLACE.lat, PLACE.lon], {
          icon: window.L.divIcon({ iconSize: [0, 0], className: '' }),
        })
          .addTo(map)
          .getElement();
        await nextFrame();
        const errors = [];
        // Registered after the layer's own listener, so each sample follows its drawing in the same frame.
        let isOver = false;
        const sample = () => {
          const [foot, own] = [footOf(box), marker.getBoundingClientRect()];
          errors.push(
            Math.max(Math.abs(foot.x - own.x), Math.abs(foot.y - own.y), Math.abs(foot.width - 32)),
          );
          if (!isOver) requestAnimationFrame(sample);
        };
        map.once('zoomanim', () => requestAnimationFrame(sample)).once('zoomend', () => (isOver = true));
        map.setView([51.502, -0.118], 14, { animate: true });
        await until(() => isOver && errors.length);
        // Leaflet rounds its markers to whole pixels, as we do.
        expect(Math.max(...errors)).to.be.at.most(1.5);
      });
    } else {
      it('lie near a pole on a globe', async () => {
        const place = { lat: 88, lon: 20 };
        const { box } = await mount(iconAt(place));
        await until(() => map.isStyleLoaded());
        map.setProjection({ type: 'globe' }).jumpTo({ center: [0, 84], zoom: 0 });
        await nextFrame();
        expectBox(await boxOf(box, RED), project(map, place), SIDES);
      });

      it('stand on terrain, without reading from the GPU', async () => {
        const { box, layer } = await mount(ICON);
        await until(() => map.isStyleLoaded());
        const { url } = await executeServerCommand('tile-server');
        const heights = { encoding: 'custom', redFactor: 1, greenFactor: 0, blueFactor: 0, baseShift: 0 };
        map.addSource('land', {
          type: 'raster-dem',
          tiles: [`${url}/land/{z}/{x}/{y}`],
          maxzoom: 8,
          ...heights,
        });
        await map.setTerrain({ source: 'land' }).jumpTo({ pitch: 50 }).once('idle');
        const gl = map.getCanvas().getContext('webgl2');
        let reads = 0;
        gl.readPixels = (...args) => (reads++, WebGL2RenderingContext.prototype.readPixels.apply(gl, args));
        layer.insertAdjacentHTML('beforeend', ICON.repeat(20));
        await layer.updateComplete;
        expect(reads).to.equal(0);
        expectBox(await boxOf(box, RED), project(map, PLACE), SIDES);
      });

      it('stay upright on a turned and tilted map, and hide behind a globe', async () => {
        const { box } = await mount(ICON);
        map.jumpTo({ bearing: 50, pitch: 55 });
        expectBox(await boxOf(box, RED), project(map, PLACE), SIDES);
        await until(() => map.isStyleLoaded());
        map.setProjection({ type: 'globe' }).jumpTo({ center: [10, 30], zoom: 0.5, bearing: 0, pitch: 0 });
        await nextFrame();
        expectBox(await boxOf(box, RED), project(map, PLACE), SIDES);
        map.jumpTo({ center: [180, -40] });
        expect(await boxOf(box, RED)).to.equal(null);
      });
    }
  });
}
