/** Whatever is done to a file, reading it gives a problem that the library takes, or an InputError. */
import assert from "node:assert/strict";
import { diverseWithTies, InputError } from "../../mod.ts";
import { type Random, seededRandom } from "../../lib/base/random.ts";
import { type Content, readMarket, readNetwork, type ReadNetworkOptions } from "../../lib/io/mod.ts";
import { samples } from "./samples.ts";
import { workbook } from "./support.ts";

const ROUNDS = 400;
const SCRAPS = [
  ...`"',;:#%~()[]{}<>/\\&-.e01 \t\n`,
  ...["-1", "1e999", "2000000000", "NaN", "null", "__proto__", "\n\n", "é", "\uD800", "total", "capacity", "choice 1"],
];

function mutate(text: string, random: Random): string {
  const at = random(text.length), lines = text.split("\n"), line = random(lines.length);
  const scrap = SCRAPS[random(SCRAPS.length)];
  return [
    () => text.slice(0, at),
    () => text.slice(0, at) + text.slice(at + 1 + random(12)),
    () => text.slice(0, at) + scrap + text.slice(at),
    () => text.slice(0, at) + text.slice(at).replace(/[\w.]+/, scrap),
    () => lines.toSpliced(line, 1).join("\n"),
    () => lines.toSpliced(line, 0, lines[random(lines.length)]).join("\n"),
    () => lines.slice(line).join("\n"),
  ][random(7)]();
}

async function network(content: Content, options?: ReadNetworkOptions): Promise<() => void> {
  const { network: { arcs }, lines } = await readNetwork(content, options);
  return () => {
    assert.equal(lines.length, arcs.length);
    assert.ok(arcs.every(({ from, to, capacity }) => from !== undefined && to !== undefined && capacity! >= 0));
  };
}

async function market(content: Content, options = {}): Promise<() => void> {
  const file = await readMarket(content, { ties: "vary", ...options });
  return () => assert.equal(diverseWithTies(file.market, { k: 1 }).solutions.length, 1);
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
      let text = samples[name];
      for (let times = 1 + random(4); times > 0; times--) text = mutate(text, random);
      await survives(read(text), text);
    }
  });
}

Deno.test("a workbook with damaged bytes is read or refused", async () => {
  const random = seededRandom(1), whole = workbook({ arcs: [["from", "to", "capacity"], ["s", "t", 2]] });
  for (let round = 0; round < 100; round++) {
    const bytes = whole.with(random(whole.length), random(256));
    await survives(network(bytes), round);
  }
});
