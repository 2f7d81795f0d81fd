/**
 * The points that stand for all the rows of their series, as those of a trend or a waterfall's added total do.
 * By a hit's `datum`, the index of one of those rows.
 */
export const standIns = new WeakMap<object, number>();
