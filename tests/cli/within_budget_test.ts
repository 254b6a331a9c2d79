import assert from "node:assert/strict";
import { alternatives, cutProblem } from "../../mod.ts";
import { budgetAdmitting } from "../../lib/alternatives/verdict.ts";
import { asFlags } from "../../lib/ask/flags.ts";
import { readNetwork } from "../../lib/io/mod.ts";
import { fails, json, kdiverse } from "./support.ts";

const CUTS = "cuts - --source s --sink t";
const STREETS = "from,to,capacity,street\ns,a,200,Mill Lane\na,b,210,High Street\nb,c,220,High Street\nc,t,250,Quay\n";

Deno.test("alternatives come best first, with roads by name, totals and how far above the best", async () => {
  assert.deepEqual((await kdiverse(`${CUTS} -k 3 --within 10%`, STREETS)).out.split("\n"), [
    "3 cuts within 10% of the best, which has capacity 200.",
    "No two share any arc. This choice is proven best.",
    "A cut stops travel from s to t: it closes each arc only the way that it points.",
    "",
    "Cut 1 (capacity 200, the best): Mill Lane (s → a)",
    "Cut 2 (capacity 210, 5% above the best): High Street (a → b)",
    "Cut 3 (capacity 220, 10% above the best): High Street (b → c)",
    "",
  ]);
});

Deno.test("--json is the library's result, however the budget is written", async () => {
  const { network } = await readNetwork(STREETS, { source: "s", sink: "t" });
  const expected = JSON.parse(JSON.stringify(alternatives(cutProblem(network), { k: 3, slack: 10, measure: "sum" })));
  for (const budget of ["--within 5%", "--within 0.05", "--slack 10"]) {
    assert.deepEqual(await json(`${CUTS} -k 3 ${budget} --measure sum`, STREETS), {
      question: "alternatives",
      ...expected,
    });
  }
});

Deno.test("where too few fit, the budget that is suggested admits the next", async () => {
  const { out } = await kdiverse(`${CUTS} -k 4 --slack 20`, STREETS);
  assert.match(out, /^Only 3 cuts within 20 of the best.*\nThe next has capacity 250: .* Use --within 25%/);
  assert.match((await kdiverse(`${CUTS} -k 5 --within 25%`, STREETS)).out, /^Only 4 .*\nThere is no other, whatever/);
});

Deno.test("a unique minimum cut comes with the budget that gives k cuts", async () => {
  assert.match((await kdiverse(`${CUTS} -k 3`, STREETS)).err, /3 different cuts. Use --within 10%\n/);
  assert.match((await kdiverse(`${CUTS} -k 9`, STREETS)).err, /all 4 cuts that exist. Use --within 25%\n/);
  assert.doesNotMatch((await kdiverse(`${CUTS} -k 2`, "s t")).err, /--within/);
});

Deno.test("a suggested budget is round, and never too small", () => {
  const cases = [[0.33, 0.3], [4, 3], [1234, 100], [99.999, 100], [-3, 0]];
  assert.deepEqual(cases.map(([value, best]) => asFlags(budgetAdmitting(value, best))), [
    "--within 10%",
    "--within 34%",
    "--within 1134%",
    "--within 0.001%",
    "--slack 3",
  ]);
});

Deno.test("a road is forbidden by its name, and a street both ways in one flag", async () => {
  const line = `${CUTS} -k 2 --within 50% --keep-best`;
  assert.deepEqual((await json(`${line} --forbid 'high street'`, STREETS)).values, [200, 250]);
  assert.deepEqual((await json(`${line} --require Quay`, STREETS)).values, [250]);
  await fails(`${line} --forbid 'Hihg Street'`, /neither a road nor two vertices.*"High Street"/, STREETS);

  const twoWay = "s a 5\na s 5\na b 1\nb a 1\nb t 6\nt b 6";
  const { err } = await kdiverse(`${CUTS} -k 1 --within 0 --forbid b,a`, twoWay);
  assert.match(err, /one direction only, and cut 1 has the other.* --forbid-both 'b->a'/);
  assert.deepEqual((await json(`${CUTS} -k 1 --within 0 --forbid-both b,a`, twoWay)).values, [5]);
  assert.deepEqual((await json(`${CUTS} -k 1 --forbid-both b,a`, twoWay)).values, [5]);
  await fails(`${CUTS} -k 1 --forbid-both s,t`, /no arc joins "s" and "t"/, twoWay);
});

Deno.test("vertices may have costs", async () => {
  const nodes = [{ id: "s" }, { id: "a", toll: 30 }, { id: "b", toll: 20 }, { id: "t" }];
  const text = JSON.stringify({ directed: false, nodes, edges: [["s", "a"], ["a", "b"], ["b", "t"]] });
  const line = `${CUTS} -k 2 --cut-vertices --vertex-cost toll`;
  assert.match(
    (await kdiverse(line, text)).out,
    /^There is only one minimum cut, of cost 20.\n.*proven.\n\nThe cut: b\n/,
  );
  assert.match((await kdiverse(`${line} --slack 10`, text)).out, /Cut 2 \(cost 30, 50% above the best\): a/);
  await fails(`${CUTS} -k 2 --vertex-cost toll`, /without --cut-vertices/, text);
});

Deno.test("a budget that cannot be meant is refused before anything is read", async () => {
  await fails(`${CUTS} -k 2 --within 5`, /ambiguous; write 5% for a share, or --slack 5/);
  await fails(`${CUTS} -k 2 --within 1`, /ambiguous/);
  await fails(`${CUTS} -k 2 --within -5%`, /need a share >= 0/);
  await fails(`${CUTS} -k 2 --within 2,5%`, /need a share >= 0/);
  await fails(`${CUTS} -k 2 --slack -1`, /need a number >= 0/);
  await fails(`${CUTS} -k 2 --within 5% --slack 1`, /--slack with --within/);
  await fails(`${CUTS} -k 2 --within 5% --measure cov`, /--measure cov with --within/);
  await fails(`${CUTS} -k 2 --within 5% --count`, /--count with --within/);
});
