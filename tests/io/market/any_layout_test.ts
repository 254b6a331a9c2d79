/** However a market is written, it is read as that market or refused; and however a file is damaged, it does no harm. */
import assert from "node:assert/strict";
import { alternativesWithTies } from "../../../mod.ts";
import { seededRandom } from "../../../lib/base/random.ts";
import { readPreferences } from "../../../lib/io/market/read_market.ts";
import allocationJson from "../../../data/allocation.json" with { type: "text" };
import allocationTxt from "../../../data/allocation.txt" with { type: "text" };
import lecturers from "../../../data/lecturers.csv" with { type: "text" };
import offers from "../../../data/offers.csv" with { type: "text" };
import students from "../../../data/students.csv" with { type: "text" };
import { damaged, resultOrRefusal } from "./damaged_files.ts";
import { randomMarket, writeMarket, type Writing } from "./layouts.ts";

const ROUNDS = 1000;

Deno.test("a market in any layout reads as itself, and is seldom refused", async () => {
  let refused = 0;
  for (let seed = 0; seed < ROUNDS; seed++) {
    const random = seededRandom(seed);
    const { content, options, holds } = writeMarket(randomMarket(random), random);
    const file = await resultOrRefusal(readPreferences(content, { ...options, ties: "order" }), seed);
    if (!file) refused++;
    const read = file && JSON.parse(JSON.stringify(file.market));
    for (const [part, expected] of file ? Object.entries(holds) : []) {
      const asText = (side: object) =>
        Object.entries(side).map(([id, entry]) => `${id}: ${[entry].flat().join("|")}`).sort();
      assert.deepEqual(asText(read[part]), asText(expected), `${part}, seed ${seed}`);
    }
  }
  assert.ok(refused < ROUNDS / 10, `${refused} were refused`);
});

Deno.test("damaged files give a market that can be solved, or an InputError", async () => {
  const projects: Writing[] = [
    { content: allocationJson, options: {}, holds: {} },
    { content: allocationTxt, options: {}, holds: {} },
    { content: students, options: { capacities: offers, lecturers }, holds: {} },
  ];
  let solved = 0;
  for (let seed = 0; seed < ROUNDS; seed++) {
    const random = seededRandom(seed);
    const { content, options } = projects[random(8)] ?? writeMarket(randomMarket(random), random);
    const { first, ...further } = damaged({ first: content, ...options }, random);
    const file = await resultOrRefusal(readPreferences(first, { ...further, ties: "best" }), seed);
    if (file) solved += alternativesWithTies(file.market, { k: 1, effort: 0.01 }).solutions.length;
  }
  assert.ok(solved > ROUNDS / 10, `only ${solved} were read`);
});
