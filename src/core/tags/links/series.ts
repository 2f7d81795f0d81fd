// Links on series. A plan is made for all the rows, so that its bins and ranks hold still, and then takes the choices.
import { cached } from '../../base/cache.js';
import type { Dataset } from '../../table/dataset.js';
import { cellText } from '../../table/table.js';
import type { AnySpec, Draft } from '../shaping/draft.js';
import { run } from '../shaping/stages.js';
import { firstRowsOf } from './keys.js';
import { narrow, placeChoices } from './narrow.js';
import type { Choice } from './party.js';

/** A series' finished plan. A server may be slow to answer, and its last specs are then given again with theirs. */
export interface Planned {
  draft: Draft;
  applied: Choice[];
  ignored: Choice[];
  /** Its table with no choice, and with them all. */
  whole: Dataset;
  shown: Dataset;
}

export type LinkedSpec = AnySpec & { planned?: Planned };

/** What stands for a series' element in the spec of all its rows. */
const twins = new WeakMap<object, object>();

/** Applies choices to a series. If any does apply, gives one more spec to fetch: that of all its rows. */
export function narrowSeries(draft: Draft, choices: Choice[]): LinkedSpec[] {
  const spec = draft.spec as LinkedSpec;
  // Facets shape a map's table too, after it has taken the choices.
  if (!spec.dataset || (spec.kind.space as string) === 'map') return [];
  const placed = placeChoices(draft, choices, draft.scope);
  const applied = placed.map(([choice]) => choice);
  const twin = { ...spec, element: cached(twins, spec.element as object, () => ({})) };
  spec.planned = {
    draft,
    applied,
    ignored: choices.filter((choice) => !applied.includes(choice)),
  } as Planned;
  if (!placed.length) return [];
  spec.dataset = narrow(draft, placed, draft.scope);
  return [twin];
}

/** Slices come in the order of their first rows, which a filter would change. */
function inFormerOrder({ draft, whole }: Planned, source: Dataset): Dataset {
  const [key] = draft.fieldsOf(draft.category);
  const column = key && whole.column(key);
  if (!column) return source;
  const names = Array.from(firstRowsOf(column), (row) => cellText(column, row));
  return run({ source, steps: [{ type: 'keep', key, names, sorts: true }] }, draft.scope)!;
}

/** Completes a spec's plan with its tables, once they are fetched. `more` are the specs that `narrowSeries` gave. */
export function plannedOf(spec: LinkedSpec, more: LinkedSpec[]): Planned | undefined {
  const { planned, dataset, element, kind } = spec;
  if (!planned || !dataset) return undefined;
  planned.whole ??= more.find((twin) => twin.element === twins.get(element as object))?.dataset ?? dataset;
  planned.shown ??=
    planned.applied.length && kind.space === 'pie' ? inFormerOrder(planned, dataset) : dataset;
  return planned;
}
