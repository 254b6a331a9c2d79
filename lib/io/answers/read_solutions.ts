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
import { looksLikeJson } from "../json.ts";
import type { NetworkFile } from "../network/read_network.ts";
import type { Origin } from "../origin.ts";
import { memberFinder, sideFinders, vertexFinder } from "./finders.ts";
import { arcsOf, idsOf, pairsOf } from "./look_up.ts";
import { PEOPLE_SHEET } from "./matching_workbook.ts";
import { readSavedJson } from "./saved_json.ts";
import { readSavedMembers } from "./saved_members.ts";
import { readSavedPairs } from "./saved_pairs.ts";
import { type ElementKind, type Mention, otherKind, type SavedSolutions } from "./saved_table.ts";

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

type Input = { market: AnyMarket } | ({ network: Network } & Partial<NetworkFile>) | { closure: Closure };

const FAILURE = "Cannot read the solutions";
const KINDS: Record<ElementKind, string> = {
  arcs: "cuts of arcs",
  ids: "sets of vertices or other ids",
  pairs: "matchings",
};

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
  input: { closure: Closure },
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
  const { origin } = document;
  const reading = readingOf(input, options, origin);
  const { body } = document;
  const isJson = typeof body === "string" && (looksLikeJson(body) || /^\s*\[[^]*\]\s*$/.test(body));
  const saved = isJson ? readSavedJson(body, origin) : reading.readTable(document);
  const { kind = reading.kind, solutions, numbers = solutions.map((_, i) => i + 1), notes = [] } = saved;
  if (kind !== reading.kind) throw otherKind(KINDS[kind], reading.need, origin);
  if (solutions.length === 0) throw origin.error(`it holds no ${reading.noun}`);
  const empty = solutions.filter(({ length }) => length === 0).length;
  const counts = counted(solutions.length, reading.noun) + (empty > 0 ? ` (${empty} empty)` : "");
  const summary = [`Read ${origin.name}: ${counts}`, ...notes.filter(Boolean)].join("\n");
  return { solutions: reading.lookUp(solutions), numbers, summary, warnings };
}

/** How the solutions of one kind of input are read. */
interface Reading {
  noun: string;
  kind: ElementKind;
  /** What to ask for, when a file holds another kind. */
  need: string;
  readTable(document: Document): SavedSolutions;
  lookUp(solutions: Mention[][]): (Pair | CutArc | Id)[][];
}

function readingOf(input: Input, { cutVertices, departures }: ReadSolutionsOptions, origin: Origin): Reading {
  if ("market" in input) {
    const sides = sideFinders(new Roster(input.market));
    return {
      noun: "matching",
      kind: "pairs",
      need: "matchings",
      readTable: (document) => readSavedPairs(document, sides),
      lookUp: (solutions) => pairsOf(solutions, sides, origin, departures),
    };
  }
  if ("closure" in input) {
    const members = memberFinder(input.closure);
    return {
      noun: "set",
      kind: "ids",
      need: "closed sets",
      readTable: (document) => readSavedMembers(document, "set", members),
      lookUp: (solutions) => idsOf(solutions, members, origin, "problem"),
    };
  }
  if (!("network" in input)) throw wrong(FAILURE, "the input", input, "{ network }, { market } or { closure }");
  const { network, labels, attributes } = input;
  const vertices = vertexFinder(network, labels);
  return {
    noun: "cut",
    kind: cutVertices ? "ids" : "arcs",
    need: cutVertices ? "cuts of vertices" : "cuts of arcs (or of vertices, with `cutVertices`)",
    readTable: (document) => readSavedMembers(document, "cut", vertices, [...attributes?.keys() ?? []]),
    lookUp: (cuts) => cutVertices ? idsOf(cuts, vertices, origin, "network") : arcsOf(cuts, network, vertices, origin),
  };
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
