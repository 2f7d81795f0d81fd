import type { Context } from '../../base/context.js';
import { clamp, type Pair } from '../../base/geometry.js';
import { MAX_TICKS } from '../../base/limits.js';
import { place, type Ruler } from '../plane/marks/mark.js';
import type { Axis } from '../plane/model.js';
import type { Tick } from '../../visual/scale/scale.js';
import { isUnspaced, shorten, textSize, wrap } from '../../visual/scene/text.js';

export interface FittedLabel extends Tick {
  /** Its centre along the axis in px; for a slanted label, where its text ends. */
  at: number;
  /** Its extent along the axis. */
  size: number;
  /** How far out from the axis it starts. */
  inset: number;
  title?: string;
}

export interface FittedTicks {
  /** Those that get a grid line; some may have lost their label. */
  ticks: Tick[];
  labels: FittedLabel[];
  slanted?: boolean;
  /** The room that the labels take across the axis. */
  depth: number;
  /** The px along the axis that the labels would like to reach, before being kept inside the chart. */
  reach: Pair;
}

export interface LabelRoom {
  /** The px along the axis beyond which labels would be clipped. */
  bounds: Pair;
  /** The most that labels may take across the axis. */
  depth: number;
}

const SPACING = 8;
const SLANT = Math.SQRT1_2;

/** The most categories that an axis names one by one. */
export const MAX_NAMED = 1000;

/** Whether an axis's ticks are names, which cannot be told from their neighbours as numbers can. */
export const isNamed = ({ scale }: Axis): boolean => scale.type === 'category' || !!scale.cyclic;

/** How many ticks suit an axis: text is wider than it is tall, so a level axis has fewer. */
export const tickCount = (length: number, upright: boolean, { theme }: Context): number =>
  Math.max(
    2,
    upright ? Math.min(length / (theme.fontSize * 4.2), 8) : Math.min(length / (theme.fontSize * 6), 12),
  );

const collide = (a: FittedLabel, b: FittedLabel, spacing: number): boolean =>
  a.inset === b.inset && Math.abs(a.at - b.at) < (a.size + b.size) / 2 + spacing;

const crowded = (labels: FittedLabel[], spacing = SPACING): boolean =>
  labels.some((label, i) =>
    labels.slice(Math.max(0, i - 2), i).some((other) => collide(label, other, spacing)),
  );

/** Keeps every nth label, for the smallest n that leaves them apart. */
function thin(labels: FittedLabel[], spacing: number): FittedLabel[] {
  let kept = labels;
  for (let stride = 2; crowded(kept, spacing); stride++) kept = labels.filter((_, i) => i % stride === 0);
  return kept;
}

