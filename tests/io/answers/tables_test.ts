import assert from "node:assert/strict";
import { cutsToCsv, matchingsToCsv } from "../../../lib/io/mod.ts";

const arc = (index: number, from: string | number, to: string | number) => ({ index, from, to, capacity: 2.5 });

Deno.test("cuts have a row an arc, in file order, with labels and lines", () => {
  const file = { labels: new Map([[1, "Mill, old"]]), lines: [4, 7] };
  assert.equal(
    cutsToCsv([[arc(1, 1, 2)], [arc(0, 0, 1), arc(1, 1, 2)]], file),
    'from,to,from label,to label,capacity,line,cut 1,cut 2\n0,1,,"Mill, old",2.5,4,0,1\n1,2,"Mill, old",,2.5,7,1,1\n',
  );
});

Deno.test("vertex cuts have a row a vertex", () => {
  assert.equal(cutsToCsv([["a"], [7]]), "vertex,cut 1,cut 2\na,1,0\n7,0,1\n");
});

Deno.test("text that would be a formula stays text, and a negative number a number", () => {
  const rows = cutsToCsv([["=1+1", "+a", "-a", "@a", " =a", "=a\nb", -3]]);
  assert.equal(rows, `vertex,cut 1\n"'=1+1",1\n"'+a",1\n"'-a",1\n"'@a",1\n"' =a",1\n"'=a\nb",1\n-3,1\n`);
});

Deno.test("matchings list partners, ranks, the unplaced and the empty seats", () => {
  const market = { left: { 1: [["x", "y"]], 2: ["y", "x"] }, right: { x: [1, 2], y: [1, 2] }, capacities: { x: 2 } };
  const matchings = [[{ left: 1, right: "y" }, { left: 2, right: "x" }], [{ left: 1, right: "y" }]];
  assert.deepEqual(matchingsToCsv(market, matchings).trim().split("\n"), [
    "person,matching 1,rank 1,matching 2,rank 2",
    "1,y,1,y,1",
    "2,x,2,(unplaced),",
    "(empty seats at x),1,,2,",
  ]);
});

Deno.test("a pair that is not of the market is refused", () => {
  const market = { left: { a: ["x"] }, right: { x: ["a"], y: [] } };
  assert.throws(() => matchingsToCsv(market, [[{ left: "a", right: "y" }]]), /"y" is not in the list of "a"/);
  assert.throws(() => matchingsToCsv(market, [[{ left: "b", right: "x" }]]), /"b" and "x" are not both in the market/);
});

Deno.test("a table past the limit is refused", () => {
  assert.throws(() => cutsToCsv(Array.from({ length: 5000 }, (_, i) => [i])), /10,000,000 cells; ask for fewer/);
});
