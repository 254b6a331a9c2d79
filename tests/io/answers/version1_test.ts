/** The files in version1/ are what release 0.1.0 wrote. They must open, whole, in every release: never rewrite them. */
import assert from "node:assert/strict";
import { readMarket, readNetwork, readSolutions } from "../../../lib/io/mod.ts";
import cutsCsv from "./version1/cuts.csv" with { type: "text" };
import cutsJson from "./version1/cuts.json.txt" with { type: "text" };
import labelledCutsCsv from "./version1/labelled_cuts.csv" with { type: "text" };
import labelledCutsJson from "./version1/labelled_cuts.json.txt" with { type: "text" };
import matchingsCsv from "./version1/matchings.csv" with { type: "text" };
import matchingsJson from "./version1/matchings.json.txt" with { type: "text" };
import oddCutsCsv from "./version1/odd_cuts.csv" with { type: "text" };
import oddCutsJson from "./version1/odd_cuts.json.txt" with { type: "text" };
import penaltyCsv from "./version1/penalty.csv" with { type: "text" };
import penaltyJson from "./version1/penalty.json.txt" with { type: "text" };
import tiesCsv from "./version1/ties.csv" with { type: "text" };
import tiesJson from "./version1/ties.json.txt" with { type: "text" };
import vertexCutsCsv from "./version1/vertex_cuts.csv" with { type: "text" };
import vertexCutsJson from "./version1/vertex_cuts.json.txt" with { type: "text" };
import marketJson from "./version1/inputs/market.json.txt" with { type: "text" };
import oddNamesTxt from "./version1/inputs/odd_names.txt" with { type: "text" };
import pipesCsv from "./version1/inputs/pipes.csv" with { type: "text" };
import ranksCsv from "./version1/inputs/ranks.csv" with { type: "text" };
import ringGml from "./version1/inputs/ring.gml" with { type: "text" };
import roadsTntp from "./version1/inputs/roads.tntp" with { type: "text" };
import seatsCsv from "./version1/inputs/seats.csv" with { type: "text" };

const ring = () => readNetwork(ringGml, { source: "West", sink: "East" });

const cases = [
  {
    name: "cuts",
    csv: cutsCsv,
    json: cutsJson,
    input: () => readNetwork(pipesCsv, { source: "Spring", sink: "Town" }),
  },
  { name: "cuts with labels", csv: labelledCutsCsv, json: labelledCutsJson, input: ring },
  { name: "vertex cuts", csv: vertexCutsCsv, json: vertexCutsJson, input: ring, cutVertices: true },
  {
    name: "cuts with a penalty",
    csv: penaltyCsv,
    json: penaltyJson,
    input: () => readNetwork(roadsTntp, { source: 1, sink: 2 }),
  },
  { name: "cuts with awkward names", csv: oddCutsCsv, json: oddCutsJson, input: () => readNetwork(oddNamesTxt) },
  { name: "matchings", csv: matchingsCsv, json: matchingsJson, input: () => readMarket(marketJson) },
  {
    name: "matchings with ties",
    csv: tiesCsv,
    json: tiesJson,
    input: () => readMarket(ranksCsv, { format: "ranks", capacities: seatsCsv, ties: "order" }),
  },
];

const asSets = (solutions: unknown[][]) => solutions.map((solution) => solution.map((e) => JSON.stringify(e)).sort());

for (const { name, csv, json, input, cutVertices } of cases) {
  Deno.test(`${name} from the first release open whole`, async () => {
    const expected = asSets(JSON.parse(json).solutions);
    assert.ok(expected.length >= 3 && expected.every(({ length }) => length > 0));
    for (const text of [csv, json]) {
      const bytes = new TextEncoder().encode(text);
      const { solutions, warnings } = await readSolutions(bytes, await input() as never, { cutVertices });
      assert.deepEqual([asSets(solutions), warnings], [expected, []]);
    }
  });
}
