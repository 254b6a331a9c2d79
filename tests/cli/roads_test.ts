/** Streets as a planner names them: by name, in either direction, and in last year's answer. */
import assert from "node:assert/strict";
import { cutProblem, ranked } from "../../mod.ts";
import { seededRandom } from "../../lib/base/random.ts";
import { readNetwork } from "../../lib/io/mod.ts";
import { fails, json, kdiverse, testInFolder } from "./support.ts";

const CUTS = "cuts - --source s --sink t";
const TOWN = `from,to,capacity,street,oneway,length
s,a,5,Gate,no,10
b,a,9,Fox Way,no,2.5
b,c,7,Fox Way,no,40
c,t,6,Quay,no,30
s,t,1,Ferry,yes,0.5
`;

Deno.test("a required road is crossed where that is cheapest, and the command says where", async () => {
  const line = `${CUTS} -k 1 --require 'fox way'`;
  assert.match(
    (await kdiverse(`${line} --within 0`, TOWN)).err,
    /is required at Fox Way \(b → c\), where the best cut is/,
  );
  assert.deepEqual((await json(`${line} --within 0`, TOWN)).values, [8]);
  assert.deepEqual((await json(`${line} --within 0 --forbid b,c`, TOWN)).values, [10]);
  assert.deepEqual((await json(`${line} --price 1`, TOWN)).values, [8]);
  await fails(`${line} --within 0 --require Quay`, /no cut that needs fox way, Quay keeps to/, TOWN);
});

Deno.test("required roads give the cheapest of all the cuts that have an arc of each", async () => {
  const below = seededRandom(5);
  const links = "sa sb ab ac bd cd ce df ef et ft".split(" ");
  for (let round = 0; round < 25; round++) {
    const rows = links.map(([a, b], i) => `${a},${b},${1 + below(9)},Road ${i < 4 ? i : below(4)},no`);
    const text = `from,to,capacity,street,oneway\n${rows.join("\n")}`;
    const { network, roadNames } = await readNetwork(text, { source: "s", sink: "t" });
    const wanted = ["Road 2", "Road 3"].slice(round % 2);
    const fits = [...ranked(cutProblem(network))]
      .find(({ solution }) => wanted.every((name) => solution.some(({ index }) => roadNames[index] === name)));
    const line = `${CUTS} -k 1 --within 0 ${wanted.map((name) => `--require '${name}'`).join(" ")}`;
    if (fits) assert.equal((await json(line, text)).best, fits.value, text);
    else await fails(line, /no cut that needs/, text);
  }
});

Deno.test("a street that is required the wrong way round is blamed for it", async () => {
  await fails(`${CUTS} -k 1 --within 0 --require c,b`, /nearer to the best cut\nAdd:\n +--require 'b->c'/, TOWN);
  assert.doesNotMatch((await kdiverse(`${CUTS} -k 1 --within 0 --require b,c`, TOWN)).err, /direction only/);
});

Deno.test("every question says when a forbidden street is closed the other way", async () => {
  for (const question of ["", "--within 0", "--price 1"]) {
    const { err } = await kdiverse(`${CUTS} -k 1 --forbid a,s ${question}`, TOWN);
    assert.match(err, /Gate \(a → s\) is forbidden in one direction only, and cut 1 has .* --forbid-both 'a->s'/);
  }
});

Deno.test("several names in one flag are told to repeat it", async () => {
  await fails(`${CUTS} -k 1 --forbid 'Fox Way, Quay'`, /--forbid: .* names several; repeat the flag/, TOWN);
  await fails(`${CUTS} -k 1 --forbid s,a,b,c`, /more than two names; repeat the flag/, TOWN);
  await fails(`${CUTS} -k 1 --cut-vertices --require a,b`, /names several/, "s a\na b\nb t");
  await fails(
    "closures - --require Mill,Ferry",
    /names several/,
    "id,value,requires\nMill,2,Ferry\nFerry,-1,",
  );
});

Deno.test("cuts are compared by an attribute, or by capacity", async () => {
  const line = `${CUTS} -k 2 --within 20% --compare-by`;
  assert.match((await kdiverse(`${line} length`, TOWN)).out, /No two share more than 0.5 units of length/);
  assert.equal((await json(`${line} capacity`, TOWN.replace("s,t,1", "s,t,3"))).score, 3);
  assert.equal((await json(`${CUTS} -k 2 --compare-by length`, TOWN.replace("c,t,6", "c,t,5"))).diversity, 40);
  await fails(`${line} width`, /by "width": need one of "capacity", .*"length"/, TOWN);
  await fails(`${line} length`, /length is "" on line 6/, TOWN.replace("0.5", ""));
});

Deno.test("--curve with a budget gives the score at smaller ones", async () => {
  const line = `${CUTS} -k 2 --slack 2 --curve`;
  const { curve } = await json(line, TOWN);
  assert.deepEqual(curve.map(({ slack, found }: Record<string, number>) => [slack, found]), [
    [0, 1],
    [0.5, 1],
    [1, 2],
    [1.5, 2],
    [2, 2],
  ]);
  assert.match((await kdiverse(line, TOWN)).out, /Budget +Found +Overlap +Bound\n0% +1\n.*\n16.7% +2 +1 +1\n/);
  await fails(`${CUTS} -k 2 --slack inf --curve`, /need a finite one/, TOWN);
});

testInFolder("an earlier cordon that a bypass has opened is compared with the gap closed", async (_, file) => {
  const line = `${CUTS} -k 1 --within 50% --given ${file("old.csv", "from,to,cut 2\ns,a,1\n")}`;
  assert.match(
    (await kdiverse(line, TOWN)).err,
    /cut 2 of old.csv now leaves a path open, .* with Ferry \(s → t\) added/,
  );
  assert.deepEqual((await json(line, TOWN)).values, [7]);
});

testInFolder("an earlier solution that no longer is one is named as its file names it", async (_, file) => {
  const line = `${CUTS} -k 1 --cut-vertices --given ${file("old.csv", "vertex,cut 1,cut 4\na,0,1\nb,1,0\n")}`;
  const bypassed = "s a\na b\nb c\nc t\ns b";
  await fails(line, /it is no vertex cut, .* cut 4 of old.csv: mend it/, bypassed);
  assert.deepEqual((await json(`${line} --pick 1`, bypassed)).solutions, [["c"]]);
});
