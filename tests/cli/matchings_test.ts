import assert from "node:assert/strict";
import { samples } from "../io/samples.ts";
import { fails, json, kdiverse, testInFolder } from "./support.ts";

const marriage = samples["marriage.txt"];
const market = samples["market.json"];

Deno.test("five disjoint matchings of five pairs have the diversity that each measure defines", async () => {
  const diversity = async (flags: string) => (await json(`matchings - ${flags}`, marriage)).diversity;
  assert.equal(await diversity("-k 5"), 10 * 10);
  assert.equal(await diversity("-k 5 --measure cov"), 25);
  assert.equal(await diversity("-k 2 --measure abs"), 5 * 4);
});

Deno.test("--count needs no k, and --require and --forbid narrow it", async () => {
  assert.equal((await json("matchings - --count", marriage)).count, 5);
  assert.equal((await json("matchings - --count --forbid 1,1 --forbid 1,5", marriage)).count, 3);
  const { solutions } = await json("matchings - -k 2 --require S1,optics", market);
  for (const pairs of solutions) assert.deepEqual(pairs[0], { left: "s1", right: "Optics" });
  await fails("matchings - -k 1 --require Optics,s1", /"Optics" is not on the left side/, market);
});

Deno.test("those who are never placed are named", async () => {
  assert.match((await kdiverse("matchings - -k 2", market)).out, /\nNever placed \(1\): s6\n/);
  assert.deepEqual((await json("matchings - -k 2", market)).unplaced, ["s6"]);
});

