import assert from "node:assert/strict";
import { asks, lefts, notes, read, refuses, shown } from "./support.ts";

const [scores, ranks] = [{ format: "scores" }, { format: "ranks" }] as const;
const SHEET = "Student \\ Project,x,y,z\na,1,3,3\nb,2,0,\n";
const capacities = "x,1\ny,1";

Deno.test("high scores and low ranks are best, and 0, a blank and an infinite rank mean never", async () => {
  assert.equal(await shown(SHEET, scores), "a: (y z) x, b: x | x: (a b), y: a, z: a");
  assert.equal(await lefts(SHEET, ranks), "a: x () (y z), b: () x");
  assert.equal(await lefts("Name,x,y\na,1,inf\nb,99,1", { ...ranks, blank: "99" }), "a: x, b: y");
  assert.equal(await lefts("Name,x,y\na,1.5,1\nb,500,1", ranks), "a: y x, b: y x");
  assert.equal(await lefts(",x,y\na,0.6799999999999999,0.68", scores), "a: (x y)");
  assert.equal(await lefts("Name;x;y;z\na;12,5 %;80%;0,5", scores), "a: y z x");
  assert.equal(await lefts("Name,x,y,z\na,2nd choice,Third,1 (best)", ranks), "a: z x y");
});

Deno.test("scores may be negative, and then 0 is a score", async () => {
  assert.equal(await lefts("Name,x,y,z\na,-2,0,1\nb,-1,,-2", scores), "a: z y x, b: x z");
  await notes("Name,x\na,-2", scores, /negative scores, so only a blank means never/);
  const coded = "Name,x,y,z\na,-1,0,1";
  await asks(read(coded, scores), { blank: "-1" }, { blank: "" });
  assert.equal(await lefts(coded, { ...scores, blank: "-1" }), "a: z");
  assert.equal(await lefts(coded, { ...scores, blank: "" }), "a: z y x");
  await refuses(read(coded, ranks), /line 2: the rank under "x" is "-1", need a number >= 0/);
});

Deno.test("ratings in words need their scale", async () => {
  const form = "Timestamp,Name,Lab 1,Lab 2,Why\n9:00,a,Available,Preferred,near\n9:05,b,Conflict,available,";
  const options = { scale: ["Preferred", "Available"], blank: ["Conflict"] };
  await asks(read(form));
  assert.equal(await lefts(form, options), "a: Lab 2 Lab 1, b: () Lab 2");
  await asks(read(form, { scale: options.scale }), { blank: "Conflict" });
  await refuses(read("Name,Mon,Tue\na,Love,Hate\nb,Like,Love"), /For ratings in words, give `scale`/, "ambiguous");
  for (
    const [grid, listed] of [["Name,Lab 1,Lab 2\na,Keen,Keen", undefined], [
      "Name,Lab 1,Lab 2\na,Keen,Meh",
      "Lab 1,1\nLab 2,1",
    ], ["Name,Lab 1,Lab 2\na,Keen,Busy", undefined]]
  ) {
    await asks(read(grid!, { capacities: listed }));
  }
  const both = { ...options, ...scores, right: "Name,Lab 1,Lab 2\na,1,1\nb,1,2" };
  assert.match(await shown(form, both), /\| Lab 1: \(a b\), Lab 2: b a$/);
  assert.match(await shown(form, { ...options, right: "Lab 1,a\nLab 2,b,a" }), /\| Lab 1: a, Lab 2: b a$/);
});

Deno.test("a form's grid rates its rows", async () => {
  for (const grid of ["Q [x],Q [y]", "Q->x,Q->y", "Rank: x,Rank: y", "Order these - x,Order these - y"]) {
    const form = `Timestamp,ID,Name,Age,${grid}\n9:00,1,a,20,2,1\n9:05,2,b,21,1,`;
    for (const more of [{}, { capacities }]) {
      assert.equal(await lefts(form, { ...ranks, ...more }), "a: y x, b: x", grid);
    }
  }
  assert.equal(await lefts("Timestamp,Name,Q [x],Q [y]\n9:00,a,2,1\n9:05,,,", ranks), "a: y x");
  const monkey = "Respondent ID,Name,Order these,\n,Open-Ended Response,x,y\n71,a,2,1\n72,b,1,2";
  assert.equal(await lefts(monkey, ranks), "a: y x, b: x y");
  assert.equal(
    await lefts("Name,Lab: A,Lab: B\na,1,2", { ...ranks, capacities: "Lab: A,1\nLab: B,1" }),
    "a: Lab: A Lab: B",
  );
});

Deno.test("numbers that may not be ratings are a question", async () => {
  const grids = "Name,A [x],A [y],B [u],B [v]\na,1,2,1,2";
  await asks(read(grids, ranks), { choices: ["A [x]", "A [y]"] }, { choices: ["B [u]", "B [v]"] }, {
    choices: ["A [x]", "A [y]", "B [u]", "B [v]"],
  });
  assert.equal(await lefts(grids, { ...ranks, capacities }), "a: x y");
  await asks(read("Name,x,y,Luokka\na,1,2,2", { ...ranks, capacities }), { ignore: ["Luokka"] });
  await asks(read("Name,x,y,Luokka\na,1,2,2", { ...ranks, right: ",x,y\na,1,1" }), { ignore: ["Luokka"] });
  await asks(read("a,1,2\nb,2,1", scores), { header: true });
  assert.equal(await lefts("Kdo,1,2\n1,1,2\n2,2,1", ranks), "1: 1 2, 2: 2 1");
});

