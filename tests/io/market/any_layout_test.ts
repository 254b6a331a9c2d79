/** However a market is written, it is read as that market or refused; and however a file is damaged, it does no harm. */
import assert from "node:assert/strict";
import { alternativesWithTies } from "../../../mod.ts";
import { type Random, seededRandom } from "../../../lib/base/random.ts";
import { readPreferences } from "../../../lib/io/market/read_market.ts";
import { damaged, resultOrRefusal } from "./damaged_files.ts";
import { randomMarket, writeMarket, writeProjectMarket } from "./layouts.ts";

const ROUNDS = 1000;

function randomWriting(random: Random) {
  const write = random(4) === 0 ? writeProjectMarket : writeMarket;
  return write(randomMarket(random), random);
}

/** A part of a market as plain data, in which every id is text. */
function asText(part: object): unknown {
  return JSON.parse(JSON.stringify(part), (_, value) => typeof value === "number" ? String(value) : value);
}

Deno.test("a market in any layout reads as itself, and is seldom refused", async () => {
  let refused = 0;
  for (let seed = 0; seed < ROUNDS; seed++) {
    const random = seededRandom(seed);
    const { content, options, holds } = randomWriting(random);
    const file = await resultOrRefusal(readPreferences(content, { ...options, ties: "order" }), seed);
    if (!file) refused++;
    const read = file && JSON.parse(JSON.stringify(file.market));
    for (const [part, expected] of file ? Object.entries(holds) : []) {
      assert.deepEqual(asText(read[part]), asText(expected), `${part}, seed ${seed}`);
    }
  }
  assert.ok(refused < ROUNDS / 10, `${refused} were refused`);
});

Deno.test("damaged files give a market that can be solved, or an InputError", async () => {
  let solved = 0;
  for (let seed = 0; seed < ROUNDS; seed++) {
    const random = seededRandom(seed);
    const { content, options } = randomWriting(random);
    const { first, ...further } = damaged({ first: content, ...options }, random);
    const file = await resultOrRefusal(readPreferences(first, { ...further, ties: "best" }), seed);
    if (file) solved += alternativesWithTies(file.market, { k: 1, effort: 0.01 }).solutions.length;
  }
  assert.ok(solved > ROUNDS / 10, `only ${solved} were read`);
});
