/** A market as the figures read it. */
import { checkArray, checkObject } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { shortLabel } from "../drawing/solutions.ts";
import { type ById, entriesOf } from "../networks/graph.ts";

/** A `Market` or a `TiedMarket`: each person's list, best first, where a nested array is a tie. */
export interface Preferences {
  /** The left side's lists. */
  left: ById<readonly (Id | readonly Id[])[]>;
  /** The right side's lists. */
  right: ById<readonly (Id | readonly Id[])[]>;
}

export type SideName = "left" | "right";

export function opposite(side: SideName): SideName {
  return side === "left" ? "right" : "left";
}

/** One side of a market. People go by their ids as text. */
export class Side {
  readonly people: string[];
  readonly #lists: Map<string, readonly (Id | readonly Id[])[]>;
  readonly #failure: string;

  constructor(failure: string, market: Preferences, side: SideName) {
    checkObject(failure, "the market", market);
    checkObject(failure, side, market[side]);
    this.#lists = new Map(entriesOf(failure, side, market[side]).map(([id, list]) => [String(id), list]));
    this.people = [...this.#lists.keys()];
    this.#failure = failure;
    for (const [id, list] of this.#lists) checkArray(failure, `the list of ${quote(id)}`, list);
  }

  /** A person's list, with a name for each place in it. */
  choices(person: Id): string[] {
    return this.#listOf(person).map((entry) => shortLabel([entry].flat().join(", "), 12));
  }

  /** The place of a partner in a person's list, from 1. */
  rank(person: Id, partner: Id): number {
    const isPartner = (id: Id): boolean => String(id) === String(partner);
    const place = this.#listOf(person).findIndex((entry) =>
      typeof entry === "object" ? entry.some(isPartner) : isPartner(entry)
    );
    if (place >= 0) return place + 1;
    throw new InputError(`${this.#failure}: ${quote(person)} does not list ${quote(partner)}`);
  }

  #listOf(person: Id): readonly (Id | readonly Id[])[] {
    const list = this.#lists.get(String(person));
    if (list) return list;
    throw new InputError(`${this.#failure}: ${quote(person)} is not in the market`);
  }
}
