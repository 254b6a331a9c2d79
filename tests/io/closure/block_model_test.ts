import assert from "node:assert/strict";
import { slopeRequirements } from "../../../mod.ts";
import { readClosure } from "../../../lib/io/closure/read_closure.ts";
import { errorOf, fixesOf, refuses } from "../support.ts";

const PIT = { slope: 45 };
const VALUES = Float64Array.of(-1, 5.5, -1, -2, -3, 0);

/** The rows of a model of n × n × 2 blocks. */
function model(n: number, row: (x: number, y: number, z: number) => unknown[]): string {
  return Array.from({ length: 2 * n * n }, (_, i) => row(i % n, Math.floor(i / n) % n, Math.floor(i / n / n)).join())
    .join("\n");
}

Deno.test("one value a line makes a pit, whose requirements stay a pattern", async () => {
  const closure = { values: VALUES, requires: slopeRequirements({ size: [3, 1, 2], slope: 45 }) };
  const lines = VALUES.join("\n");
  for (
    const text of [
      lines,
      `ebv\n${lines}`,
      `A mine\nblock value\n${lines}`,
      `Pit model\n1\nebv\n${lines}`,
      lines.replace(".", ","),
    ]
  ) {
    const file = await readClosure(text, { grid: [3, 1, 2], slope: 45 });
    assert.deepEqual([file.closure, file.grid, file.warnings], [closure, [3, 1, 2], []], text);
  }
  const gentle = await readClosure(new Float32Array(64 * 64 * 32), { grid: [64, 64, 32], slope: 5, benches: 30 });
  assert.deepEqual(Object.keys(gentle.closure.requires!), ["size", "offsets"]);
  await refuses(readClosure(lines, { grid: [2, 2, 2], slope: 45 }), /it has 6 values, but `grid` has 8 blocks/);
  await refuses(
    readClosure(`${"1\n".repeat(30)}2 3`, { grid: [31, 1, 1], slope: 45 }),
    /line 31: this row has several/,
  );
  await refuses(readClosure(lines, PIT), /`slope` needs `grid`/);
  await refuses(readClosure(lines, { benches: 3 }), /`benches` without `slope`/);
  await refuses(readClosure(lines, { grid: [6] as never }), /need three counts/);
});

Deno.test("requirements from a file hold beside the slope", async () => {
  const { closure } = await readClosure("1\n-1\n2\n3", { grid: [2, 1, 2], slope: 90, requires: "0,1" });
  assert.deepEqual(closure.requires, { from: Int32Array.of(0, 0, 1), to: Int32Array.of(1, 2, 3) });
  const named = "id,x,z,value\n7,0,0,1\n8,0,1,-1";
  assert.deepEqual(await fixesOf(readClosure(named, { ...PIT, requires: "0,1" })), [{ ignore: ["id"] }]);
});

Deno.test("blocks with coordinates come in any order, and one that is left out is air", async () => {
  const rows = "15,5,105,-3\n5,5,95,-1\n15,5,95,5.5\n25,5,95,-1\n5,5,105,-2";
  const sheets = [
    `X,Y,Z,Profit\n${rows}`,
    `Easting (m),Northing (m),RL,Block value\nm,m,m,$\n${rows}`,
    `x,y,z,value\nVariable descriptions:,,,block value\nVariable defaults:,,,-99\n${rows}`,
    `# x y z value\n${rows.replaceAll(",", " ")}`,
    `A mine\n4\nx\ny\nz\nebv\n${rows.replaceAll(",", " ")}`,
  ];
  for (const sheet of sheets) {
    const { closure, axes, summary, warnings } = await readClosure(sheet, PIT);
    assert.deepEqual([closure.values, axes, warnings], [VALUES, [[5, 15, 25], [5], [95, 105]], []], sheet);
    assert.match(
      summary,
      /3 × 1 × 2 blocks \(1 is not listed, and worth 0\), a slope of 45° on blocks of 10 × 10 × 10/,
    );
  }
  await refuses(readClosure(`${sheets[0]}\n5,5,95,1`, PIT), /line 7: "5, 5, 95" is listed twice, first on line 3/);
  const { axes } = await readClosure("x,z,value\n5,200,1\n15,210,-1\n35,210,-1", PIT);
  assert.deepEqual(axes, [[5, 15, 25, 35], [0], [200, 210]]);
  const thirds = model(40, (x, y, z) => [(x * 10 / 3).toFixed(2), y, z, 1]);
  assert.deepEqual((await readClosure(`x,y,z,value\n${thirds}`, PIT)).grid, [40, 40, 2]);
});

Deno.test("with no header the coordinates are a question, unless the file is MineLib's", async () => {
  const text = model(3, (x, y, z) => [x + 3 * y + 9 * z, x, y, z, 2700, 0.5, x - 1]).replaceAll(",", " ");
  assert.deepEqual(await fixesOf(readClosure(text, PIT)), [{ xyz: ["2", "3", "4"] }]);
  assert.equal((await fixesOf(readClosure(text, { ...PIT, grid: [3, 3, 2], value: 7 }))).length, 1);
  assert.deepEqual(await fixesOf(readClosure(text, { ...PIT, name: "a.blocks" })), [{ value: "7" }]);
  const { closure, grid } = await readClosure(text, { ...PIT, xyz: [2, 3, 4], value: 7 });
  assert.deepEqual([grid, [...closure.values].slice(0, 4)], [[3, 3, 2], [-1, 0, 1, -1]]);
});

