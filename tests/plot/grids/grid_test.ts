import assert from "node:assert/strict";
import { seededRandom } from "../../../lib/base/random.ts";
import { readClosure } from "../../../lib/io/mod.ts";
import { type Figure, plotGrid } from "../../../lib/plot/mod.ts";
import { assertLegible, assertRefused, bitmaps, drawn, misused } from "../drawn.ts";

/** The cells that an outline encloses: those with an odd number of upright pieces at or before their left side. */
function enclosed(path: string, width: number, height: number): number[] {
  const upright = [...path.matchAll(/M(\d+),(\d+)V(\d+)/g)].map((piece) => piece.slice(1).map(Number));
  return [...Array(width * height).keys()].filter((cell) => {
    const [x, y] = [cell % width, Math.floor(cell / width)];
    return upright.filter(([line, top, bottom]) => line <= x && top <= y && y < bottom).length % 2 === 1;
  });
}

Deno.test("an outline encloses exactly its solution's pixels", () => {
  for (let seed = 0; seed < 30; seed++) {
    const random = seededRandom(seed);
    const [width, height] = [1 + random(7), 1 + random(7)];
    const cells = [...Array(width * height).keys()].filter(() => random(2));
    const { own } = drawn(plotGrid({ size: [width, height] }, [cells])).marks(/Outline 1/)[0];
    assert.deepEqual(enclosed(own.d, width, height), cells);
    const level = [...own.d.matchAll(/M(\d+),(\d+)H(\d+)/g)].map(([, x, y, end]) => `M${y},${x}V${end}`).join("");
    const transposed = cells.map((cell) => Math.floor(cell / width) + height * (cell % width));
    assert.deepEqual(enclosed(level, height, width), transposed.sort((a, b) => a - b));
  }
});

Deno.test("a section has the highest bench on top, and counts the solutions that hold each block", () => {
  const figure = plotGrid({ size: [3, 1, 2] }, [[1, 3, 4, 5], [4], [4, 5]], { view: "count" });
  assert.deepEqual(bitmaps(figure), [[["in 1", "in all 3 drawn", "in 2"], [
    "in none drawn",
    "in 1",
    "in none drawn",
  ]]]);
});

Deno.test("large blocks show their values, each in its own place", () => {
  const small = drawn(plotGrid({ size: [2, 1, 2], values: [7, -1, -2, -3] }, [[0, 2, 3]]));
  const [ore, above, beside] = ["7", "−2", "−1"].map((text) => small.text(text).own);
  assert.deepEqual([above.x, beside.y], [ore.x, ore.y]);
  assert.ok(Number(above.y) < Number(ore.y) && Number(ore.x) < Number(beside.x));
  for (const values of [[7, 123_456_789], Array(100).fill(7)]) {
    assert.ok(
      !drawn(plotGrid({ size: [values.length, 1, 1], values }, [])).all.some(({ text, own }) =>
        text === "7" && own["font-size"] === "12"
      ),
    );
  }
});

Deno.test("a block model is sliced where it is asked, or else where the pits are largest", () => {
  const model = { size: [2, 3, 2] };
  const pit = [5, 10, 11]; // At y = 2: both upper blocks, and the lower right one.
  const heldAt = (section?: object) =>
    bitmaps(plotGrid(model, [pit], { view: "count", section: misused(section) }))[0]
      .map((row) => row.map((key) => Number(key === "in the solution")));
  assert.deepEqual(heldAt(), [[1, 1], [0, 1]]);
  assert.deepEqual(heldAt({ y: 0 }), [[0, 0], [0, 0]]);
  assert.deepEqual(heldAt({ x: 0 }), [[0, 0, 1], [0, 0, 0]]);
  assert.deepEqual(heldAt({ z: 0 }), [[0, 1], [0, 0], [0, 0]]);
  const depths = bitmaps(plotGrid(model, [pit, [6]], { view: "depth" }))
    .map((plan) => plan.flat().map((key) => parseInt(key ?? "0")));
  assert.deepEqual(depths, [[1, 2, 0, 0, 0, 0], [0, 0, 0, 0, 1, 0]]);
});

Deno.test("each pit is shown as its difference from the best, or else from the first", () => {
  const model = { size: [2, 2, 2] };
  const [best, other] = [[0, 4, 5], [5, 6]];
  const changes = [["1 bench deeper", undefined], ["2 benches shallower", undefined]];
  const figure = plotGrid(model, { solutions: [other], optimum: best });
  assert.deepEqual(bitmaps(figure)[1], changes);
  assert.ok(["The best pit", "adds 1, leaves out 2"].every((text) => drawn(figure).texts.includes(text)));
  assert.deepEqual(bitmaps(plotGrid(model, [best, other])).slice(1), [changes]);
  assert.equal(bitmaps(plotGrid(model, { solutions: [best, other], optimum: best })).length, 2);
  const flat = { solutions: [[0]], optimum: [1] };
  assert.deepEqual(bitmaps(plotGrid({ size: [2, 1, 1] }, flat))[1], [["added", "left out"]]);
  assert.equal(bitmaps(plotGrid({ size: [2, 1, 1] }, flat, { overlay: true })).length, 1);
  assertRefused(() => plotGrid(model, [best], { view: "depth", overlay: true }), /overlay is true/);
  const image = plotGrid({ size: [3, 1] }, [[0, 1], [1, 2]], { view: "difference" });
  assert.deepEqual(bitmaps(image)[1], [["left out", undefined, "added"]]);
});

