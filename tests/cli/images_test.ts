/** Grey images, and what makes pits differ. */
import assert from "node:assert/strict";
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

Deno.test("pits are compared by their ore", async () => {
  const line = "closures - --grid 6x1x1 --slope 45 -k 2 --slack 3";
  for (const flag of ["", "--compare-by ore"]) {
    const { score, solutions, ore, waste } = await json(`${line} ${flag}`, "9\n3\n-1\n-1\n-1\n-9\n");
    assert.deepEqual([score, solutions, ore, waste], [1, [[0, 1], [0]], [2, 1], [0, 0]]);
  }
  await fails(`${line} --compare-by tonnes`, /need ore/, "9\n3\n-1\n-1\n-1\n-9\n");
});
