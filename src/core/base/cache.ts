interface Store<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
  has(key: K): boolean;
}

/** The stored value for a key, made on first use. */
export function cached<K, V>(store: Store<K, V>, key: K, make: () => V): V {
  let value = store.get(key);
  if (value === undefined && !store.has(key)) store.set(key, (value = make()));
  return value as V;
}

/** As `cached`, for caches that live as long as the page: they start afresh when full. */
export function cachedUpTo<K, V>(limit: number, store: Map<K, V>, key: K, make: () => V): V {
  if (store.size > limit) store.clear();
  return cached(store, key, make);
}

export function lazy<V>(make: () => V): () => V {
  let result: [V] | undefined;
  return () => (result ??= [make()])[0];
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) cached(groups, keyOf(item), () => []).push(item);
  return groups;
}

/** Whether a result made from one list of inputs still holds for another. */
export const sameInputs = (a: readonly unknown[], b: readonly unknown[] | undefined): boolean =>
  a.length === b?.length && a.every((input, at) => input === b[at]);
