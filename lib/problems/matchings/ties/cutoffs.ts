/**
 * The cheapest of a whole family of weakly stable matchings, by one minimum-cost flow.
 *
 * Give some members a cutoff: a promise that they will be full, with no partner of a worse rank. A pair cannot block if
 * its rank is at or past the cutoff of one of its members. So if that holds for every pair that is left out, then any
 * matching that keeps the promises is weakly stable, and the promises are just bounds on a flow.
 *
 * A weakly stable matching leaves each full right member a range of cutoffs, from its worst partner to the best of
 * those who envy its partners. Pick one, and give the left side the loosest cutoffs that cover the other pairs. The
 * matching keeps these promises itself, so the cheapest never costs more than it does.
 *
 * @module
 */
import type { Clock } from "../../../base/progress.ts";
import { DigraphBuilder } from "../../../graph/digraph.ts";
import { cheapestFlow } from "../../../flow/cheapest_flow.ts";
import type { AcceptablePairs } from "../acceptable_pairs.ts";
import { IndexedMatching, type Occupancy } from "../indexed_matching.ts";

/** What a matching must do: the cutoffs of each party, Infinity for none, and what is settled about each pair. */
interface Cutoffs {
  readonly cutoffs: readonly Float64Array[];
  readonly settled: Int8Array;
}

const KEPT = 1;
const BARRED = -1;

/**
 * The cheapest matching under cutoffs that are read off the one given. That one need not be stable, nor even fit the
 * seats, but then the cutoffs may be impossible to keep, and the result is undefined.
 * `isTight` is asked of each right member and lecturer, and picks the tightest cutoff in place of the loosest.
 */
export function cheapestUnderCutoffs(
  pairs: AcceptablePairs,
  matching: readonly number[],
  cost: Float64Array,
  isTight: () => boolean,
  clock: Clock,
): number[] | undefined {
  return cheapestKeeping(pairs, cutoffsOf(new IndexedMatching(pairs, matching), isTight), cost, clock);
}

/** The cheapest of all matchings, stable or not. */
export function cheapestMatching(pairs: AcceptablePairs, cost: Float64Array, clock: Clock): number[] {
  return cheapestKeeping(pairs, noCutoffs(pairs), cost, clock)!;
}

function noCutoffs({ parties, size }: AcceptablePairs): Cutoffs {
  return {
    cutoffs: parties.map(({ seats }) => new Float64Array(seats.length).fill(Infinity)),
    settled: new Int8Array(size),
  };
}

function cutoffsOf(current: IndexedMatching, isTight: () => boolean): Cutoffs {
  const { pairs, right, lecturers } = current;
  const result = noCutoffs(pairs);
  const [, ofRight, ofLecturers] = result.cutoffs;
  for (let e = 0; e < pairs.size; e++) {
    if (!current.envies(e)) continue;
    const isUpToLecturer = lecturers !== undefined && right.wants(e) && !current.blocks(e);
    const cutoff = isUpToLecturer ? ofLecturers : ofRight;
    const member = (isUpToLecturer ? lecturers : right).party.member[e];
    cutoff[member] = Math.min(cutoff[member], pairs.right.rank[e]);
  }
  tighten(right, ofRight, isTight);
  if (lecturers) tighten(lecturers, ofLecturers, isTight);
  coverTheRest(current, result);
  return result;
}

/** Draws some cutoffs in to the worst partner. That shuts some left members out, and frees them to go elsewhere. */
function tighten(occupancy: Occupancy, cutoff: Float64Array, isTight: () => boolean): void {
  for (let member = 0; member < cutoff.length; member++) {
    if (isTight()) cutoff[member] = Math.min(cutoff[member], occupancy.rankToBeat(member));
  }
}

/** Keeps the pairs that no cutoff on the right covers from blocking. */
function coverTheRest({ pairs, left, held }: IndexedMatching, { cutoffs, settled }: Cutoffs): void {
  const [ofLeft, ofRight, ofLecturers] = cutoffs;
  const { lists, right, lecturers } = pairs;
  const { member, rank } = pairs.left;
  for (let e = 0; e < pairs.size; e++) {
    if (right.rank[e] >= ofRight[right.member[e]]) continue;
    const l = member[e];
    const lecturerCutoff = lecturers ? ofLecturers[lecturers.member[e]] : Infinity;
    if (right.rank[e] < lecturerCutoff) {
      if (held[e] && left.wants(e)) settled[e] = KEPT;
      else ofLeft[l] = Math.min(ofLeft[l], rank[e]);
    } else if (right.rank[e] === lecturerCutoff) {
      // A student right at a lecturer's cutoff could claim this project from any worse one of theirs.
      for (let worse = e + 1; worse < lists.first[l + 1]; worse++) {
        if (rank[worse] > rank[e] && lecturers!.member[worse] === lecturers!.member[e]) settled[worse] = BARRED;
      }
    }
  }
}

/** The flow goes round from a hub through a left member, a right one and any lecturer. */
function cheapestKeeping(
  pairs: AcceptablePairs,
  { cutoffs, settled }: Cutoffs,
  pairCost: Float64Array,
  clock: Clock,
): number[] | undefined {
  const { parties, left, right, lecturers } = pairs;
  const firstRight = left.seats.length;
  const firstLecturer = firstRight + right.seats.length;
  const hub = firstLecturer + (lecturers?.seats.length ?? 0);
  const arcs = new DigraphBuilder();
  const lower: number[] = [];
  const capacity: number[] = [];
  const add = (from: number, to: number, seats: number, isFull: boolean): void => {
    const most = Math.min(seats, pairs.size + 1); // One seat that stays empty is as good as many.
    arcs.add(from, to);
    lower.push(isFull ? most : 0);
    capacity.push(most);
  };

  const allowed: number[] = [];
  for (let e = 0; e < pairs.size; e++) {
    const isPastCutoff = parties.some(({ member, rank }, i) => rank[e] > cutoffs[i][member[e]]);
    if (isPastCutoff || settled[e] === BARRED) continue;
    allowed.push(e);
    add(left.member[e], firstRight + right.member[e], 1, settled[e] === KEPT);
  }
  const [ofLeft, ofRight, ofLecturers] = cutoffs;
  const ofProject = pairs.market.lecturers?.ofProject;
  const after = (r: number): number => ofProject ? firstLecturer + ofProject[r] : hub;
  left.seats.forEach((seats, l) => add(hub, l, seats, ofLeft[l] < Infinity));
  right.seats.forEach((seats, r) => add(firstRight + r, after(r), seats, ofRight[r] < Infinity));
  lecturers?.seats.forEach((seats, t) => add(firstLecturer + t, hub, seats, ofLecturers[t] < Infinity));

  const cost = new Float64Array(lower.length);
  for (const [a, e] of allowed.entries()) cost[a] = pairCost[e];
  const bounds = { lower: Float64Array.from(lower), capacity: Float64Array.from(capacity) };
  const found = cheapestFlow({ ...arcs.build(hub + 1), ...bounds, cost, supply: new Float64Array(hub + 1) }, clock);
  return "flow" in found ? allowed.filter((_, a) => found.flow[a] > 0) : undefined;
}
