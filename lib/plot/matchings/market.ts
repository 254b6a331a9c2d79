/** A market as the figures read it. */
import { checkArray, checkChoice, checkObject } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { grouped } from "../../base/grouped.ts";
import { quote } from "../../base/text.ts";
import { multiplicities } from "../../diverse/compare.ts";
import type { Id } from "../../graph/ids.ts";
import { type AnyMarket, entriesOf, isProjectMarket, type Pair } from "../../problems/matchings/market.ts";
import type { Frame } from "../drawing/figure.ts";
import { unknownName } from "../drawing/names.ts";

type TiedList = readonly (Id | readonly Id[])[];

/** How one member fares in several matchings. */
export interface Outcome {
  member: string;
  /** For each matching, the partners, and the mean of their ranks. */
  partners: string[][];
  meanRanks: number[];
  /** The greatest mean rank less the least. */
  rankRange: number;
  /** How many partners are the same in all the matchings, and whether any is not. */
  kept: number;
  varies: boolean;
}

/** The side that is asked for, and then the other. What a reader gives may stand for its market. */
export function sidesOf(frame: Frame, given: AnyMarket | { market: AnyMarket }, side = "left"): MarketSide[] {
  const market: AnyMarket = Object(given).market ?? Object(given);
  if (!("left" in market || "students" in market)) throw frame.misuse("the market", "the lists of both sides");
  checkChoice(frame.failure, "side", side, ["left", "right"]);
  const names = side === "left" ? ["left", "right"] as const : ["right", "left"] as const;
  return names.map((name) => new MarketSide(frame.failure, market, name));
}

/** The members of one side of a market, by their ids as text, and their lists. A project has its lecturer's. */
export class MarketSide {
  readonly members: string[];
  /** What one member is called, and several. */
  readonly noun: readonly [one: string, many: string];
  readonly #lists = new Map<string, TiedList>();
  readonly #lecturerOf = new Map<string, Id>();
  readonly #seats: Map<string, number>;

  constructor(readonly failure: string, market: AnyMarket, readonly name: "left" | "right") {
    let seats: [Id, number][] = [];
    if (!isProjectMarket(market)) {
      this.noun = ["person", "people"];
      checkObject(failure, name, market[name]);
      for (const [id, list] of entriesOf(name, market[name])) this.#add(id, list);
      seats = entriesOf("capacities", (name === "left" ? market.leftCapacities : market.capacities) ?? {});
    } else if (name === "left") {
      this.noun = ["student", "students"];
      for (const [id, list] of entriesOf("students", market.students)) this.#add(id, list);
    } else {
      this.noun = ["project", "projects"];
      const lecturers = new Map(entriesOf("lecturers", market.lecturers).map(([id, each]) => [String(id), each]));
      for (const [id, project] of entriesOf("projects", market.projects)) {
        this.#add(id, lecturers.get(String(project?.lecturer))?.prefers);
        this.#lecturerOf.set(String(id), project.lecturer);
        seats.push([id, project.capacity ?? 1]);
      }
    }
    this.members = [...this.#lists.keys()];
    this.#seats = new Map(seats.map(([id, count]) => [String(id), count]));
  }

  /** The most partners that a member can have. */
  seats(member: string): number {
    return Math.min(this.#seats.get(member) ?? 1, this.#listOf(member).flat().length);
  }

  /** The partners of each member who has any. */
  partnersIn(pairs: readonly Pair[]): Map<string, string[]> {
    const groups = grouped(pairs.map((pair) => this.ends(pair).map(String)), ([member]) => member);
    for (const [[member]] of groups) this.#listOf(member); // This refuses a stranger.
    return new Map(groups.map((own) => [own[0][0], own.map(([, partner]) => partner)]));
  }

  /** How each member fares in the matchings. */
  outcomes(matchings: { elements: readonly Pair[] }[]): Outcome[] {
    const byMatching = matchings.map(({ elements }) => this.partnersIn(elements));
    return this.members.map((member) => {
      const partners = byMatching.map((each) => each.get(member) ?? []);
      const kept = [...multiplicities(partners).values()].filter((count) => count === partners.length).length;
      const meanRanks = partners.map((own) =>
        own.reduce((sum, partner) => sum + this.rank(member, partner), 0) / own.length
      );
      const rankRange = Math.max(...meanRanks) - Math.min(...meanRanks) || 0;
      return { member, partners, kept, varies: partners.some(({ length }) => length > kept), meanRanks, rankRange };
    });
  }

  /** A member's name, with a project's lecturer. */
  label(member: string): string {
    return this.#lecturerOf.has(member) ? `${member} (${this.#lecturerOf.get(member)})` : member;
  }

  /** A member's list, with a name for each place in it. */
  choices(member: Id): string[] {
    return this.#listOf(member).map((tie) => [tie].flat().join(", "));
  }

  /** A pair's member on this side, and then the other. */
  ends({ left, right }: Pair): [member: Id, partner: Id] {
    return this.name === "left" ? [left, right] : [right, left];
  }

  /** The place of a partner in a member's list, from 1. */
  rank(member: Id, partner: Id): number {
    const isPartner = (id: Id): boolean => String(id) === String(partner);
    const place = this.#listOf(member).findIndex((tie) =>
      typeof tie === "object" ? tie.some(isPartner) : isPartner(tie)
    );
    if (place >= 0) return place + 1;
    throw new InputError(`${this.failure}: ${quote(member)} does not list ${quote(partner)}`, {
      code: "not-a-solution",
    });
  }

  #add(id: Id, list: TiedList | undefined): void {
    checkArray(this.failure, `the list of ${quote(id)}`, list);
    this.#lists.set(String(id), list!);
  }

  #listOf(member: Id): TiedList {
    const list = this.#lists.get(String(member));
    if (list) return list;
    throw unknownName(this.failure, member, "in the market", this.members);
  }
}
