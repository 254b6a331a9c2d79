import assert from "node:assert/strict";
import { GREY, SOLUTION_COLORS } from "../../../lib/plot/drawing/colors.ts";
import { plotMatchings } from "../../../lib/plot/mod.ts";
import { diverse, stableMatchings } from "../../../mod.ts";
import { circularMarket } from "../cases.ts";
import { assertLegible, assertRefused, drawn, misused } from "../drawn.ts";

const market = {
  left: { a: ["x", "y"], b: [["y", "x"]], c: ["z"], d: [] },
  right: new Map([["x", ["b", "a"]], ["y", ["a", "b"]], ["z", ["c"]]]),
};
const matchings = ["ax by cz", "ay bx cz"].map((words) => words.split(" ").map(([left, right]) => ({ left, right })));

Deno.test("pairs are in their matching's colour, or grey where all agree", () => {
  const { marks, legend, texts } = drawn(plotMatchings(market, matchings));
  const [blue, red] = SOLUTION_COLORS;
  assert.deepEqual(marks().map(({ title, style }) => [title.slice(9), style.stroke]), [
    ["1: a – x", blue],
    ["1: b – y", blue],
    ["1: c – z", GREY],
    ["2: a – y", red],
    ["2: b – x", red],
    ["2: c – z", GREY],
  ]);
  assert.deepEqual(legend, ["a pair in all of these", "unmatched"]);
  assert.deepEqual(texts.filter((text) => text.includes("|")), ["1.0 | 1.7", "1.3 | 1.0"]); // A tie is one place.
});

Deno.test("ranks are shown for those whose partner varies, on either side", () => {
  const ranksOf = (side: "left" | "right") =>
    drawn(plotMatchings(market, matchings, { view: "ranks", side })).titles().map((title) => title.slice(9));
  assert.deepEqual(ranksOf("left"), ["1: a – x, rank 1", "1: b – y, rank 1", "2: a – y, rank 2", "2: b – x, rank 1"]);
  assert.deepEqual(ranksOf("right"), ["1: x – a, rank 2", "1: y – b, rank 2", "2: x – b, rank 1", "2: y – a, rank 1"]);
});

Deno.test("a large market is summed up by forty people", () => {
  const large = circularMarket(120);
  const space = stableMatchings(large);
  const figure = plotMatchings(large, diverse(space, { k: 3 }).solutions, { view: "ranks" });
  assert.equal(drawn(figure).titles().length, 3 * 40);
  assert.match(figure.caption, /varies for 120 of the 120 people. The 40 with most at stake/);
  assert.match(
    plotMatchings(large, [space.solutionOf([])], { view: "ranks" }).caption,
    /varies for 0 of .* The 40 with/,
  );
});

Deno.test("the overview counts who moves between any two, the choices that they get, and the seats that fill", () => {
  const seated = { left: { a: ["x", "y"], b: [["x", "y"]], c: ["y"] }, right: { x: ["a", "b"], y: ["c", "b", "a"] } };
  const three = ["ax bx cy", "ax by cy", "ay bx"].map((words) =>
    words.split(" ").map(([left, right]) => ({ left, right }))
  );
  const figure = plotMatchings({ ...seated, capacities: { x: 2, y: 2 } }, three, { view: "overview" });
  const titles = (pattern: RegExp) => drawn(figure).titles(pattern).map((title) => title.replaceAll("Matching ", ""));
  assert.deepEqual(titles(/ to Matching [23]/), ["1 to 2: 1", "1 to 3: 2", "2 to 3: 3", "3 to 2: 3"]);
  assert.deepEqual(titles(/^Matching 3,/), ["3, first choice: 1", "3, no place: 1", "3, second: 1"]);
  assert.deepEqual(titles(/^Matching 2: y/), ["2: y, 1.5", "2: y, 2"]); // Its mean rank, and its seats.
  assert.deepEqual(titles(/ – /).map((title) => title[3]).sort(), [..."aaacc"]); // b likes both alike.
  assertLegible(figure);
});

