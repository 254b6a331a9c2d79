import assert from "node:assert/strict";
import { asks, lefts, read, refuses, shown } from "./support.ts";

const ALONE = "a: x y, b: x | x: (a b), y: a";
const BOTH = "a: x y, b: x | x: b a, y: a";
const PAIRS = "student,project,rank\na,x,1\na,y,2\nb,x,1";

Deno.test("a row may be a person, a choice and a rating, in any order", async () => {
  const sheets = [
    "student,project,rank\na,y,2\nb,x,1\na,x,1",
    "Score;Person;Topic\n0,5;a;y\n2;a;x\n1;b;x\n0;b;y",
    "Timestamp,Name,Choice,Rank,Muuta\n9:00,a,x,1st,\n9:01,a,y,2nd,fine\n9:02,b,x,1st,",
    "Name,Kurssi,Rank\na,x,1\na,y,2\nb,x,1",
  ];
  for (const sheet of sheets) assert.equal(await shown(sheet), ALONE, sheet);
});

Deno.test("a conference's bids are read with their scale", async () => {
  const bids = "member #,member name,submission #,bid\n1,a,7,maybe\n1,a,8,yes\n2,b,7,yes\n2,b,8,conflict";
  const options = { scale: ["yes", "maybe"], blank: ["conflict"] };
  await refuses(read(bids), /give `scale`/, "ambiguous");
  assert.equal(await lefts(bids, options), "a: 8 7, b: 7");
});

Deno.test("which way the ratings run, and who chooses, are questions unless a heading or a file says", async () => {
  for (const header of ["student,project,preference\n", "Name,Mikä,Sija\n", ""]) {
    const sheet = `${header}a,x,1\na,y,2\nb,x,1`;
    await asks(read(sheet), { format: "scores" }, { format: "ranks" });
    assert.equal(await shown(sheet, { format: "ranks" }), ALONE);
    assert.equal(await lefts(sheet, { format: "scores" }), "a: y x, b: x");
  }
  const unknown = "Kurs,Kind,Rank\nx,a,1\ny,a,2\nx,b,1";
  await asks(read(unknown), { id: "Kurs" }, { id: "Kind" });
  assert.equal(await shown(unknown, { capacities: "x,1\ny,1" }), ALONE);
  assert.equal(await lefts("paper,reviewer,rank\na,x,1\nb,x,1", { capacities: "x,2" }), "a: x, b: x");
  await asks(read("student,project,score,rank\na,x,5,1"), { ignore: ["rank"] }, { ignore: ["score"] });
  await asks(read("student,project,rank\na,x,0\na,y,1"), { blank: "0" }, { blank: "" });
  assert.equal(await lefts("student,project,rank\na,x,0\na,y,1", { blank: "" }), "a: x y");
});

Deno.test("with no ratings, the order of the rows counts, but only when asked", async () => {
  const sheet = "student,project\na,x\nb,x\na,y";
  await asks(read(sheet), { format: "pairs" });
  assert.equal(await shown(sheet, { format: "pairs" }), ALONE);
  await refuses(read("student,project,Halu\na,x,paljon\na,y,vähän", { format: "pairs" }), /give `scale`/);
});

Deno.test("the other side's ratings may be in a sheet of either kind, or in a second column", async () => {
  const rights = [
    "project,student,rank\nx,a,2\nx,b,1\ny,a,1",
    "student,project,score\na,x,1\na,y,1\nb,x,2",
    "x,b,a\ny,a",
  ];
  for (const right of rights) {
    for (const first of [PAIRS, "a,x,y\nb,x"]) assert.equal(await shown(first, { right }), BOTH, right);
  }
  assert.equal(await shown("student,project,project score,student rank\na,x,5,1\nA,y,5,2\nb,X,9,1"), BOTH);
});

Deno.test("the format overrules a plain heading, and not those of two sides", async () => {
  assert.equal(await lefts(PAIRS, { format: "scores" }), "a: y x, b: x");
  const both = "student,project,project score,student rank\na,x,5,1\na,y,5,2\nb,x,9,1";
  assert.equal(await shown(both, { format: "ranks" }), BOTH);
});

Deno.test("a pair comes once, and has no seats", async () => {
  await refuses(read(`${PAIRS}\na,x,3`), /line 5: "x" is listed twice, first on line 2/);
  await refuses(read(`${PAIRS}\na,,3`), /line 5: a name is missing/);
  await asks(read("student,project,rank,capacity\na,x,1,2"), { ignore: ["capacity"] });
});

Deno.test("a name that everyone refuses keeps its seats, and a person who accepts nothing stays", async () => {
  const bids = "reviewer,paper,bid\na,x,yes\na,y,no\nb,y,conflict\nb,x,no";
  const options = { scale: ["yes"], blank: ["no", "conflict"] };
  assert.equal(await shown(bids, { ...options, capacities: 2 }), "a: x, b: | x*2: a, y*2:");
  assert.equal(await shown("student,project,score\na,x,1\na,y,0\nb,y,"), "a: x, b: | x: a, y:");
  await refuses(read(bids, { ...options, capacities: "x,2" }), /line 3: "y"/, "unknown-name");
});
