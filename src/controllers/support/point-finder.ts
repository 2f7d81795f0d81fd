import { cached, groupBy } from '../../core/base/cache.js';
import type { CartesianFigure } from '../../core/charts/cartesian/figure.js';
import { walkOf } from '../../core/charts/plane/lookup.js';
import type { PlaneTrack } from '../../core/charts/plane/model.js';
import type { Figure, Hit, Lane } from '../../core/visual/figure.js';

/** A point, with what tells it from the others of its series whatever the order of the rows. */
export interface Identity {
  hit: Hit;
  /** Its id or label, which goes with an icon, a shape or a loose point when that moves. */
  name?: string;
  /** Its x, with y on a surface, or its coordinate on a map. */
  place: string;
  /** Whether no other point of its series went by the same name or place. Asked only when in doubt. */
  wasAlone(): boolean;
}

type Named = { id?: unknown; name?: unknown; properties?: Named | null } | null | undefined;

const placeOf = ({ x, y, z, lat, lon }: Hit): string => [x, z !== undefined && y, lat, lon].join();

export const hasPlace = ({ x, lat }: Hit): boolean => (x ?? lat) !== undefined;

/** Finds points of earlier data again in one series of the present data. */
export class PointFinder {
  readonly lane: Lane;
  readonly #track?: PlaneTrack;
  readonly #indexes = new Map<boolean, Map<string | undefined, Identity[]>>();

  constructor(lane: Lane, figure?: Figure) {
    const { projection, model } = (figure ?? {}) as Partial<CartesianFigure>;
    this.lane = lane;
    this.#track = projection?.grid && model?.tracks[figure!.lanes.indexOf(lane)];
  }

  /** The present form of a point, or nothing if it has gone. A hit from a program goes by its place or row. */
  find(given: Identity | Hit): Identity | undefined {
    const old = 'hit' in given ? given : { hit: given, place: placeOf(given), wasAlone: () => true };
    const { hit } = old;
    const isExact = (now: Identity): boolean => now.place === old.place && now.hit.y === hit.y;
    const inRow = this.#at(this.lane.positionOf(hit.index));
    if (hit === given && !hasPlace(hit)) return inRow;
    // Mostly the point is where it was. A program's hit has no name, and its y may be out of date.
    if (inRow && (hit === given ? inRow.place === old.place : inRow.name === old.name && isExact(inRow))) {
      return inRow;
    }
    const alike = this.#alike(old);
    if (alike.length === 1 && (isExact(alike[0]) || old.wasAlone())) return alike[0];
    const exact = alike.filter(isExact);
    const isSameRow = (now?: Identity): boolean => !!hit.datum && now?.hit.datum === hit.datum;
    // A loose point whose row was changed in place may be anywhere. Categories of one name differ only by row.
    const hasStayed = this.#isLoose(hit)
      ? isSameRow(inRow)
      : this.#hasCategories && inRow?.place === old.place;
    return exact.find(isSameRow) ?? exact[0] ?? (hasStayed ? inRow : undefined);
  }

  /** The first point that has a value. */
  first(): Identity | undefined {
    let found: Identity | undefined;
    for (let position = 0; !found && position < this.lane.length; position++) found = this.#at(position);
    return found;
  }

  get #hasCategories(): boolean {
    return this.#track?.axes.x.scale.type === 'category';
  }

  /** A bar or a slice stands for all the rows at its x, so no one row's id is its own. */
  #isLoose(hit: Hit): boolean {
    return this.#track ? !this.#track.series.spec.kind.merge : hit.lat !== undefined;
  }

  #at(position: number): Identity | undefined {
    const { lane } = this;
    const hit = position >= 0 && lane.hitAt(position);
    if (!hit) return undefined;
    const identity: Identity = {
      hit,
      place: placeOf(hit),
      wasAlone: () => this.#alike(identity).length < 2,
    };
    if (this.#isLoose(hit)) {
      const row = hit.datum as Named;
      const own = row?.properties ?? row;
      // A label that is a number is a value, and changes with the data.
      const label = lane.columns?.label?.type === 'text' && lane.tokens(position)('LABEL')?.value;
      const name = [row?.id, own?.id, label, own?.name].find((each) => each || each === 0);
      if (name !== undefined) identity.name = String(name);
    }
    return identity;
  }

  /** The points with the same name or, for one that has none, at the same place. */
  #alike(old: Identity): Identity[] {
    const track = this.#track;
    const isNamed = old.name !== undefined;
    if (track && !isNamed && !this.#hasCategories) {
      // A search along x spares a long series a pass over its rows.
      const walk = walkOf(track);
      const start = walk.rankNear(track.axes.x.scale.toUnit(old.hit.x!));
      const isLevel = (rank: number): boolean =>
        rank >= 0 && rank < walk.length && track.x[walk.positionAt(rank)] === track.x[walk.positionAt(start)];
      const found: Identity[] = [];
      let rank = start;
      while (isLevel(rank - 1)) rank--;
      for (; isLevel(rank); rank++) {
        const now = this.#at(walk.positionAt(rank));
        if (now?.place === old.place) found.push(now);
      }
      return found;
    }
    const index = cached(this.#indexes, isNamed, () =>
      groupBy(
        Array.from({ length: this.lane.length }, (_, position) => this.#at(position) ?? []).flat(),
        (now) => (isNamed ? now.name : now.place),
      ),
    );
    return index.get(old.name ?? old.place) ?? [];
  }
}
