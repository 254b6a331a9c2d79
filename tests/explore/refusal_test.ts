/** An impossible request is refused in the names that the page shows. */
import assert from "node:assert/strict";
import { slopeRequirements } from "../../mod.ts";
import { exploreClosures, exploreCuts } from "../../lib/explore/mod.ts";
import { type ClosuresData, solveClosures } from "../../lib/explore/questions/closures.ts";
import { type CutsData, solveCuts } from "../../lib/explore/questions/cuts.ts";
import { readNetwork } from "../../lib/io/mod.ts";
import { dataIn, oreBody } from "./samples.ts";

Deno.test("a refusal names cells by their places", () => {
  const pit = { values: oreBody(14, 6), requires: slopeRequirements({ size: [14, 1, 6], slope: 45 }) };
  const data = dataIn<ClosuresData>(exploreClosures(pit, { grid: [14, 1, 6] }));
  const request = { ...data.request, require: [6], forbid: [6 + 14 * 5] };
  assert.throws(() => solveClosures(data, request), /requiring \(6, 0, 0\) and forbidding \(6, 0, 5\)$/);
});

Deno.test("a refusal names roads and places as the map does", async () => {
  const file = await readNetwork("from,to,street\na,b,High Street\n", { source: "a", sink: "b" });
  const data = dataIn<CutsData>(exploreCuts(file, { labels: new Map([["a", "Abbey"]]) }));
  const [cut] = solveCuts(data, data.request).solutions;
  assert.throws(() => solveCuts(data, { ...data.request, forbid: cut }), /forbidding High Street \(Abbey → b\)$/);
});
