import assert from "node:assert/strict";
import { readMarket } from "../../../lib/io/mod.ts";
import { samples } from "../samples.ts";
import { lists, refuses, warns } from "../support.ts";

const json = JSON.stringify, left = { a: ["x"], b: ["x", "y"] }, right = { x: ["b", "a"], y: ["b"] };
const TEXT = json({ left, right }), MARKET = "a: x, b: x y | x: b a, y: b", SEATED = MARKET.replace("x:", "x*2:");

Deno.test("ties are an error that explains both ways, and each way works", async () => {
  const text = json({ left: { a: [["y", "x"]] }, right: { x: ["a"], y: ["a"] } });
  await refuses(readMarket(text), /line 1: the list of "a" has a tie, of "y", "x"; .*`ties: "best"`.*`ties: "order"`/);
  assert.equal(await lists(text, { ties: "order" }), "a: y x | x: a, y: a");
  assert.equal(await lists(text, { ties: "vary" }), "a: (y x) | x: a, y: a");
});

Deno.test("JSON may call its sides by other names, or have a file for each", async () => {
  assert.equal(await lists(json({ hospital_prefs: right, residents: left, hospital_capacities: { x: 2 } })), SEATED);
  assert.equal(await lists(json(left), { right: json(right) }), MARKET);
  assert.equal(await lists(json(left)), "a: x, b: x y | x: (a b), y: b");
  await warns(readMarket(json({ left, right, capacites: { x: 2 } })), /"capacites" was not used/);
});

Deno.test("JSON keeps its order, even where keys are numbers", async () => {
  assert.equal(await lists('{"9": ["x"], "1": ["x"]}'), "9: x, 1: x | x: (9 1)");
});

Deno.test("JSON of another shape is refused", async () => {
  await refuses(
    lists(json({ left, rihgt: right })),
    /need an object with "left" and "right", and its keys are "left", "rihgt"/,
  );
  await refuses(lists(json({ left: [[0]], right: [[0]] })), /"left" must be an object from each name to a list/);
  await refuses(lists(json({ left: { a: "x" }, right })), /the list of "a" must be an array/);
  await refuses(lists(json({ left: { a: [null] }, right })), /a choice must be a name/);
  await refuses(lists(json({ left, right, capacities: [2] })), /capacities must be an object/);
  await refuses(lists('{"left": {"a": [],\n"a": []}, "right": {"x": []}}'), /line 2: "a" is listed twice/);
  await refuses(lists(json({ left: {}, right })), /one of its sides has no one/);
  await refuses(lists(TEXT, { right: json(right) }), /holds both sides/);
});

Deno.test("a network is not taken for preferences", async () => {
  for (const name of ["ring.json", "ring.gml", "ring.graphml", "layers.max", "roads.tntp", "pipes.csv"] as const) {
    await refuses(lists(samples[name]), /it is a network/);
  }
});

Deno.test("seats are read from a sheet of any usual layout, or from JSON", async () => {
  for (
    const capacities of [
      "x,2\ny,1",
      "Rooms\nX;2.0\nY;1",
      "Kdo,Kolik\nx,2\ny,1\nTotal,3",
      "Min,Max,Room,Project name\n0,2,101,x\n0,1,102,y",
      "2,x\n1,y",
      "x 2\ny 1",
      '{"x": 2, "y": 1}',
    ]
  ) assert.equal(await lists(TEXT, { capacities }), SEATED, capacities);
});

Deno.test("seats that are left out or replaced are pointed out", async () => {
  await warns(readMarket(TEXT, { capacities: "x,2" }), /leaves out 1 name, each taken to have 1 seat: "y"/);
  await warns(readMarket(json({ left, right, capacities: { x: 3 } }), { capacities: "x,2" }), /replaces the seats/);
});

Deno.test("faulty seats are errors with their line", async () => {
  const seats = (capacities: string) => lists(TEXT, { capacities });
  await refuses(seats("x,2\ny,1.5"), /line 2: the number of seats of "y" is "1.5", need a whole number >= 0/);
  await refuses(seats("x,1\ny,two"), /line 2: the number of seats of "y" is "two"/);
  await refuses(seats("x,1\ny"), /line 2: the number of seats of "y" is ""/);
  await refuses(seats("x,2\nxx,1"), /line 2: "xx" is not on the right side; did you mean "x"/);
  await refuses(seats("x,2\nX,1"), /line 2: "x" is listed twice/);
  await refuses(seats("name,lower quota,upper quota\nx,1,2"), /line 2: "x" has the lower quota 1/);
  await refuses(seats("x,1,2"), /the seats could be in any of the columns "2", "3"/);
  await refuses(seats("x,y"), /need rows of a name and a number/);
});

Deno.test("the summary names the files and counts the sides", async () => {
  const { summary } = await readMarket(TEXT, { name: "m.json", capacities: { content: "x,2\ny,3", name: "c.csv" } });
  assert.equal(summary, "Read m.json, c.csv as JSON: 2 names on the left, 2 on the right with 5 seats");
});

Deno.test("options that are wrong, or at odds, are refused", async () => {
  await refuses(lists(TEXT, { ties: "random" as never }), /`ties`: it is "random", need one of best, order, vary/);
  await refuses(lists(TEXT, { quotas: "" } as never), /no option "quotas"/);
  await refuses(lists(samples["marriage.txt"], { format: "marriage", right: "a,b" }), /holds both sides/);
});
