/** Grey images, and what makes pits differ. */
import assert from "node:assert/strict";
import { readClosure } from "../../lib/io/mod.ts";
import { fails, json, kdiverse, testInFolder } from "./support.ts";

const GREYS = [[200, 120, 200, 0], [200, 200, 200, 0]];
const MATRIX = GREYS.join("\n");
const IMAGE = "closures - --smooth 10 --threshold 128";

Deno.test("an image is a matrix, a list with a grid, or a sheet of x and y", async () => {
  const sheet = GREYS.flatMap((row, y) => row.map((grey, x) => `${x},${y},${grey}`)).reverse();
  const layouts = [["", MATRIX], ["--grid 4x2", GREYS.flat().join("\n")], ["", `x,y,value\n${sheet.join("\n")}`]];
  for (const [flag, text] of layouts) {
    const { best, solutions } = await json(`${IMAGE} ${flag}`, text);
    assert.deepEqual([best, solutions], [5 * 72 - 8 - 2 * 10, [[0, 1, 2, 4, 5, 6]]]); // The speck is filled.
  }
  assert.deepEqual((await json(`${IMAGE} --forbid 1,0`, MATRIX)).solutions, [[0, 2, 4, 5, 6]]);
});

Deno.test("what is wrong with an image is named, with the way to go", async () => {
  await fails(IMAGE, /PGM image, which is not read; save its greys as CSV/, "P2\n2 1\n255\n0 9\n");
  await assert.rejects(readClosure(Uint8Array.of(0x89, 80, 78, 71, 13, 10, 26, 10, 0)), /PNG image/);
  await fails("closures -", /it is a matrix; for an image give --smooth/, "1,2,3,4,5,-6\n1,2,3,4,5,6");
  await fails(IMAGE, /line 2.*this row has 2 values, the first 3/, "1,2,3\n4,5\n6,7,8");
  await fails(IMAGE, /--smooth needs an image/, "1\n2\n");
  await fails(`${IMAGE} --grid 2x4`, /spans 4 × 2 × 1/, MATRIX);
  await fails(`${IMAGE} --slope 45`, /--smooth with --slope/, MATRIX);
  assert.match((await kdiverse("closures - --smooth 1", MATRIX)).err, /no value is negative.*--threshold/);
});

testInFolder("--view chooses what the figure shows", async (folder) => {
  const figure = async (flags: string) => {
    assert.equal((await kdiverse(`${IMAGE} -k 2 --within 20% ${flags} -o '${folder}/a.svg'`, MATRIX)).code, 0);
    return Deno.readTextFile(`${folder}/a.svg`);
  };
  assert.match(await figure(""), /2 outlines/);
  assert.equal(await figure("--view outline"), await figure(""));
  assert.notEqual(await figure("--view count"), await figure(""));
  await fails(`${IMAGE} --view depth -o '${folder}/a.svg'`, /an image has none/, MATRIX);
  await fails(`${IMAGE} --view count`, /without --out FILE.svg/, MATRIX);
});

Deno.test("a sheet of blocks needs no grid, and says when its block size is overridden", async () => {
  const blocks = "x,y,z,value\n0,0,0,9\n10,0,0,-1\n0,0,5,-1\n10,0,5,-1\n";
  const { err } = await kdiverse("closures - --slope 45 --block-size 5x5x5", blocks);
  assert.match(err, /on blocks of 5 × 5 × 5\)\nWarning: .* are 10 × 10 × 5 apart, but the slope follows --block-size/);
  assert.doesNotMatch((await kdiverse("closures - --slope 45 --block-size 10x7x5", blocks)).err, /Warning/);
  await fails("closures -", /--bonds, or --slope for a pit/, blocks);
  await fails("closures -", /only values \(not used: "gate"; head/, "id,value,gate\nMill,2,x1\nRoad,-1,\n");
  await fails("closures -", /--grid and --slope for a pit/, "1\n2\n");
});

Deno.test("pits that dig waste only to differ get a hint, and --compare-by ore ends it", async () => {
  const line = "closures - --grid 6x1x1 --slope 45 -k 2 --slack 3";
  const bench = "9\n3\n-1\n-1\n-1\n-9\n";
  assert.match((await kdiverse(line, bench)).err, /add --compare-by ore/);
  const { score, solutions } = await json(`${line} --compare-by ore`, bench);
  assert.deepEqual([score, solutions], [1, [[0, 1], [0]]]);
});
