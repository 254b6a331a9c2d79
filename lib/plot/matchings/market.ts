/** A market as the figures read it. */
import { checkArray, checkObject } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { entriesOf, type TiedMarket } from "../../problems/matchings/market.ts";
import type { Pair } from "../../problems/matchings/stable_matchings.ts";
import { shortLabel } from "../drawing/solutions.ts";

export type SideName = "left" | "right";

/** One side of a market. People go by their ids as text. */
export class Side {
  readonly name: SideName;
  readonly people: string[];
  readonly #lists: Map<string, readonly (Id | readonly Id[])[]>;
  readonly #failure: string;

  constructor(failure: string, market: TiedMarket, side: SideName) {
    checkObject(failure, "the market", market);
    checkObject(failure, side, market[side]);
    this.#lists = new Map(entriesOf(side, market[side]).map(([id, list]) => [String(id), list]));
    this.people = [...this.#lists.keys()];
    [this.name, this.#failure] = [side, failure];
    for (const [id, list] of this.#lists) checkArray(failure, `the list of ${quote(id)}`, list);
  }

  /** A person's list, with a name for each place in it. */
  choices(person: Id): string[] {
    return this.#listOf(person).map((entry) => shortLabel([entry].flat().join(", "), 12));
  }

  /** A pair's member on this side, and then the other. */
  ends({ left, right }: Pair): [person: Id, partner: Id] {
    return this.name === "left" ? [left, right] : [right, left];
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
