/** However a closure problem is written, it is read as that problem or asked about; and damage does no harm. */
import assert from "node:assert/strict";
import { closureProblem } from "../../../mod.ts";
import { type Random, seededRandom, shuffle } from "../../../lib/base/random.ts";
import { readClosure, type ReadClosureOptions } from "../../../lib/io/closure/read_closure.ts";
import type { Content } from "../../../lib/io/content.ts";
import blocks from "../../../data/blocks.csv" with { type: "text" };
import pit from "../../../data/pit.txt" with { type: "text" };
import { damage } from "../damage.ts";
import { errorOf, workbook } from "../support.ts";
import { closureText } from "./support.ts";

const ROUNDS = 400;

type Files = ReadClosureOptions & { first: Content };
/** A heading and its cells. */
type Column = string[];

const pick = <T>(choices: T[], random: Random): T => choices[random(choices.length)];

/** A sheet as people save it: with any separator, letter case, title, empty rows and decimal mark. */
function saved(columns: Column[], hasHeader: boolean, random: Random): Content {
  const separator = pick([",", ";", "\t"], random);
  const spell = pick([String, (cell: string) => cell.toUpperCase()], random);
  const mark = separator === ";" ? "," : ".";
  const rows = columns[0].map((_, i) => columns.map((column) => i === 0 ? spell(column[0]) : column[i]));
  if (!hasHeader) rows.shift();
  if (random(3) === 0) rows.splice(1 + random(rows.length), 0, []);
  if (random(3) === 0) rows.unshift(["Plan of works"], []);
  const text = rows.map((row) => row.map((cell) => cell.replace(".", mark)).join(separator)).join("\r\n");
  return pick([() => text, () => text, () => rows, () => workbook({ S: rows })], random)();
}

/** Columns of the user's own: notes, amounts, counts, a permutation of the rows, or the names of items. */
function withOwn(columns: Column[], ids: string[], random: Random): Column[] {
  const size = columns[0].length - 1;
  const order = shuffle(Array.from({ length: size }, (_, i) => i), random);
  const kinds = [
    () => pick(["", "new", "old"], random),
    (i: number) => `remark ${i}`,
    () => `${(random(200) - 100) / 2}`,
    () => `${random(3)}`,
    (i: number) => `${order[i]}`,
    () => pick(ids, random),
  ];
  const headings = shuffle(["Huomio", "market value", "z score", "tonnes", "requires permit", "Owner"], random);
  const all = [...columns];
  for (const heading of headings.slice(0, random(3))) {
    const cell = pick(kinds, random);
    all.splice(random(all.length + 1), 0, [heading, ...order.map((_, i) => cell(i))]);
  }
  return all;
}

function randomProjects(random: Random): { files: Files; expected: string } {
  const name = pick([(i: number) => `${i}`, (i: number) => `${i + 1}`, (i: number) => `Site ${i}`], random);
  const ids = Array.from({ length: 4 + random(6) }, (_, i) => name(i));
  const values = ids.map((_, i) => `${(i % 2 ? 1 : -1) * (1 + random(100)) / 4}`);
  const pairs = () =>
    ids.slice(1).flatMap((id, i) =>
      ids.slice(0, i + 1).filter((_, j) => j === i || random(4) === 0).map((other) => [id, other])
    );
  const requires = pairs();
  const bonds = pairs().map((pair) => [...pair, `${1 + random(20) / 2}`]);
  function sheet(headings: string[], rows: string[][]): Content {
    const columns = headings.map((heading, j) => [heading, ...rows.map((row) => row[j])]);
    return random(4) === 0 ? saved(columns, false, random) : saved(withOwn(columns, ids, random), true, random);
  }
  const ends = pick([["from", "to"], ["Item", "Requires"], ["Successor", "Predecessor"], ["Mikä", "Vaatii"]], random);
  const files = {
    first: sheet(
      [pick(["ID", "Name"], random), pick(["Value", "NPV", "Arvo"], random)],
      ids.map((id, i) => [id, values[i]]),
    ),
    requires: sheet(ends, requires),
    bonds: sheet(pick([["from", "to", "Weight"], ["a", "b", "Paino"]], random), bonds),
  };
  const parts = [
    ids.map((id, i) => `${id}:${values[i]}`),
    requires.map(([a, b]) => `${a}>${b}`),
    bonds.map(([a, b, weight]) => `${a}-${b}:${weight}`),
  ];
  return { files, expected: parts.map((part) => part.join(" ")).join(" | ") };
}

