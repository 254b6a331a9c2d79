/** However a closure problem is written, it is read as that problem or refused; and damage does no harm. */
import assert from "node:assert/strict";
import { closureProblem } from "../../../mod.ts";
import { type Random, seededRandom, shuffle } from "../../../lib/base/random.ts";
import { readClosure, type ReadClosureOptions } from "../../../lib/io/closure/read_closure.ts";
import type { Content } from "../../../lib/io/mod.ts";
import blocks from "../../../data/blocks.csv" with { type: "text" };
import pit from "../../../data/pit.txt" with { type: "text" };
import { damaged, resultOrRefusal } from "../market/damaged_files.ts";
import { type Column, pick, saved } from "../market/layouts.ts";
import { closureText } from "./support.ts";

const ROUNDS = 600;

interface PlainClosure {
  ids: string[];
  values: string[];
  /** Sorted by the item that requires. */
  requires: string[][];
  bonds: string[][];
}

type Files = ReadClosureOptions & { first: Content };

function randomClosure(random: Random): PlainClosure {
  const name = pick([(i: number) => `${i}`, (i: number) => `${i + 1}`, (i: number) => `Site ${i}`], random);
  const ids = Array.from({ length: 4 + random(6) }, (_, i) => name(i));
  const pairs = () =>
    ids.slice(1).flatMap((id, i) =>
      ids.slice(0, i + 1).filter((_, j) => j === i || random(4) === 0).map((other) => [id, other])
    );
  return {
    ids,
    values: ids.map(() => `${(random(200) - 100) / 4}`),
    requires: pairs(),
    bonds: pairs().map((pair) => [...pair, `${1 + random(20) / 2}`]),
  };
}

function columnsOf(headings: string[], rows: string[][]): Column[] {
  return headings.map((heading, j) => [heading, ...rows.map((row) => row[j])]);
}

function asMineLib({ ids, values, requires }: PlainClosure): Files {
  const required = (id: string): string[] => requires.filter(([from]) => from === id).map(([, to]) => to);
  const lines = ids.map((id, i) => `${id} ${values[i]}`);
  return {
    from: undefined,
    first: ["NAME: a", "TYPE: UPIT", `NBLOCKS: ${ids.length}`, "OBJECTIVE_FUNCTION:", ...lines, "EOF"].join("\n"),
    requires: ids.map((id) => [id, required(id).length, ...required(id)].join(" ")).join("\n"),
  };
}

function write(closure: PlainClosure, random: Random): Files {
  const { ids, values, requires, bonds } = closure;
  /** Columns with no header keep their order. Others may be shuffled where `isFree`, and have a further one. */
  function sheet(columns: Column[], isFree: boolean): Content {
    if (random(4) === 0) return saved(columns.map((column) => column.slice(1)), random);
    const note = columns[0].map((_, i) =>
      i === 0 ? pick(["Note", "Huomio"], random) : pick(["", "new", "old"], random)
    );
    const all = random(2) ? columns : [...columns, note];
    return saved(isFree ? shuffle(all, random) : all, random);
  }
  const ends = pick([["from", "to"], ["Item", "Requires"], ["Successor", "Predecessor"], ["Mikä", "Vaatii"]], random);
  const valueHeading = pick(["Value", "NPV", "Arvo"], random);
  const files: Files = {
    first: sheet([[pick(["ID", "Name"], random), ...ids], [valueHeading, ...values]], valueHeading !== "Arvo"),
    requires: sheet(columnsOf(ends, requires), /Requires|Predecessor/.test(ends[1])),
    from: ends[1] === "Vaatii" ? "1" : undefined,
    bonds: sheet(columnsOf(["a", "b", pick(["Weight", "Paino"], random)], bonds), false),
  };
  if (ids[0] !== "0") return files;
  return { ...files, ...pick([{}, { first: values.join("\n") }, asMineLib(closure)], random) };
}

Deno.test("a closure problem in any layout reads as itself, and is seldom refused", async () => {
  let refused = 0;
  for (let seed = 0; seed < ROUNDS; seed++) {
    const random = seededRandom(seed);
    const closure = randomClosure(random);
    const { first, ...options } = write(closure, random);
    const expected = [
      closure.ids.map((id, i) => `${id}:${closure.values[i]}`),
      closure.requires.map(([a, b]) => `${a}>${b}`),
      closure.bonds.map(([a, b, weight]) => `${a}-${b}:${weight}`),
    ];
    const text = await resultOrRefusal(closureText(first, options), seed);
    if (text === undefined) refused++;
    else assert.equal(text, expected.map((part) => part.join(" ")).join(" | "), `seed ${seed}`);
  }
  assert.ok(refused < ROUNDS / 20, `${refused} were refused`);
});

Deno.test("damaged files give a problem that the library takes, or an InputError", async () => {
  const pits: Files[] = [{ first: blocks, slope: 45 }, { first: pit, grid: [16, 1, 6], slope: 45 }];
  let read = 0;
  for (let seed = 0; seed < 2 * ROUNDS; seed++) {
    const random = seededRandom(seed);
    const { first, ...options } = damaged(pits[random(8)] ?? write(randomClosure(random), random), random);
    const file = await resultOrRefusal(readClosure(first, options), seed);
    if (!file) continue;
    closureProblem(file.closure);
    read++;
  }
  assert.ok(read > ROUNDS / 10, `only ${read} were read`);
});