Deno.test("an empty market, an empty matching and no matching can be drawn", () => {
  for (const view of ["pairs", "ranks", "overview"] as const) {
    assert.equal(drawn(plotMatchings({ left: {}, right: {} }, [[]], { view })).titles().length, 0);
    assert.equal(drawn(plotMatchings(market, [], { view })).titles().length, 0);
  }
});

Deno.test("matchings that cannot be drawn are refused with the reason", () => {
  assertRefused(() => plotMatchings(market, [[{ left: "q", right: "x" }]]), /"q" has no list on the left side/);
  assertRefused(() => plotMatchings(market, [[{ left: "c", right: "x" }]]), /"c" and "x" do not list each other/);
  assertRefused(() => plotMatchings(market, matchings, { view: misused("list") }), /view is "list", need one of/);
  assertRefused(
    () => plotMatchings(circularMarket(101), [], { view: "pairs" }),
    /more than 100 people on a side; use view: "ranks"/,
  );
});

Deno.test("the ranks explain a missing dot", () => {
  const captionOf = (second: typeof matchings[0]) =>
    plotMatchings(market, [matchings[0], second], { view: "ranks" }).caption;
  assert.match(captionOf(matchings[1].slice(1)), /no partner/);
  assert.doesNotMatch(captionOf(matchings[1]), /no partner/);
});

Deno.test("those who are placed in only some matchings are drawn, however many others vary more", () => {
  const large = circularMarket(120);
  const [first, second] = diverse(stableMatchings(large), { k: 2 }).solutions;
  const figure = plotMatchings(large, [first, second.slice(0, 60)]);
  assert.equal(drawn(figure).titles().filter((title) => title.endsWith("has no place")).length, 60);
  assert.match(figure.caption, /For 60, a ring .* The 100 with most at stake/);
});

Deno.test("a repeated matching is drawn once, and the title says so", () => {
  const figure = plotMatchings(market, { solutions: [...matchings, matchings[0].toReversed()] });
  assert.deepEqual([figure.title, drawn(figure).titles().length], ["2 different matchings among 3", 6]);
});

Deno.test("projects are drawn with their lecturers, and names are shortened only when they must be", () => {
  const [long, endless] = ["Flows in the road networks of cities", "x".repeat(300)];
  const projects = {
    students: { [endless]: [long] },
    projects: { [long]: { lecturer: "t" } },
    lecturers: { t: { prefers: [endless] } },
  };
  const solutions = [[{ left: endless, right: long }]];
  const { texts } = drawn(plotMatchings(projects, solutions));
  assert.ok(texts.includes(`${long} (t)`) && texts.some((text) => /^x{20,40}…x+$/.test(text)));
  assert.ok(drawn(plotMatchings(projects, solutions, { view: "ranks", side: "right" })).texts.includes(`${long} (t)`));
});

Deno.test("someone is unmatched even if the pairs are as many as the people", () => {
  const reviews = { left: { a: ["x", "y"], b: [] }, right: { x: ["a"], y: ["a"] }, leftCapacities: { a: 2 } };
  assert.deepEqual(drawn(plotMatchings(reviews, diverse(stableMatchings(reviews), { k: 1 }))).legend, ["unmatched"]);
});

Deno.test("of several partners, a dot names all that it stands for", () => {
  const right = Object.fromEntries([..."vwxyz"].map((name) => [name, ["a"]]));
  const several = { left: { a: [[..."vwxyz"]] }, right, leftCapacities: { a: 3 } };
  const two = ["vwx", "vyz"].map((names) => [...names].map((right) => ({ left: "a", right })));
  const figure = plotMatchings(several, two, { view: "ranks" });
  assert.deepEqual(drawn(figure).titles().filter((title) => title.endsWith("rank 1")), [
    "Matching 1: a – v, w, x, rank 1",
    "Matching 2: a – v, y, z, rank 1",
  ]);
});