/** Chooses an axis's ticks, and wraps, slants, shortens or thins their labels until none overlap. */
export function fitTicks(
  axis: Axis,
  ruler: Ruler,
  upright: boolean,
  room: LabelRoom,
  context: Context,
): FittedTicks {
  const { scale, spec } = axis;
  const { lineHeight } = context.theme;
  const { range } = ruler;
  const fit = spec.labelFit ?? 'auto';
  const length = (range[1] - range[0]) * Math.abs(ruler.scale);
  const named = isNamed(axis);
  const pitchOf = (ticks: Tick[]): number =>
    ticks.length > 1 ? Math.abs((ticks[1].unit - ticks[0].unit) * ruler.scale) : length;
  const measure = (ticks: Tick[], edit = (text: string): string => text, rows = 1): FittedLabel[] =>
    ticks.map(({ unit, text: whole }, i) => {
      const text = edit(whole);
      const size = textSize(text, context)[upright ? 'height' : 'width'];
      const title = text.includes('…') ? whole : undefined;
      return { unit, text, title, size, at: place(ruler, unit), inset: (i % rows) * lineHeight };
    });
  const oneLine = (text: string): string => text.replaceAll('\n', ' ');
  const finish = (ticks: Tick[], all: FittedLabel[], spacing: number): FittedTicks => {
    const reach: Pair = [Infinity, -Infinity];
    for (const label of all) {
      const half = label.size / 2;
      reach[0] = Math.min(reach[0], label.at - half);
      reach[1] = Math.max(reach[1], label.at + half);
      label.at = clamp(label.at, room.bounds[0] + half, room.bounds[1] - half);
    }
    // A label that was pushed in from the edge gives way to its neighbour.
    const isPushed = (label: FittedLabel): boolean => label.at !== place(ruler, label.unit);
    const settled = all.filter(
      (label) => !isPushed(label) || !all.some((other) => other !== label && collide(label, other, 2)),
    );
    const labels = fit === 'none' ? all : thin(settled, spacing);
    const depths = labels.map(
      ({ text, inset }) => inset + textSize(text, context)[upright ? 'width' : 'height'],
    );
    return { ticks, labels, reach, depth: Math.max(0, ...depths) };
  };

  let count = named ? length / (upright ? lineHeight : 10) : tickCount(length, upright, context);
  let ticks = scale.ticks(range, fit === 'none' && named ? MAX_TICKS : count);
  if (spec.hidden) return finish(ticks, [], 0);
  if (upright) {
    const span = range[1] - range[0];
    if (named && !scale.hasChosenTicks && span > MAX_TICKS && span <= Math.min(count, MAX_NAMED)) {
      // A scale gives only so many ticks at a time.
      ticks = [];
      for (let slot = Math.ceil(range[0]); slot <= range[1]; slot++)
        ticks.push(...scale.ticks([slot, slot], 1));
    }
    // A number that is cut short is another number.
    const width = named ? room.depth : Math.max(room.depth, 6 * lineHeight);
    const lines = named
      ? clamp(Math.floor(pitchOf(ticks) / lineHeight), 1, ticks.some(({ text }) => isUnspaced(text)) ? 3 : 2)
      : 1;
    const cut = (text: string): string =>
      shorten(wrap(named ? text : oneLine(text), width, lines, context), width, context);
    return finish(ticks, measure(ticks, cut), -1);
  }
  if (fit === 'none') return finish(ticks, measure(ticks), 0);
  if (fit === 'stagger') {
    const width = Math.max(2 * pitchOf(ticks) - SPACING, 60);
    return finish(
      ticks,
      measure(ticks, (text) => shorten(oneLine(text), width, context), 2),
      SPACING / 2,
    );
  }
  if (fit === 'auto') {
    const isBrief = !named || ticks.every(({ text }) => /^[\d\s.,:]{1,5}([AP]M)?$/.test(text));
    if (isBrief) {
      const spacing = scale.slots ? SPACING : 2 * SPACING;
      while (!spec.step && count > 1.5 && crowded(measure(ticks), spacing)) {
        const fewer = scale.ticks(range, (count *= 0.8));
        if (fewer.length > 1) ticks = fewer;
      }
      // A coarse step can leave a lone tick, from which no scale can be read.
      for (let tries = 0; ticks.length < 2 && tries < 4; tries++) ticks = scale.ticks(range, (count *= 1.5));
      return finish(ticks, measure(ticks), 2);
    }
    const width = Math.min(pitchOf(ticks), room.bounds[1] - room.bounds[0]) - SPACING / 2;
    const wrapped = (text: string): string =>
      wrap(text, width - SPACING / 2, isUnspaced(text) ? Math.floor(room.depth / lineHeight) : 3, context);
    const showsAll = ticks.length < 2 || ticks[1].unit - ticks[0].unit === 1 || scale.hasChosenTicks;
    if (
      showsAll &&
      (width > 6 * context.theme.fontSize || measure(ticks, wrapped).every(({ size }) => size <= width))
    ) {
      return finish(
        ticks,
        measure(ticks, (text) => shorten(wrapped(text), width, context)),
        0,
      );
    }
  }

  const slantPitch = lineHeight / SLANT;
  if (named) ticks = scale.ticks(range, length / (slantPitch - 4));
  const longest = (room.depth - lineHeight * SLANT) / SLANT;
  let start = Infinity;
  const labels = thin(
    ticks.map(({ unit, text: whole }): FittedLabel => {
      const at = place(ruler, unit);
      const line = oneLine(whole);
      start = Math.min(start, at - (Math.min(context.measure(line), longest) + lineHeight / 2) * SLANT - 1);
      const text = shorten(line, Math.min(longest, (at - room.bounds[0]) / SLANT - lineHeight / 2), context);
      return { unit, text, at, size: slantPitch - 5, inset: 0, title: text === line ? undefined : whole };
    }),
    0,
  );
  const widest = Math.max(0, ...labels.map(({ text }) => context.measure(text)));
  const end = Math.max(...labels.map(({ at }) => at + lineHeight / 2));
  return { ticks, labels, slanted: true, depth: (widest + lineHeight) * SLANT, reach: [start, end] };
}
