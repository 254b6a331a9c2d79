import assert from "node:assert/strict";
import { fails, json, kdiverse, testInFolder } from "./support.ts";

/** Ore worth 13 lies under the middle of five blocks of waste. At 45° it takes three of them. */
const SECTION = [-9, -9, 13, -9, -9, -1, -1, -1, -1, -2].join("\n");
/** On one bench, each block of ore can be left alone. */
const BENCH = "closures - --grid 4x1x1 --slope 45";
const ORE = "7\n1\n2\n-1";
const PIT = "closures - --grid 5x1x2 --slope 45";

Deno.test("the best pit needs no k", async () => {
  const { best, solutions } = await json(PIT, SECTION);
  assert.deepEqual([best, solutions], [10, [[2, 6, 7, 8]]]);
  assert.match(
    (await kdiverse(PIT, SECTION)).out,
    /^The best pit has value 10.\n.*proven.\n\nPit +Blocks +Ore +Waste\n1 +4 +1 +3\n/,
  );
});

Deno.test("one pit holds no block that it does not need", async () => {
  assert.deepEqual((await json("closures - --grid 3x1x2 --slope 90", "0\n5\n0\n0\n-1\n0")).solutions, [[1, 4]]);
});

Deno.test("a pit's air is counted apart, and rock at a side of the model is pointed out", async () => {
  const { out, err } = await kdiverse("closures - --grid 3x1x2 --slope 45", "5\n0\n0\n0\n-1\n0");
  assert.match(out, /Blocks +Ore +Waste +Air\n1 +3 +1 +1 +1\n/);
  assert.match(err, /at a side of the model/);
  assert.doesNotMatch((await kdiverse(PIT, SECTION)).err, /at a side/);
});

Deno.test("other pits are measured against the first", async () => {
  const { out } = await kdiverse(`${BENCH} -k 3 --within 20%`, ORE);
  assert.match(out, /^3 pits within 20% of the best, which has value 10.\nAny two differ in at least 1 block of ore/);
  assert.match(out, /\n3 +8 +20% below the best +2 +2 +0 +0 +1\n/);
});

Deno.test("a block is named by its number or by its place", async () => {
  assert.equal((await json(`${PIT} --require 4,0,1`, SECTION)).best, 8);
  assert.equal((await json(`${PIT} --forbid 7`, SECTION)).best, 0);
  await fails(`${PIT} --forbid 5,0,0`, /from 0,0,0 to 4,0,1/, SECTION);
  await fails("closures - --grid 3", /need three sizes/, SECTION);
});

Deno.test("the slope, the benches and the blocks' size decide what lies above the ore", async () => {
  const pit = async (flags: string) => (await json(`closures - --grid 5x1x2 ${flags}`, SECTION)).solutions[0];
  assert.deepEqual(await pit("--slope 90"), [2, 7]);
  assert.deepEqual(await pit("--slope 26"), [2, 5, 6, 7, 8, 9]);
  assert.deepEqual(await pit("--slope 45 --block-size 1x1x2"), [2, 5, 6, 7, 8, 9]);
  assert.deepEqual(await pit("--slope 45 --block-size 2x2x1"), [2, 7]);

  // At 60° the wall steps outwards only at the second bench above the ore.
  const deep = [-9, 20, -9, -1, -1, -1, -1, -1, -1].join("\n");
  assert.equal((await json("closures - --grid 3x1x3 --slope 60 --benches 1", deep)).best, 18);
  assert.equal((await json("closures - --grid 3x1x3 --slope 60 --benches 2", deep)).best, 16);
  await fails("closures - --slope 45", /--slope needs --grid/, SECTION);
  await fails("closures - --grid 3x1x3 --slope 45", /10 values, but --grid has 9 blocks/, SECTION);
});

Deno.test("a unique pit comes with the budget that gives k pits, and --slack is the same budget", async () => {
  assert.match((await kdiverse(`${BENCH} -k 3`, ORE)).err, /3 different pits. Use --within 20%\n/);
  assert.deepEqual((await json(`${BENCH} -k 3 --slack 2`, ORE)).values, [10, 9, 8]);
  const { out } = await kdiverse(`${BENCH} -k 3 --slack 1`, ORE);
  assert.match(out, /^Only 2 pits within 1 of the best.*\nThe next has value 8: .* Use --within 20%/);
  await fails(`${PIT} --within 5%`, /say how many solutions/, SECTION);
});

Deno.test("the most different pits may leave out the best, unless it is to be kept", async () => {
  const { out, err } = await kdiverse(`${BENCH} -k 2 --slack 2 --measure sum`, ORE);
  assert.match(out, /They differ in 2 blocks of ore, summed over all pairs. This choice is proven best/);
  assert.match(err, /The best pit is not among them. Use --keep-best/);
  assert.deepEqual((await json(`${BENCH} -k 2 --slack 2`, ORE)).values, [9, 8]);
  assert.equal((await json(`${BENCH} -k 2 --slack 2 --keep-best`, ORE)).values[0], 10);
});

Deno.test("several best pits can be counted and spread", async () => {
  const { count, diversity, values, curve } = await json(
    "closures - --grid 3x1x2 --slope 90 -k 2 --count --curve",
    "1\n5\n1\n-1\n0\n-1",
  );
  assert.deepEqual([count, diversity, values], [4, 2, [5, 5]]);
  assert.deepEqual(curve, [{ k: 1, diversity: 0 }, { k: 2, diversity: 2 }]);
  await fails("closures - --grid 3x1x1 --slope 45 --measure abs", /--measure abs with closures: it needs ranks/);
});