Deno.test("a minus turns a depth upwards, and is never dropped from another name", async () => {
  const sheet = "x,y,depth,value\n0,0,0,-1\n0,0,10,5\n0,0,30,7";
  const xyz = ["x", "y", "-depth"];
  assert.deepEqual(await fixesOf(readClosure(sheet, PIT)), [{ xyz }]);
  const { closure, axes } = await readClosure(sheet, { ...PIT, xyz });
  assert.deepEqual([[...closure.values], axes![2]], [[7, 0, 5, -1], [-30, -20, -10, 0]]);
  await refuses(readClosure(sheet, { ...PIT, xyz, value: "-value" }), /no column "-value"/);
  await refuses(readClosure(sheet, { ...PIT, xyz: ["-x", "y", "-depth"] }), /no column "-x"/);
});

Deno.test("a question on the values offers no tonnage, grade or cost", async () => {
  const sheet = (heading: string, cell: (x: number) => unknown[]) =>
    `x,y,z,${heading}\n${model(3, (x, y, z) => [x, y, z, ...cell(x)])}`;
  assert.deepEqual(await fixesOf(readClosure(sheet("tonne", () => [2700]), PIT)), []);
  assert.deepEqual(await fixesOf(readClosure(sheet("tn,assay,cost", (x) => [2700, x || -99, x - 1]), PIT)), []);
  const destinations = sheet("tn,mill,dump", (x) => [2700, ["", 9, -5][x], -1]);
  assert.deepEqual(await fixesOf(readClosure(destinations, PIT)), [{ value: ["mill", "dump"] }]);
  const { closure, summary } = await readClosure(destinations, { ...PIT, value: ["mill", "dump"] });
  assert.deepEqual([...closure.values].slice(0, 3), [-1, 9, -1]);
  assert.match(summary, /the best of the columns "mill", "dump"[^]*Not used: the column "tn"/);
});

Deno.test("a stray row is blamed on its own line", async () => {
  const rows = model(4, (x, y, z) => [1000 + 10 * x, 2000 + 10 * y, 50 + 10 * z, -1]);
  for (const stray of ["1010,1204,50,5", "1015,2010,50,5", "1010,1200,50,5", "0,0,0,0", "996,2000,50,1"]) {
    const error = await errorOf(readClosure(`x,y,z,value\n${stray}\n${rows}`, PIT));
    assert.deepEqual([error?.line, error?.code], [2, "malformed"], error?.message);
  }
});

Deno.test("sizes are checked where the file gives them", async () => {
  const sized = (row: (x: number, y: number, z: number) => unknown[]) =>
    `XC,YC,ZC,XINC,YINC,ZINC,value\n${model(3, row)}`;
  const counted = await readClosure(sized((x, y, z) => [x, y, z, 20, 20, 5, 1]), PIT);
  assert.deepEqual([counted.grid, counted.blockSize], [[3, 3, 2], [20, 20, 5]]);
  const spaced = await readClosure(sized((x, y, z) => [20 * x, 20 * y, 10 * z, 10, 10, 10, 1]), PIT);
  assert.deepEqual(spaced.grid, [5, 5, 2]);
  await refuses(
    readClosure(sized((x, y, z) => [10 * x, 10 * y, 10 * z, x ? 10 : 5, 10, 10, 1]), PIT),
    /line 3: .*sub-blocked/,
  );
  assert.ok(await errorOf(readClosure(sized((x, y, z) => [5 * x, 10 * y, 10 * z, 10, 10, 10, 1]), PIT)));
});

Deno.test("a rotated or sub-blocked model is refused by that name, even where it fits a finer grid", async () => {
  for (const degrees of [1, 20, 45, Math.atan2(3, 4) * 180 / Math.PI, 80]) {
    const [cos, sin] = [Math.cos, Math.sin].map((f) => 10 * f(degrees * Math.PI / 180));
    const rows = model(
      6,
      (x, y, z) => [(5000 + x * cos - y * sin).toFixed(3), (x * sin + y * cos).toFixed(3), 10 * z, 1],
    );
    await refuses(readClosure(`x,y,z,value\n${rows}`, PIT), /rotated/);
  }
  for (const parts of [2, 3]) {
    const centre = (place: number, size: number) => (place + 0.5) * size;
    const parents = model(4, (x, y, z) => [centre(x, 30), centre(y, 30), centre(z + 1, 30), -9]);
    const small = model(4 * parts, (x, y, z) => [x, y, z].map((place) => centre(place, 30 / parts)).concat(1));
    await refuses(readClosure(`x,y,z,value\n${parents}\n${small}`, PIT), /sub-blocked/);
  }
});

Deno.test("rough ground, noise in the last digits and wide gaps are no sub-blocks", async () => {
  const peaks = model(6, (x, y, z) => z === 1 && (x + y) % 2 ? [] : [x, y, z, 1]);
  assert.deepEqual((await readClosure(`x,y,z,value\n${peaks}`, PIT)).grid, [6, 6, 2]);
  const noisy = model(3, (x, y, z) => [(x + 1) * 2.5 + z * 1e-13, y, z, 1]);
  assert.deepEqual((await readClosure(`x,y,z,value\n${noisy}`, PIT)).grid, [3, 3, 2]);
  const sparse = "x,z,value\n0,0,1\n20,0,1\n40,0,1\n50,0,1";
  assert.deepEqual((await readClosure(sparse, { ...PIT, blockSize: [10, 10, 10] })).grid, [6, 1, 1]);
});
