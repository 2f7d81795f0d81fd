import { cached } from '../../core/base/cache.js';
import { laneFor } from '../../core/visual/emphasis.js';
import type { Figure, Hit, Lane } from '../../core/visual/figure.js';
import type { PointHost } from '../host.js';
import { lanesOf } from './hits.js';
import { kitHostOf } from './kit-host.js';
import { hasPlace, PointFinder, type Identity } from './point-finder.js';

/** A selected point, or the point that stands for a selected series. */
export interface Choice {
  hit: Hit;
  /** Absent until the point has been seen among the host's. */
  identity?: Identity;
  /** Its tag has no data for now, as while a file loads. It counts again if that brings it back. */
  isAway?: boolean;
  /** Its series or slice is switched off. It stays selected, but its row number may be out of date. */
  isHidden?: boolean;
}

/** Gives a function that carries choices over to the host's present data, without those that have gone. */
export function follower(host: PointHost): (choices: readonly Choice[], isSeries?: boolean) => Choice[] {
  const chart = kitHostOf(host);
  const lanes = lanesOf(host);
  const finders = new Map<Lane, PointFinder>();
  const hidden = chart?.pipeline.legend.items.filter((item) => !item.visible) ?? [];

  function follow(choice: Choice, isSeries?: boolean): Choice | [] {
    const { hit, identity: old } = choice;
    const lane = laneFor({ lanes } as Figure, hit);
    const finder = lane && cached(finders, lane, () => new PointFinder(lane, chart?.figure));
    const identity = finder?.find(old ?? hit) ?? (isSeries ? finder?.first() : undefined);
    if (identity) return { hit: identity.hit, identity };
    const isHidden =
      hidden.some(({ name, key }) => (!lane && name === hit.series) || key === `\0${hit.x}`) ||
      (!lane && (hit.element as { visible?: boolean } | undefined)?.visible === false);
    if (isHidden) return { hit, identity: old, isHidden };
    // A row that a program selects may come after that.
    if (!old && !(lane && hasPlace(hit))) return { hit };
    const hasData = lanes.some(({ element, length }) => length && element === hit.element);
    // Another chart's choice may have filtered it out for now.
    return hasData && !chart?.core.linked?.applied.size ? [] : { hit, identity: old, isAway: true };
  }

  return (choices, isSeries) => choices.flatMap((choice) => follow(choice, isSeries));
}
