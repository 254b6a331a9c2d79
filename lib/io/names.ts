/** How a name in a file becomes an id, and how a name is looked up. */

import { grouped } from "../base/grouped.ts";
import { didYouMean, listed, quote } from "../base/text.ts";
import { type Id, Ids } from "../graph/ids.ts";

const INTEGER = /^(?:0|-?[1-9]\d{0,14})$/;
/** An integer as a column of floats spells it. "1.000" is left alone: in half the world it is a thousand. */
const FLOAT = /^-?(?:(?:0|[1-9]\d*)[.,](?:00?|0{4,})|\d\.\d+e\+\d\d)$/i;

/** Anything but printable ASCII with single spaces inside it. */
const UNTIDY = /[^ -~]|^ | $| {2}/;

/** The id that a name stands for: a whole number as a number, else the text with regular accents and spaces. */
export function toId(name: string): Id {
  if (INTEGER.test(name)) return Number(name);
  const text = tidy(name);
  const number = INTEGER.test(text) || FLOAT.test(text) ? Number(text.replace(",", ".")) : NaN;
  return Number.isSafeInteger(number) ? number : text;
}

/** A name with regular accents and spaces. */
export function tidy(name: string): string {
  if (!UNTIDY.test(name)) return name;
  return name.normalize("NFC").replace(/[\u200B\uFEFF]/g, "").replace(/\s+/g, " ").trim();
}

/** What is left of a name without its letter case, spaces and typography. Digits that a space parts stay apart. */
export function looseKey(name: Id): string {
  if (typeof name === "number") return String(name);
  return String(toId(name)).toLowerCase().replace(/[‘’]/g, "'").replace(/[“”]/g, '"').replace(/[‐-―]/g, "-")
    .replace(/[！-～]/g, narrow).replace(/(?<!\d) | (?!\d)/g, "");
}

/** The ASCII character that a full-width one stands for. */
export function narrow(character: string): string {
  return character.normalize("NFKC");
}

/** The vertices of a network, or the people on one side. A name is found wherever only one can be meant. */
export class NameIndex {
  readonly #ids: Ids;
  readonly #labels: ReadonlyMap<Id, string>;
  /** Ways to match a name that is no id, from strict to loose. */
  readonly #ways: ((name: Id) => Id[])[];

  constructor(ids: readonly Id[], labels: ReadonlyMap<Id, string> = new Map()) {
    this.#ids = new Ids(ids.length);
    this.#labels = labels;
    for (const id of ids) this.#ids.add(id, () => "a name");
    this.#ways = [
      ownersOf(() => labels, String),
      ownersOf(() => this.ids.map((id) => [id, id]), looseKey),
      ownersOf(() => labels, looseKey),
    ];
  }

  /** Every id, once. */
  get ids(): readonly Id[] {
    return this.#ids.list;
  }

  /** The id that is meant, if there is just one. */
  find(name: Id): Id | undefined {
    if (this.#ids.find(name) >= 0) return name;
    const matches = this.#matches(name);
    return matches.length === 1 ? matches[0] : undefined;
  }

  /** Why {@linkcode find} found nothing, to follow the name in a message. `where` is such as "a vertex". */
  whyNot(name: Id, where: string): string {
    const matches = this.#matches(name);
    if (matches.length > 1) return `could be any of ${listed(matches, quote)}; write one of these`;
    return `is not ${where}${didYouMean(name, [...this.ids, ...this.#labels.values()])}`;
  }

  #matches(name: Id): Id[] {
    for (const way of this.#ways) {
      const owners = way(name);
      if (owners.length > 0) return owners;
    }
    return [];
  }
}

/** Finds the ids whose names have the same key as a name. The first call builds the table. */
export function ownersOf(
  names: () => Iterable<readonly [id: Id, name: Id]>,
  keyOf: (name: Id) => string,
): (name: Id) => Id[] {
  let owners: Map<string, Id[]> | undefined;
  return (wanted) => {
    if (!owners) {
      owners = new Map();
      for (const [id, name] of names()) {
        const key = keyOf(name);
        if (owners.has(key)) owners.get(key)!.push(id);
        else owners.set(key, [id]);
      }
    }
    return owners.get(keyOf(wanted)) ?? [];
  };
}

/** Shows a vertex by its label, with its id as well where the label could mean another vertex. */
export function vertexNamer(labels: ReadonlyMap<Id, string>): (id: Id) => string {
  const owners = ownersOf(() => labels, String);
  return (id) => {
    const label = labels.get(id) ?? String(id);
    if (label === String(id)) return label;
    return owners(label).length > 1 || labels.has(toId(label)) ? `${label} (${id})` : label;
  };
}

/** The groups of ids that differ only in letter case or spaces, each in the order given. */
export function lookalikes(ids: readonly Id[]): Id[][] {
  return grouped(ids.filter((id) => typeof id === "string"), looseKey).filter(({ length }) => length > 1);
}
