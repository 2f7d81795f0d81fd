// What a brush or a selection asks of rows.
import type { Context } from '../../base/context.js';
import { tokenText } from '../../base/format/tokens.js';
import { clamp, type Pair } from '../../base/geometry.js';
import { quote } from '../../base/problem.js';
import { MAX_TIME, toWall } from '../../base/time/zone.js';
import { isStacked } from '../../charts/plane/track.js';
import type { MarkSpec } from '../../charts/plane/marks/mark.js';
import type { Axis, Direction } from '../../charts/plane/model.js';
import type { Term } from '../../table/formula/tree.js';
import type { Hit } from '../../visual/figure.js';
import type { AxisValue, Scale } from '../../visual/scale/scale.js';
import type { Channel } from '../../visual/series/channels.js';
import { standIns } from '../../visual/series/stand-ins.js';
import type { Draft } from '../shaping/draft.js';
import { mergesRows } from '../shaping/merging.js';
import { firstRowsOf, keyOf, testOfCell, type Key } from './keys.js';
import type { Planned } from './series.js';
import { allOf, anyOf, between, call, chain, literal, type Test } from './terms.js';

/** A range in units, lowest first. Slots are covered from edge to edge. Throws for an end that has no place. */
export function unitsOf(ends: readonly AxisValue[], scale: Scale): Pair {
  const units = ends.map((end) => {
    const unit = scale.toUnit(end);
    if (isNaN(unit))
      throw new Error(`The range of <chart-brush> has ${quote(end)}, which is not on its axis.`);
    return scale.slots ? Math.round(unit) : unit;
  });
  const room = scale.slots ? 0.5 : 0;
  return [Math.min(...units) - room, Math.max(...units) + room];
}

/** Whether the y axis shows each row's own value, rather than a total, a stack or an estimate. */
function placesByY(draft: Draft): boolean {
  const spec = draft.spec as MarkSpec;
  const { kind } = spec;
  if (kind.takesEdges || spec.yBin) return true;
  if (isStacked(spec) || kind.measures.length > 1) return false;
  return kind.reduce ? !kind.grounded && !kind.connected : !kind.banded && !mergesRows(draft);
}

const keyAlong = ({ draft, whole }: Planned, direction: Direction): Key | undefined =>
  direction === 'y' && !placesByY(draft)
    ? undefined
    : keyOf(draft, whole, (draft.spec as MarkSpec).kind.alongX ?? direction);

/** The lowest or the highest value that a key's test allows. */
const endOf = ({ root }: Test, end: 0 | 1, subject: Term): Term =>
  root.type !== 'chain' || root.operators[0] === 'and'
    ? (root as Term & { args: Term[] }).args[end]
    : chain(end ? '<=' : '>=', subject, root.args[1]);

/** The test for a brush's range along an axis, by the field of the first series there that has one. */
export function testOfRange(
  ends: readonly AxisValue[],
  axis: Axis,
  planned: Planned[],
  context: Context,
): Test | undefined {
  const { scale, members, spec } = axis;
  const direction = spec.direction as Direction;
  const [low, high] = unitsOf(ends, scale);
  const keyed = planned.flatMap((plan) => {
    const key =
      members.some(({ spec }) => spec.element === plan.draft.spec.element) && keyAlong(plan, direction);
    return key ? { key, whole: plan.whole, column: plan.whole.column(key.field)! } : [];
  });
  if (!keyed.length) return undefined;
  const [{ key, column }] = keyed;
  const { name, subject } = key;
  // A bent scale would not give back exactly the number that it was given.
  const values = scale.slots
    ? [low + 0.5, high - 0.5]
    : ends
        .map((end) => (scale.type === 'time' || isNaN(+end) ? scale.toValue(scale.toUnit(end)) : +end))
        .sort((a, b) => a - b);
  const text = [...new Set(values.map((value) => tokenText(scale.token(value), context)))].join(' – ');

  if (!scale.slots && column.type === 'time') {
    const { zoned } = column;
    const [from, to] = values.map((value, end) => {
      const time = Math[end ? 'floor' : 'ceil'](clamp(value, -MAX_TIME / 2, MAX_TIME / 2));
      return zoned ? time : toWall(time, scale.token(time).zone);
    });
    return { name, text, ...between({ subject, from, to, type: 'time', zoned }) };
  }
  if (!scale.slots && column.type === 'number' && scale.valuesOf(column) === column.values)
    return { name, text, ...between({ subject, from: values[0], to: values[1], type: 'number' }) };

  // Categories, and cells that the axis reads in its own way, are chosen by the rows that lie in the range.
  const places = keyed
    .filter((other) => other.key.name === name)
    .flatMap((other) => {
      const units = scale.unitsOf(scale.valuesOf(other.column));
      return [...firstRowsOf(other.column)]
        .filter((row) => units[row] >= low && units[row] <= high)
        .map((row) => ({
          unit: units[row],
          test: () => other.key.testAt(other.whole, other.whole.first + row),
        }));
    });
  if (!places.length) return { name, text, root: literal(false) };
  if (column.type === 'text' || scale.cyclic || scale.type === 'category')
    return { ...anyOf(places.map(({ test }) => test())), text };
  places.sort((a, b) => a.unit - b.unit);
  const [first, last] = [places[0], places.at(-1)!].map(({ test }) => test());
  return { name, text, root: chain('and', endOf(first, 0, subject), endOf(last, 1, subject)) };
}

/** The test for a selected point, or for its whole series. `isAlone`: the chart has no other series tag. */
export function testOfHit(plan: Planned, hit: Hit, isSeries: boolean, isAlone: boolean): Test | undefined {
  const { draft, whole, shown } = plan;
  const { kind, by, path } = draft.spec;
  const index = standIns.get(hit.datum as object) ?? hit.index;
  const test = (key?: Key): Test | [] => key?.testAt(shown, index) ?? [];
  const along = (channel: Channel, at?: number): Key | undefined => keyOf(draft, whole, channel, at);
  const keys = [along('by')];
  const { from, path: names } = hit as Hit & { from?: string; path?: string[] };
  if (isSeries || standIns.has(hit.datum as object)) {
    // Nothing but `by` tells one series' rows from another's.
  } else if (kind.space === 'sankey' && from === undefined) {
    const ends = [along('from'), along('to')].flatMap((key) => key ?? []);
    const roots = ends.map(({ subject }) => chain('=', call('text', subject), literal(`${hit.x}`)));
    const name = ends.map((key) => key.name).join(', ');
    return ends.length ? { name, text: `${hit.x}`, root: chain('or', ...roots) } : undefined;
  } else if (kind.space === 'sankey') keys.push(along('from'), along('to'));
  else if (path && names) keys.push(...names.slice(+(!!by || !isAlone)).map((_, at) => along('path', at)));
  else {
    keys.push(along(draft.category));
    const isLoose = !kind.merge && (kind.takesEdges || !kind.reduce);
    if (kind.space === 'surface') keys.push(along('y'));
    else if (kind.space === 'plane' && isLoose) keys.push(keyAlong(plan, 'y'));
  }
  const panels = isSeries ? [] : (draft.spec.facets ?? []).filter((field) => shown.column(field));
  const tests = [
    ...panels.map((field) => testOfCell(shown, index, field, draft.scope.context)),
    ...keys.flatMap(test),
  ];
  return tests.length ? allOf(tests) : undefined;
}
