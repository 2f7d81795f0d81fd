// gzip looks back only 32 kB, so a bundle is 1% or 2% smaller with like modules side by side.
// These orders of folders came from a search. Any order gives the same working code.

export const LINE_CHART_ORDER = [
  'core/table/read',
  'core/base/time',
  'core/base/numbers',
  'core/table',
  'core/charts/plane',
  'core/visual/scene',
  'core/charts',
  'core/visual',
  'paint',
  'elements/links',
  'core/base',
  'core/tags',
  'elements/update',
  'elements/data',
  'elements',
];

export const SINGLE_SCRIPT_ORDER = [
  'core/base',
  'core/table/read',
  'core/charts/hierarchy',
  'core/charts/pie',
  'core/visual',
  'core/table/steps',
  'core/table',
  'sources',
  'core/charts/plane',
  'core/charts/surface',
  'core/table/formula',
  'core/charts/polar',
  'core/charts',
  'core/tags/links',
  'core/tags',
  'paint',
  'core/charts/cartesian',
  'elements/export',
  'elements/data',
  'controllers',
  'elements',
];

/** Statements that name modules in the order of their folders under `base`, and take nothing from them. */
export function namesInOrder(paths, folders, base = '') {
  const ordered = folders.flatMap((folder) =>
    paths.filter((path) => path.startsWith(`${base}${folder}/`)).sort(),
  );
  return [...new Set(ordered)].map((path) => `export {} from './${path}';`);
}