Deno.test("where there are ties, the most people are placed", async () => {
  // In file order, a takes x and b is left out.
  const tied = JSON.stringify({ left: { a: [["x", "y"]], b: ["x"] }, right: { x: [["a", "b"]], y: ["a"] } });
  const { placed, placedBound } = await json("matchings - -k 1", tied);
  assert.deepEqual([placed, placedBound], [[2], 2]);
  const { out, err } = await kdiverse("matchings - -k 2", tied);
  assert.match(out, /^Only 1 weakly stable matching.*\nThe best places 2 of 2 \(proven the most\)/);
  assert.match(err, /Use --fewer-placed 1/);
  assert.deepEqual((await json("matchings - -k 2 --fewer-placed 1", tied)).placed, [2, 1]);
  assert.deepEqual((await json("matchings - -k 1 --ties order", tied)).unplaced, ["b"]);
  await fails("matchings - -k 1 --ties order --worst-rank 1", /changes the left side's ranks/, tied);
  await fails("matchings - --count", /--count where lists have ties\nAdd:\n +--ties order/, tied);
});

Deno.test("the answer shows whom the choice affects", async () => {
  const { out } = await kdiverse("matchings - -k 2", "a,x\nb,x\nc,y,x");
  assert.match(out, /\nMatching +Placed +1st +2nd +Later +Worst +Mean rank +Empty seats\n1 +2 +2 +0 +0 +1 +1.000 +0\n/);
  assert.match(
    out,
    /The choice affects 2 of 3 people \(ranks in brackets\):\nPerson +Matching 1 +Matching 2\na +(x \(1\) +none|none +x \(1\))\n/,
  );
});

Deno.test("a goal picks the side that fares best, and a budget admits the next", async () => {
  assert.deepEqual((await json("matchings - --goal left", marriage)).values, [5]);
  assert.deepEqual((await json("matchings - --goal right -k 3 --within 100%", marriage)).values, [5, 10]);
  assert.match(
    (await kdiverse("matchings - --goal left -k 2", marriage)).err,
    /admits 2 different matchings. Use --within 100%/,
  );
  assert.match((await kdiverse("matchings - -k 9 --measure closest", marriage)).out, /^Only 5 stable matchings/);
});

Deno.test("nobody is placed below the worst rank, or those who must be are named", async () => {
  assert.equal((await json("matchings - --count --worst-rank 3", marriage)).count, 3);
  const crowded = JSON.stringify({ left: { a: ["x", "y"], b: ["x", "y"] }, right: { x: ["a", "b"], y: ["a", "b"] } });
  await fails("matchings - -k 1 --worst-rank 1", /"b" has rank 2/, crowded);
});

Deno.test("ties in file order may leave one matching", async () => {
  const sheet = "a,x\nb,x\nc,y,x";
  const inOrder = await kdiverse("matchings - -k 2 --ties order", sheet);
  assert.match(
    inOrder.out,
    /^There is only one stable matching with ties broken in file order.\n[^]*\nNot placed \(1\): b\nThe matching: a – x, c – y\n$/,
  );
  assert.match(inOrder.err, /holds of that order only/);
});

Deno.test("a committee is told how many move between any two matchings, and how the projects fare", async () => {
  const market = JSON.stringify({ left: { a: [["x", "y", "z"]] }, right: { x: ["a"], y: ["a"], z: ["a"], w: [] } });
  const { out } = await kdiverse("matchings - -k 3", market);
  assert.match(out, /Between any two matchings, 1 of the 1 person/);
  assert.match(out, /People who move +Matching 1 +Matching 2\nMatching 2 +1\nMatching 3 +1 +1\n/);
  assert.match(out, /Of 4 projects, always full: 0; always empty: 1. .* go to 3:\nProject +Seats +Matching 1/);
});

Deno.test("a matrix needs --scores or --ranks", async () => {
  const sheet = ",x,y\na,1,2";
  await fails("matchings - -k 1", /--scores +\(.*high is best\)\n.*--ranks +\(.*low is best\)/, sheet);
  assert.equal((await json("matchings - -k 1 --scores", sheet)).solutions[0][0].right, "y");
  assert.equal((await json("matchings - -k 1 --ranks", sheet)).solutions[0][0].right, "x");
});

/** The first matching of an answer, as text. */
async function pairs(line: string, input: string): Promise<string> {
  const { solutions } = await json(`matchings - -k 1 ${line}`, input);
  return solutions[0].map(({ left, right }: Record<string, string>) => left + right).sort().join(" ");
}

/** a and b each prefer the partner who prefers the other. */
const CROSSED = JSON.stringify({ left: { a: ["x", "y"], b: ["y", "x"] }, right: { x: ["b", "a"], y: ["a", "b"] } });

Deno.test("each goal has its own best matching and its own total", async () => {
  assert.equal(await pairs("--goal left", CROSSED), "ax by");
  assert.equal(await pairs("--goal right", CROSSED), "ay bx");
  assert.deepEqual((await json("matchings - --goal both -k 2", CROSSED)).values, [6, 6]);
  const { out } = await kdiverse("matchings - --goal left -k 2 --slack 2", CROSSED);
  assert.deepEqual(out.split("\n"), [
    "2 matchings within 2 of the best, which has left rank total 2.",
    "Any two differ in at least 4 pairs. This choice is proven best.",
    "Between the two matchings, 2 of the 2 people change places.",
    "",
    "Matching  Left rank total                       Placed  1st  2nd  Later  Worst  Mean rank",
    "1                       2  the best                  2    2    0      0      1      1.000",
    "2                       4  100% above the best       2    0    2      0      2      2.000",
    "",
    "Every project is full in each.",
    "",
    "The choice affects 2 of 2 people (ranks in brackets):",
    "Person  Matching 1  Matching 2",
    "a       x (1)       y (2)",
    "b       y (1)       x (2)",
    "",
  ]);
});

Deno.test("repeated matchings come with the way to get different ones", async () => {
  assert.match((await kdiverse("matchings - -k 3", CROSSED)).err, /all differ.* Use --measure closest/);
  assert.match((await kdiverse("matchings - -k 2 --slack inf", CROSSED)).out, /^2 matchings at any distance from/);
  const { out } = await kdiverse("matchings - -k 3 --measure closest", CROSSED);
  assert.match(out, /^Only 2 stable matchings.\nThere is no other.\n/);
});

Deno.test("with ties, --within is a budget on the mean rank, and the conditions hold", async () => {
  const tied = JSON.stringify({ left: { a: ["x", "y"], b: ["x", "y"] }, right: { x: [["a", "b"]], y: ["a", "b"] } });
  assert.equal(await pairs("--require a,y", tied), "ay bx");
  assert.equal(await pairs("--forbid a,y", tied), "ax by");
  await fails("matchings - -k 1 --worst-rank 1", /has rank 2/, tied);
  await fails("matchings - -k 1 --goal left", /--goal where lists have ties/, tied);
  await fails("matchings - -k 1 --slack 1", /--slack where lists have ties/, tied);

  const meanRanks = async (flags: string) => (await json(`matchings - -k 2 --ties best ${flags}`, CROSSED)).meanRank;
  assert.deepEqual(await meanRanks("--within 99%"), [1]);
  assert.deepEqual(await meanRanks("--within 100% --effort 2 --seed 5"), [1, 2]);
  const { out, err } = await kdiverse("matchings - -k 2 --ties best --within 10%", CROSSED);
  assert.match(out, /Its mean rank is 1.000 \(proven the least\).\nIt is proven that no other is good enough/);
  assert.match(err, /Use --fewer-placed 1 --within 20%/);
});

Deno.test("ranks are those that people wrote", async () => {
  const { out } = await kdiverse("matchings - -k 1 --ranks --ties best", ",x,y,z\na,1,,\nb,1,5,\nc,1,,2");
  assert.match(out, /\n1 +3 +1 +1 +1 +5 +2.667 +0\n/);
});

testInFolder("seats on either side, and lecturers' limits, decide who is placed", async (_, file) => {
  const students = "student,choice 1,choice 2\na,x,y\nb,x,y";
  const projects = file("projects.csv", "project,choice 1,choice 2\nx,a,b\ny,a,b");
  assert.equal(await pairs(projects, students), "ax by");
  assert.equal(await pairs(`${projects} --capacities ${file("c.csv", "project,seats\nx,2\ny,1")}`, students), "ax bx");
  assert.equal(
    await pairs(`${projects} --left-capacities ${file("l.csv", "name,seats\na,2\nb,1")}`, students),
    "ax ay",
  );
  const twoColumns = `${projects} --capacities ${file("c.csv", "project,spring,autumn\nx,1,2\ny,1,1")}`;
  assert.equal(await pairs(`${twoColumns} --seats autumn --ignore spring`, students), "ax bx");

  const offers = file("offers.csv", "project,capacity,lecturer\nx,2,L\ny,2,L");
  const lecturers = file("lecturers.csv", "lecturer,capacity,choice 1,choice 2\nL,1,b,a");
  assert.equal(await pairs(`${offers} --lecturers ${lecturers}`, students), "bx");
});

Deno.test("flags settle what a sheet leaves open", async () => {
  const form = "code,name,choice 1,choice 2\nu,a,x,y\nv,b,y,x";
  assert.equal(await pairs("--id name --choices 'choice 1,choice 2'", form), "ax by");
  assert.equal(await pairs("--id code --choices 'choice 2' --choices 'choice 1'", form), "uy vx");
  assert.equal(await pairs("--ranks --blank 9", "name,x,y\na,1,9\nb,9,1\nc,9,9"), "ax by");
  assert.equal(await pairs("--transposed", "a,b\nx,y\ny,x"), "ax by");
});

testInFolder("an earlier matching is not offered again", async (_, file) => {
  const given = `--given ${file("old.csv", "a,x\nb,y")}`;
  assert.equal(await pairs(given, CROSSED), "ay bx");
  assert.equal(await pairs(`${given} --ties best --within 100%`, CROSSED), "ay bx");
  const worse = await kdiverse(`matchings - -k 1 ${given} --ties best --within 100%`, CROSSED);
  assert.match(worse.out + worse.err, /Its mean rank is 1.000 [^]*The best matching is not among them/);
  const { out } = await kdiverse(`matchings - -k 1 ${given} --given ${file("older.csv", "a,y\nb,x")}`, CROSSED);
  assert.equal(out, "No new stable matching.\nThere is no other.\nThis answer is proven.\n");
});

testInFolder("--check gives a reason for each blocking pair, and --like each kind of move", async (_, file) => {
  const crowded = JSON.stringify({ left: { a: ["x"], b: ["x"] }, right: { x: ["a", "b"] } });
  const table = file("table.csv", "person,matching 1,matching 2\na,,x\nb,x,");
  const checked = await kdiverse(`matchings - --check ${table} -k 3`, crowded);
  assert.match(
    checked.out,
    /\nMatching 1 of table.csv places 1 of 2, and is not stable: 1 pair would rather be together.\n +a .*x.*b/,
  );
  assert.match(
    checked.out,
    /1 is unstable.\nThis answer is proven[^]*Matching 2 of table.csv places 1 of 2, and is stable/,
  );
  assert.match(checked.err, /-k has no effect on --check.*\nTo repair matching 1 .* --like in place of --check/);

  const { out } = await kdiverse(`matchings - --like ${table} --pick 1`, crowded);
  assert.match(out, /^1 stable matching, like the earlier one.\nIt is proven that no matching moves fewer people/);
  assert.match(out, /moves 2 people:\n +a gets a place at x \(rank 1\)\n +b loses x \(rank 1\)\n/);
  assert.match((await kdiverse(`matchings - --like ${table} --pick 2`, crowded)).out, /Matching 1 moves no one/);
  const { moves } = await json(`matchings - --like ${table}`, crowded);
  assert.deepEqual(moves, [[{ left: "a", to: "x" }, { left: "b", from: "x" }]]);
  await fails(`matchings - --like ${table} --pick 1 --pick 2`, /--pick twice with --like/, crowded);
  await fails(`matchings - --like ${table} --check ${table}`, /--like with --check/, crowded);
  await fails("matchings - -k 1 --ties best --pick 1", /--pick without --given/, crowded);
});

testInFolder("a plain listing keeps its short table, unless --summary asks for the long one", async (folder) => {
  async function table(flags: string): Promise<string> {
    await kdiverse(`matchings - -k 1 --require a,x --out '${folder}/a.csv' ${flags}`, CROSSED);
    return Deno.readTextFile(`${folder}/a.csv`);
  }
  assert.equal(await table(""), "person,matching 1,rank 1\na,x,1\nb,y,1\n");
  const long = await table("--summary");
  assert.match(long, /^person,matching 1,rank 1,affected\na,x,1,no\nb,y,1,no\n\(placed\),2,,\n[^]*\(people at y\),b/);
  assert.equal(await table("--goal left"), long);
  await fails("matchings - -k 1 --summary", /--summary without --out FILE.csv/);
});

testInFolder("a table that overfills a project names who is in it, and can be repaired", async (_, file) => {
  const table = file("table.csv", "a,x\nb,x");
  await fails(
    `matchings - --check ${table}`,
    /room for 1: "a", "b". Mend matching 1 of table.csv, or ask for a stable matching like it/,
    CROSSED,
  );
  assert.equal((await json(`matchings - --like ${table}`, CROSSED)).moves[0].length, 1);
});

testInFolder("an answer that lacks the best says what it was, and --keep-best has it", async (_, file) => {
  const flags = `-k 1 --ties best --within 100% --given ${file("old.csv", "a,x")}`;
  const { out, err } = await kdiverse(`matchings - ${flags}`, CROSSED);
  assert.match(out, /Its mean rank is 1.000 /);
  assert.match(err, /The best matching is not among them. Use --keep-best/);
  assert.equal(await pairs(`${flags.slice(5)} --keep-best`, CROSSED), "ax by");
});

Deno.test("where people take several partners, the answer counts pairs and shows the partners that vary", async () => {
  const { left, right } = JSON.parse(CROSSED);
  const several = { left: { ...left, a: ["w", "x", "y"] }, right: { ...right, w: ["a"] }, leftCapacities: { a: 2 } };
  const { out } = await kdiverse("matchings - -k 2 --goal left --slack 2", JSON.stringify(several));
  assert.match(out, /Placed +Pairs .*\n.* the best +2 +3 /);
  assert.match(out, /only the partners that vary.*\n.*\na +x \(2\) +y \(3\)\n/);
});

testInFolder("the advice to repair picks the matching that is unstable", async (folder) => {
  const lists = '{"left":{"a":["x","y"],"b":["x","y"]},"right":{"x":["a","b"],"y":["a","b"]}}';
  const solutions = ["xy", "yx"].map(([a, b]) => [{ left: "a", right: a }, { left: "b", right: b }]);
  await Deno.writeTextFile(`${folder}/old.json`, JSON.stringify({ solutions }));
  const { err } = await kdiverse(`matchings - --check ${folder}/old.json`, lists);
  assert.match(err, /To repair matching 2 .* --pick 2\./);
});
