/**
 * version2.json has what the second release wrote for each of some commands, with the inputs, and each workbook in
 * base 64. They must open, whole, in every release: never rewrite them.
 */
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readClosure, readMarket, readNetwork, readProjectMarket, readSolutions } from "../../../lib/io/mod.ts";
import stored from "./version2.json" with { type: "json" };

const { inputs } = stored;
const town = { sourceArea: inputs["town_west.geojson"], sinkArea: [8.53, 47.29, 8.55, 47.33] as const };
const seats = { capacities: inputs["seats.csv"] };

/** How to read the input of each command, by its first file. */
const READERS: Record<string, (text: string) => Promise<object>> = {
  "pipes.csv": (text) => readNetwork(text, { source: "Spring", sink: "Town" }),
  "town.geojson": (text) => readNetwork(text, town),
  "ring.gml": (text) => readNetwork(text, { source: "West", sink: "East", cutVertices: true }),
  "roads.tntp": (text) => readNetwork(text, { source: 1, sink: 2 }),
  "layers.max": readNetwork,
  "marriage.txt": readMarket,
  "students.csv": (text) => readMarket(text, { right: inputs["projects.csv"], ...seats }),
  "hospitals.txt": (text) => readMarket(text, { ties: "order" }),
  "ranks.csv": (text) => readMarket(text, { format: "ranks", ties: "order", ...seats }),
  "bids.csv": (text) =>
    readMarket(text, {
      ties: "order",
      capacities: inputs["paper_reviews.csv"],
      leftCapacities: inputs["reviewer_loads.csv"],
    }),
  "allocation.json": readProjectMarket,
  "works.csv": (text) => readClosure(text, { requires: inputs["works_requires.csv"] }),
  "blocks.csv": (text) => readClosure(text, { slope: 45 }),
  "pit.upit": (text) => readClosure(text, { requires: inputs["pit.prec"] }),
  "pit.txt": (text) => readClosure(text, { grid: [16, 1, 6], slope: 45 }),
};

const asSets = (solutions: unknown[][]) => solutions.map((solution) => solution.map((e) => JSON.stringify(e)).sort());

for (const { command, csv, json, geojson, xlsx } of stored.answers) {
  Deno.test(`the answers of the second release open whole: ${command}`, async () => {
    const name = command.split(" ")[1] as keyof typeof inputs;
    const input = await READERS[name](inputs[name]);
    const options = command.includes("--cut-vertices") ? { cutVertices: true } : {};
    const expected = asSets(JSON.parse(json).solutions);
    assert.ok(expected.length >= 2 && expected.every(({ length }) => length > 0));
    const texts = [csv, json, geojson ?? []].flat().map((text) => Buffer.from(text));
    for (const bytes of [...texts, Buffer.from(xlsx, "base64")]) {
      const { solutions, summary, warnings } = await readSolutions(bytes, input as never, options);
      assert.deepEqual([asSets(solutions), warnings], [expected, []]);
      assert.doesNotMatch(summary, /Not used: the col|no row/);
    }
  });
}
