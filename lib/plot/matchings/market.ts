/** A market as the figures read it. */
import { checkChoice } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { grouped } from "../../base/grouped.ts";
import { quote } from "../../base/text.ts";
import { multiplicities } from "../../diverse/compare.ts";
import { listOf } from "../../graph/digraph.ts";
import type { Id } from "../../graph/ids.ts";
import type { AnyMarket, Pair } from "../../problems/matchings/market.ts";
import { findMember } from "../../problems/matchings/preferences.ts";
import { Roster } from "../../problems/matchings/roster.ts";
import type { Frame } from "../drawing/figure.ts";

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
  const roster = new Roster(market);
  const sides = (["left", "right"] as const).map((name) => new MarketSide(frame.failure, roster, name));
  return side === "left" ? sides : sides.reverse();
}

/** The members of one side of a market, by their ids as text. */
export class MarketSide {
  readonly members: string[];
  /** What one member is called, and several. */
  readonly noun: readonly [one: string, many: string];

  constructor(readonly failure: string, readonly roster: Roster, readonly name: "left" | "right") {
    this.members = roster[name].map(String);
    const noun = name === "left" ? "student" : "project";
    this.noun = roster.kind === "projects" ? [noun, `${noun}s`] : ["person", "people"];
  }

  /** The most partners that a member can have. */
  seats(member: string): number {
    const side = this.roster.pairs.market[this.name];
    const v = findMember(side, member, this.failure);
    return Math.min(side.seats[v], listOf(side, v).length);
  }

  /** The partners of each member who has any. */
  partnersIn(pairs: readonly Pair[]): Map<string, string[]> {
    const groups = grouped(pairs.map((pair) => this.ends(pair).map(String)), ([member]) => member);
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
    const { right, lecturers } = this.roster.pairs.market;
    if (!lecturers || this.name === "left") return member;
    return `${member} (${lecturers.preferences.ids.list[lecturers.ofProject[right.ids.find(member)]]})`;
  }

  /** A pair's member on this side, and then the other. */
  ends({ left, right }: Pair): [member: Id, partner: Id] {
    return this.name === "left" ? [left, right] : [right, left];
  }

  /** The place of a partner in a member's list, from 1. */
  rank(member: Id, partner: Id): number {
    const { roster } = this;
    const pair = this.name === "left" ? { left: member, right: partner } : { left: partner, right: member };
    const rank = this.name === "left" ? roster.leftRank(pair) : roster.rightRank(pair);
    if (rank !== undefined) return rank;
    const reason = `${this.failure}: ${quote(member)} and ${quote(partner)} do not list each other`;
    throw new InputError(reason, { code: "not-a-solution" });
  }
}
