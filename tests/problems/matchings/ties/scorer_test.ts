import assert from "node:assert/strict";
import { Roster } from "../../../../lib/problems/matchings/roster.ts";
import { Scorer } from "../../../../lib/problems/matchings/ties/scorer.ts";
import { forSeeds } from "../../../support/chance.ts";
import { anyMatching, KINDS } from "../support.ts";

Deno.test("the moves that are minimised are the moves that are listed", () =>
  forSeeds(100, (chance) => {
    const market = chance.pick(Object.values(KINDS))(chance);
    const roster = new Roster(market);
    const like = anyMatching(chance, market);
    const later = anyMatching(chance, market);
    const { moves } = new Scorer(roster.pairs, { like }, "").score(roster.pairs.matchingOf(later, ""));
    assert.equal(moves, roster.moves(like, later).length);
  }));
