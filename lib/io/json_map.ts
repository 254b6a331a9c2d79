import type { Id } from "../graph/ids.ts";

/** A plain Map, but for `JSON.stringify`, which writes it as an object where it would else write `{}`. */
export function jsonMap<T>(entries: Iterable<readonly [Id, T]>): Map<Id, T> {
  const map = new Map(entries);
  return Object.defineProperty(map, "toJSON", { value: () => Object.fromEntries(map) });
}
