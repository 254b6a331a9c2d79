import assert from "node:assert/strict";
import { seededRandom } from "../../../lib/base/random.ts";
import { shortLabel, shortNames } from "../../../lib/plot/drawing/names.ts";

Deno.test("a long name keeps its start and its end", () => {
  assert.equal(shortLabel("Northern pumping station 12", 15), "Northern…on 12");
  assert.equal(shortLabel("two\nlines"), "two lines");
});

Deno.test("a long arc or pair keeps both its names, and a short name whole", () => {
  assert.equal(shortLabel("Northern reservoir 1 → Southern reservoir 2", 23), "Northe…r 1 → Southe…r 2");
  assert.equal(shortLabel("Northern reservoir 1 – t", 16), "Norther…ir 1 – t");
  assert.equal(shortLabel("s → Northern reservoir 1", 16), "s → Norther…ir 1");
});

Deno.test("a label fits its length, and splits no character", () => {
  const drops = "💧".repeat(20);
  for (let length = 7; length < 30; length++) {
    for (const text of [drops, `${drops} → ${drops}`]) {
      assert.ok(shortLabel(text, length).length <= length);
      assert.doesNotMatch(shortLabel(text, length), /\p{Surrogate}/u);
    }
  }
});

Deno.test("names that differ only in the middle keep that part", () => {
  const towns = ["Upper", "Lower"].map((part) => `Llanfairpwllgwyngyll ${part} Parish Village`);
  assert.deepEqual(shortNames(towns), ["Llanfair…yngyll Upper P…", "Llanfair…yngyll Lower P…"]);
});

Deno.test("shortened names are equal only if the names are, and fit their length", () => {
  const random = seededRandom(1);
  for (let length = 7; length < 40; length++) {
    const name = () => Array.from({ length: 30 + random(3) }, () => random(25) ? "a" : "b").join("");
    const names = Array.from({ length: 60 }, name);
    const short = shortNames(names, length);
    assert.deepEqual(short.map((each) => short.indexOf(each)), names.map((each) => names.indexOf(each)));
    assert.ok(short.every((each) => each.length <= length));
  }
});
