/** Warnings for a file that does not state its direction, where the one assumed looks wrong. */

import { quote } from "../../base/text.ts";
import type { Arc } from "../../flow/network.ts";
import type { Id } from "../../graph/ids.ts";
import { wordsOf } from "../headings.ts";
import type { NetworkDraft } from "./draft.ts";
import { sampleOf, shareBothWays } from "./opposites.ts";
import { OF_ROADS } from "./vocabulary.ts";

/** In a network of roads that lists each direction, more than this share of the arcs have an opposite. */
const LEAST_BOTH_WAYS = 0.1;

export function doubtDirection(draft: NetworkDraft, terminals: readonly Id[]): void {
  const { origin, arcs, directionIs } = draft;
  if (directionIs === "stated") return;
  if (draft.undirected) {
    if (directionIs === "customary" || shareBothWays(arcs) === 1) return;
    return origin.warn(
      "it does not say whether it is directed, so it was read as undirected; " +
        "say `undirected: false` if its edges are one-way, or `undirected: true` if not",
    );
  }
  if (draft.saysUndirected) {
    if (shareBothWays(arcs) === 1) return;
    return origin.warn("it calls itself undirected, but an edge list is directed unless you say `undirected: true`");
  }
  const sign = signOfTwoWays(draft, terminals);
  if (sign === undefined || shareBothWays(arcs) > LEAST_BOTH_WAYS) return;
  origin.warn(
    `it was read as directed, but it looks like two-way links that are each written once: ${sign}, and few arcs or ` +
      "none have an opposite; say `undirected: true` if so, or `undirected: false` if not",
  );
}

function signOfTwoWays(draft: NetworkDraft, terminals: readonly Id[]): string | undefined {
  if (draft.directionIs === "unknown") return "nothing in it tells a start from an end";
  if (draft.geometry.length > 0) return "its arcs are lines on a map";
  const ofRoads = draft.attributes.fields.find(({ name }) => OF_ROADS.test(wordsOf(name)));
  if (ofRoads) return `it has the ${draft.noun} ${quote(ofRoads.name)}`;
  if (terminals.length > 0 && hasManyDeadEnds(draft.arcs, new Set(terminals))) {
    return "many vertices have only arcs in or only arcs out";
  }
}

/** Whether a good share of the vertices that join several arcs let nothing pass, as when arcs point at random. */
function hasManyDeadEnds(arcs: readonly Arc[], terminals: Set<Id>): boolean {
  const sample = sampleOf(arcs).flatMap(({ from, to }) => [from, to]);
  const degrees = new Map(sample.filter((id) => !terminals.has(id)).map((id) => [id, { leaving: 0, entering: 0 }]));
  for (const { from, to } of arcs) {
    const tail = degrees.get(from);
    const head = degrees.get(to);
    if (tail) tail.leaving++;
    if (head) head.entering++;
  }
  const junctions = [...degrees.values()].filter(({ leaving, entering }) => leaving + entering > 1);
  const deadEnds = junctions.filter(({ leaving, entering }) => leaving === 0 || entering === 0).length;
  return deadEnds > 2 && deadEnds >= junctions.length / 10;
}