Deno.test("a choice that is not proven says so, with the range of the best possible", async () => {
  const values = Array.from({ length: 60 }, (_, i) => (i * 37 % 23) - 11.5).join("\n");
  const line = "closures - --grid 60x1x1 --slope 45 -k 7 --within 30% --effort 0.001 --seed 3";
  const { score, bound, optimal } = await json(line, values);
  assert.equal(optimal, false);
  assert.match(
    (await kdiverse(line, values)).out,
    new RegExp(`at least ${score} .* searched for: none can do better than ${bound},`),
  );
});

testInFolder("a bond is paid when a set holds one of its two items", async (_, file) => {
  const values = "name,value\nDam,10\nRoad,-3";
  const bonds = (weight: number) => `closures - --bonds ${file("bonds.csv", `a,b,weight\nDam,Road,${weight}`)}`;
  assert.deepEqual((await json(bonds(2), values)).solutions, [["Dam"]]);
  assert.equal((await json(bonds(2), values)).best, 8);
  assert.equal((await json(bonds(4), values)).best, 7);
  assert.equal((await json(`${bonds(4)} --forbid road`, values)).best, 6);
  await fails(bonds(-1), /bonds.csv.*line 2.*-1/, values);
  await fails(`${bonds(2)} --require Dom`, /"Dom" is not an id that has a value; did you mean "Dam"/, values);
});

testInFolder("--id and --value choose among columns, and --decimal among readings", async (_, file) => {
  const line = `closures - --requires ${file("needs.csv", "item,requires\nA,B")} --id code`;
  const values = "code;alias;low;high\nA;P;4;9\nB;Q;-1;-2";
  assert.equal((await json(`${line} --value low --ignore high`, values)).best, 3);
  assert.equal((await json(`${line} --value high --ignore low`, values)).best, 7);
  const ambiguous = "code;value\nA;4,000\nB;-1,000";
  assert.equal((await json(`${line} --decimal comma`, ambiguous)).best, 3);
  assert.equal((await json(`${line} --decimal point`, ambiguous)).best, 3000);
});

testInFolder("MineLib's files give a pit, and a grid's table has each block's place", async (folder, file) => {
  const upit = "NAME: two\nTYPE: UPIT\nNBLOCKS: 3\nOBJECTIVE_FUNCTION:\n0 5\n1 -2\n2 -1\nEOF";
  const { out } = await kdiverse(`closures - --requires ${file("two.prec", "0 1 1\n1 0\n2 0")}`, upit);
  assert.match(out, /^The best pit has value 3.\n/);
  await kdiverse(`${PIT} --out '${folder}/a.csv'`, SECTION);
  assert.equal(
    await Deno.readTextFile(`${folder}/a.csv`),
    "id,x,y,z,value,set 1\n2,2,0,0,13,1\n6,1,0,1,-1,1\n7,2,0,1,-1,1\n8,3,0,1,-1,1\n",
  );
  await fails(`${PIT} --out a.geojson`, /need a name that ends in .csv, .xlsx, .json, .svg or .html/);
});

testInFolder("blocks that came with coordinates are named and tabled by them", async (folder) => {
  const blocks = "x,y,z,value\n5,5,195,9\n15,5,195,-9\n5,5,205,-1\n15,5,205,-2";
  assert.equal((await json(`closures - --slope 90 --require 15,5,205 --out '${folder}/a.csv'`, blocks)).best, 6);
  assert.match(await Deno.readTextFile(`${folder}/a.csv`), /\n3,15,5,205,-2,1\n$/);
  await fails("closures - --slope 90 --require 1,0,1", /from 5,5,195 to 15,5,205/, blocks);
});

Deno.test("--price asks every command for a trade-off", async () => {
  const { question, values, score } = await json(`${BENCH} -k 2 --price 1.5`, ORE);
  assert.deepEqual([question, values.sort(), score], ["tradeOff", [10, 9], 1]);
  const crossed = JSON.stringify({ left: { a: ["x", "y"], b: ["y", "x"] }, right: { x: ["b", "a"], y: ["a", "b"] } });
  assert.equal((await json("matchings - -k 2 --goal left --price 1", crossed)).distinct, 2);
  assert.equal((await json("matchings - -k 2 --goal left --price 0.25", crossed)).distinct, 1);
});

testInFolder("--margins reaches the text and every kind of file", async (folder) => {
  const outs = ["csv", "xlsx", "json", "svg"].map((extension) => `--out '${folder}/a.${extension}'`).join(" ");
  const { code, out, err } = await kdiverse(`${BENCH} --within 10% --margins ${outs}`, ORE);
  assert.equal(code, 0, err);
  assert.match(out, /Firm ore \(2\): \(0, 0\), \(2, 0\)\n\nOpen ore \(1\) +Margin\n\(1, 0\) +1 +Avoiding it costs 10%/);
  assert.match(await Deno.readTextFile(`${folder}/a.csv`), /\n1,1,0,0,1,1,open,1\n/);
  assert.deepEqual(JSON.parse(await Deno.readTextFile(`${folder}/a.json`)).margins.firm, [0, 2]);
  assert.match(await Deno.readTextFile(`${folder}/a.svg`), /firm/i);
});
