/** JSON, the result's fields, and the options. */
import assert from "node:assert/strict";
import { count, stableMatchings, TimeLimitError } from "../../../mod.ts";
import { readMarket, readProjectMarket } from "../../../lib/io/mod.ts";
import { asks, lefts, notes, read, refuses, shown } from "./support.ts";

const json = JSON.stringify;
const left = { a: ["x"], b: ["x", "y"] };
const right = { x: ["b", "a"], y: ["b"] };
const TEXT = json({ left, right });
const MARKET = "a: x, b: x y | x: b a, y: b";
const PROJECTS = {
  students: left,
  projects: { x: { lecturer: "L", capacity: 2 }, y: { lecturer: "L", capacity: 1 } },
  lecturers: { L: { capacity: 2, prefers: ["b", "a"] } },
};

Deno.test("JSON may call its sides by other names, have records, or have a file for each side", async () => {
  const seated = MARKET.replace("x:", "x*2:");
  assert.equal(await shown(json({ hospital_prefs: right, residents: left, hospital_capacities: { x: 2 } })), seated);
  const hospitals = [{ id: "x", capacity: 2, preferences: right.x, city: "Ayr" }, { id: "y", preferences: right.y }];
  assert.equal(await shown(json({ students: left, hospitals })), seated);
  await notes(json({ students: left, hospitals, seed: 1 }), {}, /the key "seed".*\n.*the key "city"/);
  assert.equal(await shown(json({ students: left, supervisors: right })), MARKET);
  assert.equal(await shown(json(left), { right: json(right) }), MARKET);
  assert.equal(await shown('{"9": ["x"], "1": ["x"]}'), "9: x, 1: x | x: (9 1)");
  assert.equal(await shown(json({ left, right: { x: [], y: [] } })), "a: x, b: x y | x:, y:");
});

Deno.test("projects are read from JSON as this library, algmatch and matching have them", async () => {
  const matching = json({
    student_prefs: left,
    supervisor_prefs: { L: ["b", "a"] },
    project_supervisors: { x: "L", y: "L" },
    project_capacities: { x: 2, y: 1 },
    supervisor_capacities: { L: 2 },
  });
  for (const text of [json(PROJECTS), json(PROJECTS).replace("prefers", "preferences"), matching]) {
    assert.deepEqual(JSON.parse(json((await readProjectMarket(text)).market)), PROJECTS);
  }
  const offers = json({
    ...PROJECTS,
    projects: { x: { capacity: 2 }, y: { capacity: 1 } },
    project_lecturers: { x: "L", y: "L" },
  });
  assert.equal(await shown(offers), await shown(matching));
  await refuses(readMarket(matching), /read it with readProjectMarket/);
  await refuses(readProjectMarket(TEXT), /no file gives lecturers/);
});

Deno.test("JSON of another shape is refused or asked about", async () => {
  await asks(read(json({ left, right, capacites: { x: 2 } })), { ignore: ["capacites"] });
  await asks(read(json({ left, right: { x: { koko: 2, prefers: [] }, y: [] } })), { seats: "koko" }, {
    ignore: ["koko"],
  });
  await refuses(read(json({ left, right, capacities: { x: null } })), /the number of seats is "null"/);
  await refuses(read(json({ left, rihgt: right })), /need "left" and "right"/);
  await refuses(read(json({ left: [[0]], right: [[0]] })), /"left" must be an object/);
  await refuses(read(json({ left: { a: "x" }, right })), /the list of "a" must be an array/);
  await refuses(read(json({ left: { a: [null] }, right })), /a choice must be a name/);
  await refuses(read(json({ left: { a: ["x", "x"] }, right })), /"x" is twice in the list of "a"/);
  await refuses(read(json({ left, right, lower_quotas: { x: 1 } })), /the lower quota is 1/);
  await refuses(read(json({ directed: true, links: [{ source: 1, target: 2 }] })), /need an object with "left"/);
  await refuses(read(TEXT, { right: json(right) }), /holds both sides/);
});