Deno.test("values are shaded as the legend says", () => {
  const blocks = plotGrid({ size: [2, 1, 1], values: [-3, 8] }, []);
  assert.deepEqual(bitmaps(blocks), [[["waste, down to −3", "ore, up to 8"]]]);
  const pixels = plotGrid({ size: [1, 2], values: Uint8Array.of(200, 10) }, []);
  assert.deepEqual(bitmaps(pixels), [[["brightness 200"], ["brightness 10"]]]);
  assert.equal(pixels.title, "1 × 2 pixels");
});

Deno.test("a result's values are in the legend, and a repeated pit is drawn once", () => {
  const result = { solutions: [[1, 3, 4, 5], [4], [5, 4, 3, 1]], values: [200, 195, 200], best: 200 };
  const figure = plotGrid({ size: [3, 1, 2] }, result);
  assert.equal(figure.title, "2 different pits among 3");
  assert.deepEqual(drawn(figure).legend, ["Pit 1 = Pit 3: 200 (the best)", "Pit 2: 195 (−2.5%)"]);
  assertLegible(figure);
});

Deno.test("a large image of pure noise makes a small file", () => {
  const random = seededRandom(1);
  const values = Uint8Array.from({ length: 600 * 600 }, () => random(256));
  const figure = plotGrid({ size: [600, 600], values }, [[...values.keys()].filter((cell) => values[cell] > 127)]);
  assert.ok(figure.svg.length < 150_000);
  assert.match(figure.caption, /too ragged/);
});

Deno.test("a file's blocks are drawn to scale, and at their coordinates", async () => {
  const rows = [1005, 1015].flatMap((x) => [5010, 5030].flatMap((y) => [300, 305].map((z) => `${x},${y},${z},1`)));
  const file = await readClosure(["x,y,z,value", ...rows].join("\n"), { slope: 45 });
  const aspectOf = (figure: Figure) => {
    const { own } = drawn(figure).all.find(({ name }) => name === "image")!;
    return Number(own.height) / Number(own.width);
  };
  const plan = plotGrid(file, [[0, 4, 5]]);
  assert.equal(aspectOf(plan), 2);
  assert.deepEqual(bitmaps(plan)[0][1], ["2 benches deep", "1 bench deep"]);
  assert.ok(drawn(plan).texts.includes("5030"));
  assertLegible(plan);
  const section = plotGrid(file, [[4]], { section: { y: 5030 } });
  assert.equal(aspectOf(section), 0.5);
  assert.match(section.caption, /at y = 5030/);
  const listed = await readClosure("1\n2\n3\n4\n", { grid: [2, 1, 2], slope: 45, blockSize: [10, 10, 30] });
  assert.equal(aspectOf(plotGrid(listed, [])), 3);
  assertRefused(() => plotGrid(file, [], { section: { y: 1 } }), /such as { y: 5030 }, which runs from 5010 to 5030/);
  assertRefused(() => plotGrid(file, [], { section: misused(7) }), /section is 7, need .* such as { y: 5030 }/);
  assertRefused(() => plotGrid({ ...file, grid: undefined }, []), /the file has no grid/);
});

Deno.test("plotGrid refuses what does not fit the grid", () => {
  const image = { size: [2, 2] };
  const model = { size: [2, 2, 2] };
  assertRefused(() => plotGrid({ size: [4] }, []), /size is \[4\], need/);
  assertRefused(() => plotGrid({ size: [2, 0] }, []), /size\[1\] is 0/);
  assertRefused(() => plotGrid({ ...image, values: [1, 2, 3] }, []), /length of values is 3, need 4/);
  assertRefused(() => plotGrid({ ...image, values: [1, 2, NaN, 4] }, []), /values\[2\] is NaN/);
  assertRefused(() => plotGrid(image, [[4]]), /Outline 1 is 4, need a cell's number, from 0 to 3/);
  assertRefused(() => plotGrid(image, [[0]], { view: "depth" }), /of a whole block model/);
  assertRefused(() => plotGrid(image, [[0]], { section: { y: 0 } }), /only a block model has sections/);
  assertRefused(() => plotGrid(model, [[0]], { section: { y: 2 } }), /section is {"y":2}, .* from 0 to 1/);
  assertRefused(() => plotGrid(model, [[0]], { section: misused({ x: 0, y: 0 }) }), /one of a block's x, y and z/);
});
