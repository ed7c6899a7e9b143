interface Store<Key, Value> {
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value): unknown;
}

/** The value under a key of a map or cache, made and stored first if there is none. */
export function getOrAdd<Key, Value>(store: Store<Key, Value>, key: Key, make: (key: Key) => NoInfer<Value>): Value {
  let value = store.get(key);
  if (value === undefined && !store.has(key)) store.set(key, (value = make(key)));
  return value as Value;
}
