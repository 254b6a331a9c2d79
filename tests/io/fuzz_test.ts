/** Whatever is done to a file, reading it gives a problem that the library takes, or an InputError. */
import assert from "node:assert/strict";
import { alternativesWithTies, InputError } from "../../mod.ts";
import { seededRandom } from "../../lib/base/random.ts";
import { type Content, readMarket, readNetwork, type ReadNetworkOptions } from "../../lib/io/mod.ts";
import { damage } from "./damage.ts";
import { samples } from "./samples.ts";
import { workbook } from "./support.ts";

const ROUNDS = 200;

async function network(content: Content, options?: ReadNetworkOptions): Promise<() => void> {
  const { network: { arcs }, lines } = await readNetwork(content, options);
  return () => {
    assert.equal(lines.length, arcs.length);
    assert.ok(arcs.every(({ from, to, capacity }) => from !== undefined && to !== undefined && capacity! >= 0));
  };
}

async function market(content: Content, options = {}): Promise<() => void> {
  const file = await readMarket(content, { ties: "best", ...options });
  return () => assert.equal(alternativesWithTies(file.market, { k: 1, effort: 0.01 }).solutions.length, 1);
}

/** Each reader gives a check of its result, which is run apart, so that its errors are not taken for refusals. */
const CASES: [keyof typeof samples, (content: Content) => Promise<() => void>][] = [
  ["layers.max", network],
  ["links.txt", network],
  ["pipes.csv", network],
  ["pipes_nodes.csv", (nodes) => network(samples["pipes.csv"], { nodes })],
  ["roads.tntp", (content) => network(content, { format: "tntp" })],
  ["ring.gml", network],
  ["ring.graphml", network],
  ["ring.json", network],
  ["ring.mtx", (content) => network(content, { capacity: "value" })],
  ["ring.gexf", network],
  ["ring.net", network],
  ["town.geojson", network],
  ["town_west.geojson", (sourceArea) => network(samples["town.geojson"], { sourceArea })],
  ["links.txt", (sourceList) => network(samples["links.txt"], { sourceList })],
  ["marriage.txt", market],
  ["hospitals.txt", market],
  ["market.json", market],
  ["students.csv", market],
  ["projects.csv", (right) => market(samples["students.csv"], { right })],
  ["seats.csv", (capacities) => market(samples["market.json"], { capacities })],
  ["ranks.csv", (content) => market(content, { format: "ranks" })],
  ["project_scores.csv", (right) => market(samples["student_scores.csv"], { format: "scores", right })],
];

async function survives(reading: Promise<() => void>, input: unknown): Promise<void> {
  try {
    const check = await reading.catch((error) => () => assert.ok(error instanceof InputError, error.stack));
    check();
  } catch (cause) {
    throw new Error(`Failed on ${JSON.stringify(input)}`, { cause });
  }
}

for (const [seed, [name, read]] of CASES.entries()) {
  Deno.test(`mutations of ${name} are read or refused`, async () => {
    const random = seededRandom(seed);
    for (let round = 0; round < ROUNDS; round++) {
      const text = damage(samples[name], random);
      await survives(read(text), text);
    }
  });
}

Deno.test("a workbook with damaged bytes is read or refused", async () => {
  const random = seededRandom(1);
  const whole = workbook({ arcs: [["from", "to", "capacity"], ["s", "t", 2]] });
  for (let round = 0; round < 100; round++) {
    const bytes = whole.with(random(whole.length), random(256));
    await survives(network(bytes), round);
  }
});