Deno.test("ties are a question, and the ranks that people wrote are kept beside the market", async () => {
  const tied = "Name,x,y,z\na,1,1,3";
  await asks(readMarket(tied, { format: "ranks" }), { ties: "best" }, { ties: "order" });
  await refuses(readMarket("a,x\nb,x"), /no file ranks the left side/);
  const { market, written, format } = await readMarket(tied, { format: "ranks", ties: "order" });
  assert.deepEqual([market.left, format], [new Map([["a", ["x", "y", "z"]]]), "ranks"]);
  assert.deepEqual(written.left, new Map([["a", [["x", "y"], [], "z"]]]));
  assert.deepEqual(
    (await readMarket("Name,x,y\na,1,3", { format: "ranks" })).market.left,
    new Map([["a", ["x", "y"]]]),
  );
});

Deno.test("a market's parts are plain Maps that survive JSON", async () => {
  const { market } = await readMarket("2\n1 1 2\n2 2 1\n1 2 1\n2 1 2");
  assert.deepEqual(market.left, new Map([[1, [1, 2]], [2, [2, 1]]]));
  assert.equal(count(stableMatchings(JSON.parse(json(market)))), 2n);
  assert.deepEqual((await readMarket(json(market))).market, market);
  assert.deepEqual(structuredClone(market), market);
});

Deno.test("a sheet may come as rows, as columns or as an Arrow table", async () => {
  const columns: Record<string, ArrayLike<unknown>> = { name: ["a", "b"], x: BigInt64Array.of(1n, 2n), y: [2, null] };
  const fields = Object.keys(columns).map((name) => ({ name }));
  const arrow = { schema: { fields }, getChildAt: (j: number) => Object.values(columns)[j] };
  for (const content of [[{ name: "a", x: 1, y: 2 }, { name: "b", x: 2 }], columns, arrow]) {
    assert.equal(await lefts(content, { format: "scores" }), "a: y x, b: x");
  }
  assert.equal(await shown({ left, right }), MARKET);
});

Deno.test("the summary names the files and counts the sides", async () => {
  const { summary } = await readMarket(TEXT, { name: "m.json", capacities: { content: "x,2\ny,3", name: "c.csv" } });
  assert.equal(summary, "Read m.json, c.csv as JSON: 2 names on the left, 2 on the right with 5 seats");
});

Deno.test("an option that is wrong, or would have no effect, is refused", async () => {
  const wrong = [{ ties: "vary" }, { quotas: "" }, { choices: [] }, { scale: "a" }, { id: 1 }, { header: "no" }];
  for (const options of wrong) await refuses(read(TEXT, options as never), RegExp(Object.keys(options)[0]));
  const idle = [{ id: "a" }, { seats: "12" }, { blank: "-" }, { priority: "a" }, { transposed: true }, {
    scale: ["a"],
  }];
  for (const options of idle) await refuses(read(TEXT, options), RegExp(Object.keys(options)[0]), "unknown-option");
  await refuses(read("Name,Choice 1\na,x", { format: "ranks" }), /`format`/, "unknown-option");
  await refuses(read("Name,x\na,1", { format: "ranks", transposed: true }), /`transposed`/, "unknown-option");
  await refuses(read(TEXT, { ignore: "age" }), /no file has a column or key "age"/, "unknown-name");
  await refuses(read(TEXT, { decimal: "comma" }), /is for sheets/);
  await refuses(read("3: 1,2\n2: 2,1", { name: "votes.soi" }), /PrefLib/, "unsupported");
});

Deno.test("a column's number in ignore is about the first sheet", async () => {
  const market = await shown("Name,Choice 1,Spare\na,x,y\nb,x,y", { right: "x,b,a\ny,a", ignore: "3" });
  assert.equal(market, "a: x, b: x | x: b a, y: a");
});

Deno.test("every format keeps the time limit", async () => {
  for (const content of ["a,x,y\nb,y", "1 1\n1 1\n1 1", '{"a": ["x"]}', "student,project,rank\na,x,1"]) {
    await assert.rejects(read(content, { timeLimit: 0 }), TimeLimitError);
  }
});
