import { checkObject, checkOptions, wrong } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { counted } from "../../base/text.ts";
import type { Network } from "../../flow/network.ts";
import type { Id } from "../../graph/ids.ts";
import type { Closure } from "../../problems/closures/closure_problem.ts";
import type { CutArc } from "../../problems/cuts/arc_catalogue.ts";
import type { AnyMarket, Pair } from "../../problems/matchings/market.ts";
import { Roster } from "../../problems/matchings/roster.ts";
import { type Content, type Document, type FileOptions, open } from "../content.ts";
import type { NetworkFile } from "../network/read_network.ts";
import { memberFinder, sideFinders, vertexFinder } from "./finders.ts";
import { arcsOf, blocksOf, idsOf, pairsOf, type SetsInput } from "./look_up.ts";
import { PEOPLE_SHEET } from "./matching_workbook.ts";
import { readSavedJson } from "./saved_json.ts";
import { readSavedPairs } from "./saved_pairs.ts";
import { readSavedMembers, type SavedKind, type SavedSolutions } from "./saved_table.ts";

/** Options of {@linkcode readSolutions}. */
export interface ReadSolutionsOptions extends FileOptions {
  /** The cuts are of vertices, not of arcs. Default: false. */
  cutVertices?: boolean;
  /** A matching may name people who have since left the market, as one for `like` may. Default: an error. */
  departures?: boolean;
}

/** Earlier solutions, and how they were read. */
export interface SolutionsFile<E> {
  /** In the file's order, and ready to be `given`. */
  solutions: E[][];
  /** The number of each: the one in its heading, as in "cut 3", or else its place from 1. */
  numbers: number[];
  /** What was read, and which columns were not. */
  summary: string;
  /** Capacities that have changed, and with `departures` the people who have left. */
  warnings: string[];
}

type Input =
  | { market: AnyMarket }
  | ({ network: Network } & Partial<NetworkFile>)
  | SetsInput;

const FAILURE = "Cannot read the solutions";
const ARCS = { noun: "cut", fields: ["from", "to"], need: "cuts of arcs (or of vertices, with `cutVertices`)" };
const VERTICES = { noun: "cut", fields: ["vertex"], need: "cuts of vertices" };
const SETS = { noun: "set", fields: ["id"], need: "closed sets" };
const MATCHINGS = { noun: "matching", fields: ["left", "right"], need: "matchings" };

/**
 * Reads solutions back from the CSV, JSON, GeoJSON or workbook that any release wrote, also after someone has edited
 * the table in a spreadsheet. A matching may also be a table with a person and a partner in each row. `input` is what
 * they are solutions of: the result of `readNetwork`, `readMarket` or `readClosure`, or just `{ network }`,
 * `{ market }` or `{ closure }`. Takes time linear in the sizes of the file and the input.
 *
 * Rejects with an `InputError` if the file names something that the input lacks. Whether a set of arcs is a cut, or a
 * matching stable, is left to the question that takes it.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { readSolutions } from "@kdiverse/core/io";
 *
 * const market = { left: { s1: ["Optics"], s2: ["Optics"] }, right: { Optics: ["s2", "s1"] } };
 * const { solutions } = await readSolutions("Student;Project\ns1;\ns2;optics\n", { market });
 * assert.deepEqual(solutions, [[{ left: "s2", right: "Optics" }]]);
 * ```
 */
export function readSolutions(
  content: Content,
  input: { market: AnyMarket },
  options?: ReadSolutionsOptions,
): Promise<SolutionsFile<Pair>>;
/** Reads cuts of vertices. */
export function readSolutions(
  content: Content,
  input: { network: Network } & Partial<NetworkFile>,
  options: ReadSolutionsOptions & { cutVertices: true },
): Promise<SolutionsFile<Id>>;
/** Reads cuts of arcs. */
export function readSolutions(
  content: Content,
  input: { network: Network } & Partial<NetworkFile>,
  options?: ReadSolutionsOptions,
): Promise<SolutionsFile<CutArc>>;
/** Reads closed sets. */
export function readSolutions(
  content: Content,
  input: { closure: Closure; grid?: readonly number[]; axes?: readonly (readonly number[])[] },
  options?: FileOptions,
): Promise<SolutionsFile<Id>>;
export async function readSolutions(
  content: Content,
  input: Input,
  options: ReadSolutionsOptions = {},
): Promise<SolutionsFile<Pair | CutArc | Id>> {
  checkObject(FAILURE, "the input", input);
  checkOptions(FAILURE, options, ["name", "sheet", "decimal", "encoding", "cutVertices", "departures"]);
  const warnings: string[] = [];
  const document = await openAnswer(content, options, warnings);
  const { body, origin } = document;
  function read<E>(
    kind: SavedKind,
    readTable: () => SavedSolutions,
    lookUp: (saved: SavedSolutions) => E[][],
  ): SolutionsFile<E> {
    const isJson = typeof body === "string" && /^\s*(?:\{\s*"|\[[^]*\]\s*$)/.test(body);
    const saved = isJson ? readSavedJson(body, origin, kind) : readTable();
    const { solutions, numbers = [], leftOut } = saved;
    if (solutions.length === 0) throw origin.error(`it holds no ${kind.noun}`);
    const empty = solutions.filter(({ length }) => length === 0).length;
    const counts = counted(solutions.length, kind.noun) + (empty > 0 ? ` (${empty} empty)` : "");
    const areNumbered = new Set(numbers.filter(Number.isInteger)).size === solutions.length;
    return {
      solutions: lookUp(saved),
      numbers: areNumbered ? numbers : solutions.map((_, i) => i + 1),
      summary: [`Read ${origin.name}: ${counts}`, leftOut].filter(Boolean).join("\n"),
      warnings,
    };
  }

  if ("market" in input) {
    const sides = sideFinders(new Roster(input.market));
    const readTable = () => readSavedPairs(document, MATCHINGS, sides);
    return read(MATCHINGS, readTable, ({ solutions }) => pairsOf(solutions, sides, origin, options.departures));
  }
  if ("closure" in input) {
    const members = memberFinder(input.closure);
    const readTable = () => readSavedMembers(document, { ...SETS, hasPlaces: input.grid !== undefined }, members);
    if (input.grid) return read(SETS, readTable, (saved) => blocksOf(saved, input, origin));
    return read(SETS, readTable, ({ solutions }) => idsOf(solutions, members, origin, "problem"));
  }
  if (!("network" in input)) throw wrong(FAILURE, "the input", input, "{ network }, { market } or { closure }");
  const vertices = vertexFinder(input.network, input.labels);
  const kind = options.cutVertices ? VERTICES : ARCS;
  const readTable = () => readSavedMembers(document, kind, vertices, [...input.attributes?.keys() ?? []]);
  if (kind === VERTICES) return read(kind, readTable, ({ solutions }) => idsOf(solutions, vertices, origin, "network"));
  return read(kind, readTable, ({ solutions }) => arcsOf(solutions, input.network, vertices, origin));
}

/** Of the committee's workbook, opens the sheet of people. */
async function openAnswer(content: Content, options: FileOptions, warnings: string[]): Promise<Document> {
  const file = { ...options, name: options.name ?? "the solutions", content };
  if (file.sheet !== undefined || typeof content === "string") return await open(file, warnings);
  try {
    return await open({ ...file, sheet: PEOPLE_SHEET }, warnings);
  } catch (error) {
    if (error instanceof InputError && error.option === "sheet") return await open(file, warnings);
    throw error;
  }
}
