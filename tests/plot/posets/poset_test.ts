import assert from "node:assert/strict";
import { ACCENT, GREY } from "../../../lib/plot/drawing/colors.ts";
import { plotPoset } from "../../../lib/plot/mod.ts";
import { minCuts, Poset } from "../../../mod.ts";
import { networkOf, path, space } from "../cases.ts";
import { assertRefused, drawn, misused } from "../drawn.ts";

const divisors = new Poset([6, 3, 2, 1], [[1, 2], [1, 3], [2, 6], [3, 6], [1, 6]]);

Deno.test("greater items stand higher, and only covers are joined", () => {
  const { text, all } = drawn(plotPoset(divisors));
  const [one, two, three, six] = [..."1236"].map((item) => text(item).origin[1]);
  assert.ok(one > two && two === three && three > six);
  assert.equal(all.find(({ name, style }) => name === "path" && style.stroke === GREY)!.own.d.match(/M/g)!.length, 4);
});

Deno.test("an ideal is marked, and in a space so is ⊥", () => {
  const marked = (figure: ReturnType<typeof plotPoset>) =>
    drawn(figure).marks().filter(({ style }) => style.stroke === ACCENT).map(({ title }) => title);
  assert.deepEqual(marked(plotPoset(divisors, { ideal: ["1", 3] })), ["3", "1"]);
  assert.deepEqual(marked(plotPoset(space, { ideal: ["c"] })), ["c", "⊥"]);
});

Deno.test("each element is listed where it enters and where it leaves, in bold if it is in the solution", () => {
  const { texts, text } = drawn(plotPoset(space, { ideal: ["c"], elements: true }));
  const lines = texts.filter((line) => /^[+−] /.test(line));
  assert.equal(lines.length, 10);
  assert.deepEqual(lines.filter((line) => text(line).style["font-weight"] === "bold").sort(), ["+ c → t", "+ s → a"]);
  for (const [line, item] of [["+ a → b", "a"], ["− a → b", "b"], ["+ s → c", "⊥"], ["− c → t", "⊤"]]) {
    assert.ok(Math.abs(text(line).origin[1] - text(item).origin[1]) <= 7, `${line} is at ${item}`);
  }
});

Deno.test("a long list of elements is cut short", () => {
  const { texts } = drawn(plotPoset(minCuts(networkOf(Array(20).fill("st").join(" "))), { elements: true }));
  assert.ok(texts.includes("+ 13 others") && texts.includes("− 13 others"));
});

Deno.test("posets that cannot be drawn are refused with the reason", () => {
  assertRefused(() => plotPoset(divisors, { ideal: [6, 1] }), /closed downwards, so it needs 3, 2 too/);
  assertRefused(() => plotPoset(divisors, { elements: true }), /only a space has elements/);
  assertRefused(() => plotPoset(new Poset([], [])), /it has no items/);
  assertRefused(() => plotPoset(misused(undefined)), /need what minCuts/);
  assertRefused(() => plotPoset(minCuts(path(100_000))), /more than 200 items; plotLevelSets/);
  const side = [...Array(30).keys()];
  const dense = new Poset(Array(60).keys(), side.flatMap((a) => side.map((b) => [a, b + 30])));
  assertRefused(() => plotPoset(dense), /lines in the diagram/);
  const spine = Array.from({ length: 99 }, (_, v) => [v, v + 1]);
  const ribs = spine.map((_, i) => [100 + i, 99]);
  assertRefused(() => plotPoset(new Poset(Array(199).keys(), [...spine, ...ribs])), /a line passes a layer/);
});
