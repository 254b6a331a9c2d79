import assert from "node:assert/strict";
import { readMarket } from "../../../lib/io/mod.ts";
import { lists, refuses, warns } from "../support.ts";

const SHEET = "Student \\ Project,x,y,z\na,1,3,3\nb,2,0,\n", format = "scores";

Deno.test("high scores and low ranks are best, and 0 or a blank is unacceptable", async () => {
  assert.equal(await lists(SHEET, { format }), "a: (y z) x, b: x | x: (a b), y: a, z: a");
  assert.equal(await lists(SHEET, { format: "ranks" }), "a: x (y z), b: x | x: (a b), y: a, z: a");
});

Deno.test("a matrix does not say which way is best, so it is never read unasked", async () => {
  const message = /it is a table of ratings; say `format: "scores"`/;
  await refuses(lists(SHEET), message);
  await refuses(lists("id,1,2\n1,1,2\n2,2,1", { right: "id,1,2\n1,2,1\n2,1,2" }), message);
  await refuses(lists("Kdo,1,2\n1,1,2\n2,2,1"), message);
});

Deno.test("scores that a spreadsheet shows as equal tie", async () => {
  assert.match(await lists(",x,y\na,0.6799999999999999,0.68", { format }), /^a: \(x y\)/);
});

Deno.test("the second sheet may be either way round", async () => {
  for (const right of [",x,y,z\na,1,1,1\nb,2,2,0", ",A,B\nx,1,2\ny,1,2\nz,1,"]) {
    assert.equal((await lists(SHEET, { format, right })).toLowerCase(), "a: (y z) x, b: x | x: b a, y: b a, z: a");
  }
});

Deno.test("where the names cannot tell, rows are the left side unless an option says not", async () => {
  const first = ",1,2\n1,2,1\n2,2,1", right = ",1,2\n1,1,4\n2,2,3";
  assert.match(await lists(first, { format, right }), /\| 1: 2 1, 2: 1 2$/);
  await warns(readMarket(first, { format, right }), /rows were taken for the left side.*`transposed: true`/);
  assert.match(await lists(first, { format, right, transposed: true }), /\| 1: 2 1, 2: 2 1$/);
  await refuses(lists(first, { format, transposed: true }), /second of two score or rank sheets/);
});

Deno.test("totals, units and columns of words are passed over, and a row may give seats", async () => {
  const sheet = "Name,Email,x,y,Total\n,,points,points,\na,a@x,1,2,3\nCapacity,,2,0,\nTotal,,1,2,3";
  assert.equal(await lists(sheet, { format }), "a: y x | x*2: a, y*0: a");
});

Deno.test("a faulty matrix is an error with its line", async () => {
  await refuses(lists(`${SHEET}c,1,high`, { format }), /line 4: the score under "y" is "high"/);
  await refuses(lists(`${SHEET}c,-1`, { format }), /line 4: .* need a number >= 0/);
  await refuses(lists(`${SHEET}c,1,2,3,4`, { format }), /line 4: this row is longer/);
  await refuses(lists(`${SHEET}a,1`, { format }), /line 4: "a" is listed twice/);
  await refuses(lists(",x,x\na,1,2", { format }), /line 1: "x" is listed twice/);
  await refuses(lists("s1,1,2\ns2,2,1", { format }), /need a first row that names/);
  await warns(readMarket("a,1,2\nb,2,1", { format }), /line 1: this row was taken for the columns' names/);
  await refuses(lists("a,x,y\nb,y,x", { format }), /no column of numbers/);
  await refuses(lists(SHEET, { format, right: ",x,y,z\na,1,1,1" }), /line 3: "b" is not in the right side/);
});

Deno.test("a form's ranks do not pass for the names of choices", async () => {
  const forms = [
    "Timestamp,Name,Rank your top 2 [x],Rank your top 2 [y]\n9:00,a,2,1\n9:05,b,1,",
    "Timestamp,Name,Group size,Labs [x],Labs [y]\n9:00,a,4,2nd choice,1st choice\n9:05,b,3,1st choice,",
    "Timestamp,Email,Name,x,y\n9:00,a@x,a,Second,First\n9:05,b@x,b,1 (best),",
    "Name,Student ID,x,y\na,1041,Choice 2,Choice 1\nb,1042,Choice 1,",
  ];
  for (const form of forms) {
    await refuses(lists(form), /line 1: it is a table of ratings/);
    assert.equal(await lists(form, { format: "ranks" }), "a: y x, b: x | x: (a b), y: a", form);
  }
  await refuses(lists("Name,Optics rank,Robots rank\na,2,1\nb,1,2"), /table of ratings/);
  await refuses(lists(forms[1], { format }), /line 2: the score under "x" is "2nd choice", need a number/);
});

Deno.test("scores may be percentages", async () => {
  assert.match(await lists("Name;x;y;z\na;12,5 %;80%;0,5", { format }), /^a: y z x /);
});
