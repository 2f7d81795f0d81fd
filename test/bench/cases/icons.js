import { expect, spaced } from '../checks.js';
import { addTags, peer, seededRandom } from '../support.js';

const PIN = peer('leaflet/dist/images/marker-icon.png');
const LEAFLET = [peer('leaflet/dist/leaflet.js'), peer('leaflet/dist/leaflet.css')];

/** Every frame both pans and zooms, with nearly all the places in view. */
const viewAt = (progress) => ({ lat: 38 + progress, lon: -98 + 4 * progress, zoom: 4.5 + 0.4 * progress });

const leaflet = (options, markerAt) => (box, places) => {
  const map = window.L.map(box, { zoomSnap: 0, zoomControl: false, attributionControl: false, ...options });
  const step = (progress) => {
    const { lat, lon, zoom } = viewAt(progress);
    map.setView([lat, lon], zoom, { animate: false });
  };
  step(0);
  for (const { lat, lon } of places) markerAt([lat, lon]).addTo(map);
  return step;
};

export default [
  {
    name: 'Map, 10,000 icons, pan and zoom',
    size: 10_000,
    warmUpSize: 300,
    frames: 30,
    data(size) {
      const random = seededRandom(1);
      return Array.from({ length: size }, () => ({ lat: 26 + 22 * random(), lon: -125 + 56 * random() }));
    },
    check([map], screen, places) {
      const shown = spaced(places.length, 200)
        .map((row) => map.toPixel(places[row]))
        .filter(({ x, y }) => x > 0 && x < 1200 && y > 30 && y < 600);
      expect(shown.length > 150, 'few places are in view');
      // A pin's head is above its place.
      for (const { x, y } of shown) expect(screen.hasInk(map, { x, y: y - 20 }, 5), `no pin at ${x}, ${y}`);
      const south = map.toPixel({ lat: 26, lon: -98 });
      expect(!screen.hasInk(map, { ...south, y: south.y + 5 }), 'a pin is south of all places');
    },
    targets: {
      'Leaflet, canvas circles': { first: 1, frame: 1 },
      'Leaflet, icon markers': { first: 0.1, frame: 0.1 },
    },
    contenders: {
      tagchart: {
        async draw(box, places) {
          const map = addTags(
            box,
            `<map-view height="600"><map-icon-layer icon="${PIN}"></map-icon-layer></map-view>`,
          );
          const step = (progress) => {
            map.setView(viewAt(progress));
            return map.updateComplete;
          };
          map.data = places;
          await step(0);
          return step;
        },
      },
      'Leaflet, canvas circles': {
        load: LEAFLET,
        draw: leaflet({ preferCanvas: true }, (place) =>
          window.L.circleMarker(place, { radius: 5, stroke: false, fillOpacity: 1 }),
        ),
      },
      'Leaflet, icon markers': {
        load: LEAFLET,
        frames: 3,
        // The same image as ours, and no shadow.
        draw: leaflet({}, (place) =>
          window.L.marker(place, {
            icon: window.L.icon({ iconUrl: PIN, iconSize: [25, 41], iconAnchor: [12.5, 41] }),
          }),
        ),
      },
    },
  },
];
