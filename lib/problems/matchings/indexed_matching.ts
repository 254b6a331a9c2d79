import { type AcceptablePairs, loadsOf, type Party } from "./acceptable_pairs.ts";

/** How the members of one party fare in a matching. */
export class Occupancy {
  /** For each member: how many partners it has, and the pair that it likes least, or −1. */
  readonly load: Int32Array;
  readonly worst: Int32Array;

  constructor(readonly party: Party, matching: readonly number[]) {
    const { names, member, rank } = party;
    this.load = loadsOf(party, matching);
    this.worst = new Int32Array(names.length).fill(-1);
    for (const e of matching) {
      const worst = this.worst[member[e]];
      if (worst < 0 || rank[e] > rank[worst]) this.worst[member[e]] = e;
    }
  }

  /** The rank that a newcomer must beat: that of the worst partner, or Infinity if a seat is empty. */
  rankToBeat(member: number): number {
    if (this.load[member] < this.party.seats[member]) return Infinity;
    return this.worst[member] < 0 ? 0 : this.party.rank[this.worst[member]];
  }

  /** Whether the member that a pair concerns would gain by it. */
  wants(e: number): boolean {
    return this.party.rank[e] < this.rankToBeat(this.party.member[e]);
  }
}

/** How everyone fares in a matching. */
export class IndexedMatching {
  readonly left: Occupancy;
  readonly right: Occupancy;
  readonly lecturers?: Occupancy;
  readonly held: Uint8Array;

  constructor(readonly pairs: AcceptablePairs, matching: readonly number[]) {
    this.left = new Occupancy(pairs.left, matching);
    this.right = new Occupancy(pairs.right, matching);
    this.lecturers = pairs.lecturers && new Occupancy(pairs.lecturers, matching);
    this.held = new Uint8Array(pairs.size);
    for (const e of matching) this.held[e] = 1;
  }

  /** Whether the left member of a pair would rather have it than not. */
  envies(e: number): boolean {
    return !this.held[e] && this.left.wants(e);
  }

  /** Whether a pair would only move a student between two projects of one lecturer. */
  staysWithLecturer(e: number): boolean {
    const { left, lecturers } = this.pairs;
    const own = this.left.worst[left.member[e]];
    return lecturers !== undefined && own >= 0 && lecturers.member[own] === lecturers.member[e];
  }

  /** Whether both members of a pair strictly prefer it to what they have. */
  blocks(e: number): boolean {
    if (!this.envies(e) || !this.right.wants(e)) return false;
    return this.lecturers === undefined || this.lecturers.wants(e) || this.staysWithLecturer(e);
  }

  get isStable(): boolean {
    return this.held.every((_, e) => !this.blocks(e));
  }
}
