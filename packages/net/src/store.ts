import type { StoreApi } from 'zustand/vanilla';

/** State that others read and watch, such as a React component through zustand's `useStore`. */
export type Store<State> = Pick<StoreApi<State>, 'getState' | 'getInitialState' | 'subscribe'>;

export function withEntry<K, V>(map: ReadonlyMap<K, V>, key: K, value: V): ReadonlyMap<K, V> {
  return new Map(map).set(key, value);
}

export function withoutEntry<K, V>(map: ReadonlyMap<K, V>, key: K): ReadonlyMap<K, V> {
  const rest = new Map(map);
  return rest.delete(key) ? rest : map;
}
