/** Whatever format a network is written in, and whatever is then done to the file, no answer is wrong. */
import assert from "node:assert/strict";
import { InputError, minCuts } from "../../../mod.ts";
import { seededRandom } from "../../../lib/base/random.ts";
import { type NetworkFile, readNetwork } from "../../../lib/io/mod.ts";
import { damage } from "../damage.ts";
import { leastCut, randomPlan, WRITERS } from "./writers.ts";

const ROUNDS = 60;

function refusal(error: Error, text: string): undefined {
  assert.ok(error instanceof InputError, `${error.stack}\n${text}`);
}

function checkShape({ network: { arcs }, lines, attributes, roadNames, geometry }: NetworkFile, text: string): void {
  assert.ok(arcs.every(({ from, to, capacity }) => from !== undefined && to !== undefined && capacity! >= 0), text);
  for (const column of [lines, ...attributes.values()]) assert.equal(column.length, arcs.length, text);
  for (const column of [roadNames, geometry]) assert.ok(column.length === 0 || column.length === arcs.length, text);
}

for (const [seed, [format, write]] of Object.entries(WRITERS).entries()) {
  Deno.test(`a random network as ${format} has its true least cut, or is refused`, async () => {
    const random = seededRandom(seed);
    let answered = 0;
    for (let round = 0; round < ROUNDS; round++) {
      const plan = randomPlan(random);
      const { text, options } = write(plan, random);
      const file = await readNetwork(text, { ...options, source: 1, sink: plan.n }).catch((error) =>
        refusal(error, text)
      );
      if (!file) continue;
      checkShape(file, text);
      assert.equal(minCuts(file.network).capacity, leastCut(plan), text);
      answered++;
    }
    assert.ok(answered > 0.7 * ROUNDS, `only ${answered} were read`);
  });

  Deno.test(`a damaged network as ${format} is read or refused`, async () => {
    const random = seededRandom(seed);
    for (let round = 0; round < 2 * ROUNDS; round++) {
      const { text: whole, options } = write(randomPlan(random), random);
      const text = damage(whole, random);
      const file = await readNetwork(text, options).catch((error) => refusal(error, text));
      if (file) checkShape(file, text);
    }
  });
}
