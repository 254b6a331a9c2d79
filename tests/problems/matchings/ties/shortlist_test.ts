import assert from "node:assert/strict";
import { Roster } from "../../../../lib/problems/matchings/roster.ts";
import { Scorer } from "../../../../lib/problems/matchings/ties/scorer.ts";
import { Shortlist } from "../../../../lib/problems/matchings/ties/shortlist.ts";
import { upTo } from "../../../support/chance.ts";

// Each of 200 people likes x and y equally, and z less. There is room for all anywhere.
const people = upTo(200);
const { pairs } = new Roster({
  left: Object.fromEntries(people.map((id) => [id, [["x", "y"], "z"]])),
  right: { x: [people], y: [people], z: [people] },
  capacities: { x: 200, y: 200, z: 200 },
});

/** What stays of matchings that are offered in turn. Each is given by how many are at y and at z; the rest are at x. */
function keptOf(within: number, ...offers: [y: number, z: number][]) {
  const scorer = new Scorer(pairs, { within }, "");
  const shortlist = new Shortlist(scorer, 2, []);
  const scored = offers.map(([y, z]) => scorer.score(people.map((i) => 3 * i + (i < y ? 1 : i < y + z ? 2 : 0))));
  for (const each of scored) shortlist.offer(each);
  return shortlist.members.map((member) => scored.indexOf(member));
}

Deno.test("a shortlist keeps the farthest matchings, but takes worse ranks only for much more distance", () => {
  assert.deepEqual(keptOf(0.5, [0, 0], [100, 0], [150, 0]), [0, 2]);
  assert.deepEqual(keptOf(0.5, [0, 0], [150, 0], [150, 20]), [0, 1]);
  assert.deepEqual(keptOf(0.5, [0, 0], [20, 0], [150, 1]), [0, 2]);
});

Deno.test("a shortlist holds no repeat, and drops what a better matching puts out of the limits", () => {
  assert.deepEqual(keptOf(0, [9, 0], [9, 0]), [0]);
  assert.deepEqual(keptOf(0, [0, 1], [9, 1], [5, 0]), [2]);
});
