/** Whatever format a network is written in, and whatever is then done to the file, no answer is wrong. */
import assert from "node:assert/strict";
import { InputError, minCuts } from "../../../mod.ts";
import { type Random, seededRandom, shuffle } from "../../../lib/base/random.ts";
import { type NetworkFile, readNetwork, type ReadNetworkOptions } from "../../../lib/io/mod.ts";
import { damage } from "../damage.ts";
import { readOrAsk } from "./support.ts";
import { leastCut, pick, randomPlan, WRITERS } from "./writers.ts";

const ROUNDS = 30;

function checkShape({ network: { arcs }, lines, attributes, roadNames, geometry }: NetworkFile, text: string): void {
  assert.ok(arcs.every(({ from, to, capacity }) => from !== undefined && to !== undefined && capacity! >= 0), text);
  for (const column of [lines, ...attributes.values()]) assert.equal(column.length, arcs.length, text);
  for (const column of [roadNames, geometry]) assert.ok(column.length === 0 || column.length === arcs.length, text);
}

/** The files that come of following each fix of each question. A fix that leads to an error fails the test. */
async function everyReading(text: string, options: ReadNetworkOptions, depth = 0): Promise<NetworkFile[]> {
  const result = await readOrAsk(text, options);
  if (!(result instanceof InputError)) return [result];
  assert.ok(depth < 8, `the questions do not end: ${result.message}\n${JSON.stringify(options)}\n${text}`);
  const files: NetworkFile[] = [];
  for (const fix of result.fixes!) files.push(...await everyReading(text, { ...options, ...fix.options }, depth + 1));
  return files;
}

for (const [seed, [format, write]] of Object.entries(WRITERS).entries()) {
  Deno.test(`a random network as ${format} has its true least cut, at once or by a fix`, async () => {
    const random = seededRandom(seed);
    for (let round = 0; round < ROUNDS; round++) {
      const plan = randomPlan(random);
      const { text, options } = write(plan, random);
      const files = await everyReading(text, { ...options, source: 1, sink: plan.n });
      assert.ok(files.some(({ network }) => minCuts(network).capacity === leastCut(plan)), text);
      for (const file of files) checkShape(file, text);
    }
  });

  Deno.test(`a damaged network as ${format} is read or refused`, async () => {
    const random = seededRandom(seed);
    for (let round = 0; round < 2 * ROUNDS; round++) {
      const { text: whole, options } = write(randomPlan(random), random);
      const text = damage(whole, random);
      const file = await readNetwork(text, options).catch((error) =>
        assert.ok(error instanceof InputError, `${error.stack}\n${text}`)
      );
      if (file) checkShape(file, text);
    }
  });
}

const VALUES = [
  ["0", "1"],
  ["0", "1", "-1"],
  ["3", "70", "2.5", ""],
  ["yes", "no"],
  ["F", "T"],
  ["FT", "TF", "N"],
  ["open", "closed", ""],
  ["primary", "footway", "motorway", "private"],
  ["Directed", "Undirected"],
  ["north", "south", "east", "west", "up"],
  ["2024-01-05", "2025-03-01"],
];

/** A table of a random plan, as CSV or GeoJSON, with further columns under some of the headings. */
function tableWith(headings: string[], base: string[], random: Random): { plain: string; wider: string; sink: number } {
  const { n, links } = randomPlan(random);
  const added = shuffle([...headings], random).slice(0, 1 + random(3)).map((heading) => ({
    heading,
    values: pick(VALUES, random),
  }));
  const isMap = random(3) === 0;
  function write(extras: typeof added): string {
    const order = shuffle([...base, ...extras.map(({ heading }) => heading)], random);
    const records = links.map((link) => {
      const own = Object.fromEntries(extras.map(({ heading, values }) => [heading, pick(values, random)]));
      const record: Record<string, unknown> = { ...link, oneway: link.twoWay ? "no" : "yes", ...own };
      return Object.fromEntries(order.map((heading) => [heading, record[heading]]));
    });
    if (!isMap) return [order, ...records.map((record) => order.map((heading) => record[heading]))].join("\n");
    const features = records.map((properties, i) => {
      const coordinates = [links[i].from, links[i].to].map((v) => [v, v * v]);
      return { type: "Feature", properties, geometry: { type: "LineString", coordinates } };
    });
    return JSON.stringify({ type: "FeatureCollection", features });
  }
  return { plain: write([]), wider: write(added), sink: n };
}

const BASES = [["from", "to"], ["from", "to", "capacity"], ["from", "to", "capacity", "oneway"]];

Deno.test("columns of the user's own leave the network as it is, or raise a question", async () => {
  // Each has a word of some role in it, or is near one.
  const own =
    `market cap, cap height, capacity used, capacity 2030, spare capacity, recap, from date, to do, source file,
    target speed, one way since, two way radio, wind direction, dir_flag, lanes:backward, lanes, back, reverse, state,
    road status note, closed on, service, type of soil, weight limit, net value, x, lat, node, owner, zzz, 2020`;
  const random = seededRandom(1);
  let answered = 0;
  for (let round = 0; round < 300; round++) {
    const { plain, wider } = tableWith(own.split(/,\s+/), pick(BASES, random), random);
    const result = await readOrAsk(wider);
    if (result instanceof InputError) continue;
    assert.deepEqual(result.network, (await readNetwork(plain)).network, wider);
    answered++;
  }
  assert.ok(answered > 150, `only ${answered} were read`);
});

Deno.test("the fixes that a question offers always lead to an answer", async () => {
  const known = `weight, value, capacity_mw, status, in_service, closed, direction, dir, bidirectional, directed, Type,
    highway, access, year, unit, lanes, capacity_ba, zzz`;
  const random = seededRandom(2);
  let questions = 0;
  for (let round = 0; round < 300; round++) {
    const { wider, sink } = tableWith(known.split(/,\s+/), pick(BASES, random), random);
    questions += Number((await everyReading(wider, { source: 1, sink })).length > 1);
  }
  assert.ok(questions > 100, `only ${questions} were questions`);
});
