import assert from "node:assert/strict";
import { readMarket } from "../../../lib/io/mod.ts";
import { lists, refuses, warns } from "../support.ts";

const ALONE = "a: x y, b: x | x: (a b), y: a";
const BOTH = "a: x y, b: x | x: b a, y: a";

Deno.test("a row may be a person, a choice and a rating, in any order", async () => {
  const sheets = [
    "student,project,rank\na,y,2\nb,x,1\na,x,1",
    "Score;Person;Topic\n0,5;a;y\n2;a;x\n1;b;x\n0;b;y",
    "project,student,priority\nx,a,1\ny,a,2\nx,b,1",
    "Timestamp,Name,Choice,Rank,Comment\n1/2/25 9:00,a,x,1st,\n1/2/25 9:01,a,y,2nd,fine\n1/2/25 9:02,b,x,1st,",
    "Pair,,Rating\nstudent,project,rank\n,,-\na,x,1\na,y,2\nb,x,1\nTotal,,4",
    ",who,what,rank\n0,a,x,0\n1,a,y,1\n2,b,x,0",
  ];
  for (const sheet of sheets) assert.equal(await lists(sheet), ALONE, sheet);
  assert.equal(await lists("id,choice,rank\n1,7,2\n1,8,1\n2,7,1"), "1: 8 7, 2: 7 | 8: 1, 7: (1 2)");
  assert.deepEqual((await readMarket(sheets[0], { ties: "best" })).warnings, []);
});

Deno.test("ratings that could run either way are a question", async () => {
  for (const header of ["Kuka,Mikä,Sija\n", ""]) {
    const sheet = `${header}a,x,1\na,y,2\nb,x,1`;
    await refuses(lists(sheet), /which way the column .* runs; say `format: "scores"`/);
    assert.equal(await lists(sheet, { format: "ranks" }), ALONE);
    assert.match(await lists(sheet, { format: "scores" }), /^a: y x, b: x /);
  }
});

Deno.test("with no ratings, the order of the rows counts, but only when asked", async () => {
  const sheet = "student,project\na,x\nb,x\na,y";
  await refuses(lists(sheet), /"a" is listed twice.*`format: "pairs"`/);
  assert.equal(await lists(sheet, { format: "pairs" }), ALONE);
});

Deno.test("the other side's ratings may be in a sheet of either kind, or in a second column", async () => {
  const left = "student,project,rank\na,x,1\na,y,2\nb,x,1";
  const rights = [
    "project,student,rank\nx,a,2\nx,b,1\ny,a,1",
    "student,project,score\na,x,1\na,y,1\nb,x,2",
    "x,b,a\ny,a",
  ];
  for (const right of rights) {
    assert.equal(await lists(left, { right }), BOTH, right);
    assert.equal(await lists("a,x,y\nb,x", { right }), BOTH, right);
  }
  assert.equal(await lists("student,project,project score,student rank\na,x,5,1\na,y,5,2\nb,x,9,1"), BOTH);
  await refuses(lists("student,project,score,rank\na,x,5,1\na,y,5,2\nb,x,9,1"), /could be in "score" or "rank"/);
});

Deno.test("further columns of names are a question, and a pair comes once", async () => {
  const sheet = "student,class,project,rank\na,7b,x,1\na,7b,y,2\nb,7c,x,1";
  await refuses(lists(sheet), /`id: "student"` and `choices: \["project"\]`/);
  assert.equal(await lists(sheet, { id: "student", choices: ["project"] }), ALONE);
  await warns(readMarket(sheet, { id: "student", choices: ["project"], ties: "best" }), /"class" was not used/);
  await refuses(lists("student,project,rank\na,x,1\na,x,2"), /"x" is twice in the list of "a"/);
});