Deno.test("a column that alone leaves the range, has fractions or spoils the rankings is a question", async () => {
  const rows = ["a,1,2,3", "b,2,1,", "c,3,1,2", "d,1,3,2"];
  const beside = (own: number[]) => ["Name,x,y,z,Oma", ...rows.map((row, i) => `${row},${own[i]}`)].join("\n");
  const fixes = [{ ignore: ["Oma"] }, { choices: ["x", "y", "z", "Oma"] }];
  for (const own of [[19, 20, 19, 21], [2.5, 3.1, 2, 1.7]]) {
    for (const format of [scores, ranks]) await asks(read(beside(own), format), ...fixes);
  }
  await asks(read(beside([1, 2, 2, 0]), ranks), ...fixes);
  assert.equal(await lefts(beside([4, 3, 4, 4]), ranks), "a: x y z Oma, b: y x Oma, c: y z x Oma, d: x z y Oma");
  for (const format of [scores, ranks]) await read("Name,x,y,z\na,1,2,3\nb,1,2,3\nc,1,2,3", format);
});

Deno.test("the second matrix may be either way round, and where the names cannot tell it is a question", async () => {
  for (const right of [",x,y,z\na,1,1,1\nb,2,2,0", ",a,b\nx,1,2\ny,1,2\nz,1,"]) {
    assert.equal(await shown(SHEET, { ...scores, right }), "a: (y z) x, b: x | x: b a, y: b a, z: a");
  }
  const [first, right] = [",1,2\n1,2,1\n2,2,1", ",1,2\n1,1,4\n2,2,3"];
  await asks(read(first, { ...scores, right }), { transposed: false }, { transposed: true });
  assert.match(await shown(first, { ...scores, right, transposed: false }), /\| 1: 2 1, 2: 1 2$/);
  assert.match(await shown(first, { ...scores, right, transposed: true }), /\| 1: 2 1, 2: 2 1$/);
  assert.match(await shown(`${first}\n3,1,1`, { ...scores, right: `${right}\n3,3,0` }), /\| 1: 3 2 1, 2: 1 2$/);
});

Deno.test("totals, units and columns of words are passed over, and a row may give seats", async () => {
  const sheet = "Name,Email,x,y,z,Total\n,,points,points,,\na,a.org,1,2,,3\nCapacity,,2,0,1,\nTotal,,1,2,,3";
  assert.equal(await shown(sheet, scores), "a: y x | x*2: a, y*0: a, z:");
  await asks(read("Name,Age,x,Class,y\na,20,1,2,3", ranks), { choices: ["x", "y"] }, { choices: ["x", "Class", "y"] });
});

Deno.test("a faulty matrix is an error with its line", async () => {
  await refuses(read(`${SHEET}c,1,high`, scores), /line 4: the score under "y" is "high"/);
  await refuses(read(`${SHEET}c,1,#DIV/0!`, scores), /"#DIV\/0!", need a/);
  await refuses(read(`${SHEET}c,1,2,3,4`, scores), /line 4: column 5 has a rating and no heading/);
  await refuses(read(`${SHEET}a,1`, scores), /line 4: "a" is listed twice/);
  await refuses(read(",x,x\na,1,2", scores), /line 1: "x" is listed twice/);
  await refuses(read("Name,x,y\na,u,v", scores), /no column rates anyone/);
  await refuses(read(SHEET, { ...scores, right: ",x,y,z\na,1,1,1" }), /line 3: "b" is not in the right side/);
  await refuses(read(SHEET, { ...scores, right: ",x,y\na,1,1\nb,1,1" }), /no other file lists "z"/);
});

Deno.test("a form's own column of numbers is not taken for the ratings that it has in words", async () => {
  const form = "Name,Hours,Free [x],Free [y]\na,2,Keen,Maybe\nb,4,Maybe,Keen\nc,3,Keen,Maybe";
  for (const options of [{}, { capacities }, scores, ranks]) {
    await asks(read(form, options));
    await refuses(read(form, options), /give `scale`/);
  }
  assert.equal(await lefts(form, { scale: ["Keen", "Maybe"] }), "a: x y, b: y x, c: x y");
  const withFacts = "Name,Town,Sport,Pet,x,y\na,Rome,golf,cat,1,2\nb,Oslo,polo,dog,2,1";
  await asks(read(withFacts, ranks));
  await asks(read(withFacts, { capacities }), scores, ranks);
  for (const sure of [{ choices: ["x", "y"] }, { capacities }]) {
    assert.equal(await lefts(withFacts, { ...ranks, ...sure }), "a: x y, b: y x");
  }
});

Deno.test("a column that everyone refuses stays in the market, as does a row that accepts nothing", async () => {
  for (const [one, two] of [["", ""], ["no", "no"], ["N/A", "N/A"], ["no", "N/A"]]) {
    for (const [best, options] of [["yes", { scale: ["yes"] }], ["1", ranks]] as const) {
      const sheet = `Name,x,y\na,${best},${one}\nb,${one},${two}`;
      assert.equal(await shown(sheet, { ...options, blank: "no", capacities: 2 }), "a: x, b: | x*2: a, y*2:", sheet);
    }
  }
});
