// From low to high. The first fifteen are ColorBrewer's, by Cynthia Brewer, less the ends that a page would
// swallow. The last four are sampled from matplotlib's.
const SCHEMES = {
  blues: 'deebf7 c6dbef 9ecae1 6baed6 4292c6 2171b5 08519c',
  greens: 'e5f5e0 c7e9c0 a1d99b 74c476 41ab5d 238b45 006d2c',
  greys: 'd9d9d9 bdbdbd 969696 737373 525252',
  oranges: 'fee6ce fdd0a2 fdae6b fd8d3c f16913 d94801 a63603',
  purples: 'dadaeb bcbddc 9e9ac8 807dba 6a51a3 54278f',
  reds: 'fee0d2 fcbba1 fc9272 fb6a4a ef3b2c cb181d a50f15',
  'yellow-red': 'ffeda0 fed976 feb24c fd8d3c fc4e2a e31a1c bd0026',
  'yellow-green': 'f7fcb9 d9f0a3 addd8e 78c679 41ab5d 238443 006837',
  'yellow-blue': 'edf8b1 c7e9b4 7fcdbb 41b6c4 1d91c0 225ea8 253494',
  'red-blue': 'b2182b d6604d f4a582 fddbc7 f7f7f7 d1e5f0 92c5de 4393c3 2166ac',
  'red-yellow-blue': 'd73027 f46d43 fdae61 fee090 ffffbf e0f3f8 abd9e9 74add1 4575b4',
  'brown-teal': '8c510a bf812d dfc27d f6e8c3 f5f5f5 c7eae5 80cdc1 35978f 01665e',
  'purple-green': '762a83 9970ab c2a5cf e7d4e8 f7f7f7 d9f0d3 a6dba0 5aae61 1b7837',
  'orange-purple': 'b35806 e08214 fdb863 fee0b6 f7f7f7 d8daeb b2abd2 8073ac 542788',
  spectral: 'd53e4f f46d43 fdae61 fee08b ffffbf e6f598 abdda4 66c2a5 3288bd',
  viridis: '440154 482878 3e4989 31688e 26828e 1f9e89 35b779 6ece58 b5de2b fde725',
  magma: '000004 180f3d 440f76 721f81 9e2f7f cd4071 f1605d fd9668 feca8d fcfdbf',
  inferno: '000004 1b0c41 4a0c6b 781c6d a52c60 cf4446 ed6925 fb9b06 f7d13d fcffa4',
  plasma: '0d0887 46039f 7201a8 9c179e bd3786 d8576b ed7953 fb9f3a fdca26 f0f921',
};

export type SchemeName = keyof typeof SCHEMES;
export const SCHEME_NAMES = Object.keys(SCHEMES) as SchemeName[];

/** A scheme, as `stops` would give it. */
export const schemeStops = (name: SchemeName): string => '#' + SCHEMES[name].replaceAll(' ', ', #');