function randomPit(random: Random): { files: Files; expected: string } {
  const [nx, ny, nz] = [2 + random(3), 1 + random(3), 2 + random(2)];
  const values = Array.from({ length: nx * ny * nz }, (_, i) => `${(i % 2 ? 1 : -1) * (1 + random(100)) / 4}`);
  const order = shuffle(values.map((_, i) => i), random);
  const places = [
    (i: number) => i % nx,
    (i: number) => Math.floor(i / nx) % ny,
    (i: number) => Math.floor(i / nx / ny),
  ];
  const headings = pick(
    [["x", "y", "z", "value"], ["East (m)", "North (m)", "RL", "Arvo"], ["a", "b", "c", "Profit"]],
    random,
  );
  const axes = places.map((place, a) => [headings[a], ...order.map((i) => `${500 + 12.5 * place(i)}`)]);
  const columns = [...axes, [headings[3], ...order.map((i) => values[i])]];
  const hasHeader = random(4) > 0;
  const first = saved(hasHeader && headings[0] !== "a" ? withOwn(columns, ["1"], random) : columns, hasHeader, random);
  return { files: { first, slope: 45 }, expected: values.map((value, i) => `${i}:${value}`).join(" ") };
}

/** Every reading that some answers to the questions lead to. Each fix must lead to one. */
async function readings({ first, ...options }: Files, depth = 0): Promise<string[]> {
  const error = await errorOf(readClosure(first, options));
  if (!error) return [await closureText(first, options)];
  assert.ok(
    error.code === "ambiguous" && error.fixes!.length > 0 && depth < 8,
    `${error.message}\n${JSON.stringify(options)}`,
  );
  const found = [];
  for (const fix of error.fixes!) {
    found.push(...await readings({ first, ...options, ...fix.options }, depth + 1));
  }
  return found;
}

for (const make of [randomProjects, randomPit]) {
  Deno.test(`${make.name}: own columns give the same answer or a question, whose fixes all give an answer`, async () => {
    let asked = 0;
    for (let seed = 0; seed < ROUNDS; seed++) {
      const { files, expected } = make(seededRandom(seed));
      const found = await readings(files).catch((cause) => assert.fail(`seed ${seed}: ${cause.message}`));
      assert.ok(found.some((text) => text.startsWith(expected)), `seed ${seed}: ${found.join("\n")}\nnot ${expected}`);
      if (found.length > 1) asked++;
    }
    assert.ok(asked > 0 && asked < 0.8 * ROUNDS, `${asked} had several readings`);
  });
}

Deno.test("damaged files give a problem that the library takes, or an InputError", async () => {
  const pits: Files[] = [{ first: blocks, slope: 45 }, { first: pit, grid: [16, 1, 6], slope: 45 }];
  let read = 0;
  for (let seed = 0; seed < 2 * ROUNDS; seed++) {
    const random = seededRandom(seed);
    const files = pits[random(8)] ?? randomProjects(random).files;
    const [key, text] = pick(Object.entries(files), random);
    const { first, ...options } = typeof text === "string" ? { ...files, [key]: damage(text, random) } : files;
    if (await errorOf(readClosure(first, options))) continue;
    closureProblem((await readClosure(first, options)).closure);
    read++;
  }
  assert.ok(read > ROUNDS / 10, `only ${read} were read`);
});
