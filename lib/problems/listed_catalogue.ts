import { InputError } from "../base/errors.ts";
import { label, quote } from "../base/text.ts";
import type { Catalogue } from "../space/indexed_space.ts";

/** A user's own elements, which compare as the keys of a Map do. One that comes twice is an error. */
export function listedCatalogue<E>(elements: readonly E[], failure: string): Catalogue<E> {
  const numbers = new Map<unknown, number>();
  for (const [e, element] of elements.entries()) {
    if (numbers.has(element)) throw new InputError(`${failure}: the element ${quote(element)} is listed twice`);
    numbers.set(element, e);
  }
  return {
    size: elements.length,
    at: (e) => elements[e],
    find(element, failure): number {
      if (numbers.has(element)) return numbers.get(element)!;
      const hint = typeof element === "object" ? "; pass the object itself, not a copy" : "";
      throw new InputError(`${failure}: ${quote(element)} is not one of the elements${hint}`);
    },
    describe: label,
  };
}
