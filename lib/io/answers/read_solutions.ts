import { checkObject, checkOptions, wrong } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { counted } from "../../base/text.ts";
import type { Network } from "../../flow/network.ts";
import type { Id } from "../../graph/ids.ts";
import type { CutArc } from "../../problems/cuts/arc_catalogue.ts";
import type { Pair } from "../../problems/matchings/stable_matchings.ts";
import { type Content, type Document, type FileOptions, open } from "../content.ts";
import { looksLikeJson } from "../json.ts";
import type { Valued } from "./closure_table.ts";
import type { Annotations } from "./cut_table.ts";
import { memberFinder, sideFinders, vertexFinder } from "./finders.ts";
import { arcsOf, idsOf, pairsOf } from "./look_up.ts";
import { PEOPLE_SHEET } from "./matching_workbook.ts";
import { type ElementKind, otherKind, type SavedSolutions } from "./saved.ts";
import { readSavedJson } from "./saved_json.ts";
import { readSavedMembers } from "./saved_members.ts";
import { readSavedPairs } from "./saved_pairs.ts";
import type { AnyMarket } from "./sides.ts";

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
  /** What was read, in a sentence. */
  summary: string;
  /** What was assumed or passed over, each with its file and line. */
  warnings: string[];
}

type Networked = { network: Network } & Annotations;

const FAILURE = "Cannot read the solutions";
const KINDS: Record<ElementKind, string> = { arcs: "cuts of arcs", ids: "sets of ids", pairs: "matchings" };

/**
 * Reads solutions back from the CSV, JSON, GeoJSON or workbook that any release wrote, also after someone has edited
 * the table in a spreadsheet. A matching may also be a table with a person and a partner in each row. `input` is what
 * they are solutions of: the result of `readNetwork`, `readMarket` or `readClosure`, or just `{ network }`, `{ market }`
 * or `{ closure }`. Takes time linear in the sizes of the file and the input.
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
  input: Networked,
  options: ReadSolutionsOptions & { cutVertices: true },
): Promise<SolutionsFile<Id>>;
/** Reads cuts of arcs. */
export function readSolutions(
  content: Content,
  input: Networked,
  options?: ReadSolutionsOptions,
): Promise<SolutionsFile<CutArc>>;
/** Reads closed sets. */
export function readSolutions(content: Content, input: Valued, options?: FileOptions): Promise<SolutionsFile<Id>>;
export async function readSolutions(
  content: Content,
  input: { market: AnyMarket } | Networked | Valued,
  options: ReadSolutionsOptions = {},
): Promise<SolutionsFile<Pair | CutArc | Id>> {
  checkObject(FAILURE, "the input", input);
  checkOptions(FAILURE, options, ["name", "sheet", "decimal", "cutVertices", "departures"]);
  const warnings: string[] = [];
  const document = await openAnswer(content, options, warnings);
  const { origin } = document;
  const found = <E>(noun: string, solutions: E[][]): SolutionsFile<E> => {
    if (solutions.length === 0) throw origin.error(`it holds no ${noun}`);
    return { solutions, summary: `Read ${origin.name}: ${counted(solutions.length, noun)}`, warnings };
  };
  if ("market" in input) return found("matching", matchingsIn(document, input.market, options));
  if ("closure" in input) return found("set", setsIn(document, input));
  if (!("network" in input)) throw wrong(FAILURE, "the input", input, "{ network }, { market } or { closure }");
  return found<CutArc | Id>("cut", cutsIn(document, input, options));
}

/** Of the committee's workbook, opens the sheet of people. */
async function openAnswer(content: Content, options: FileOptions, warnings: string[]): Promise<Document> {
  const { name = "the solutions", sheet, decimal } = options;
  if (sheet === undefined && typeof content !== "string") {
    try {
      return await open({ content, name, decimal, sheet: PEOPLE_SHEET }, warnings);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warnings.length = 0; // It is some other file, and any fault will show again.
    }
  }
  return open({ content, name, decimal, sheet }, warnings);
}

function savedIn(document: Document, readTable: () => SavedSolutions): SavedSolutions {
  const { body, origin } = document;
  const isJson = typeof body === "string" && (looksLikeJson(body) || /^\s*\[[^]*\]\s*$/.test(body));
  return isJson ? readSavedJson(body, origin) : readTable();
}

function setsIn(document: Document, { closure }: Valued): Id[][] {
  const { origin } = document;
  const members = memberFinder(closure);
  const { kind = "ids", solutions } = savedIn(document, () => readSavedMembers(document, "set", members));
  if (kind !== "ids") throw otherKind(KINDS[kind], "closed sets", origin);
  return idsOf(solutions, members, origin, "problem");
}

function cutsIn(document: Document, file: Networked, { cutVertices }: ReadSolutionsOptions): (CutArc | Id)[][] {
  const { origin } = document;
  const vertices = vertexFinder(file.network, file.labels);
  const readTable = () => readSavedMembers(document, "cut", vertices, file.attributes?.keys());
  const { kind, solutions } = savedIn(document, readTable);
  if (kind === "pairs") throw otherKind(KINDS.pairs, "cuts", origin);
  if (kind === "ids" && !cutVertices) throw otherKind("vertices", "cuts of arcs; or say `cutVertices: true`", origin);
  if (kind === "arcs" && cutVertices) throw otherKind(KINDS.arcs, "cuts of vertices", origin);
  return cutVertices
    ? idsOf(solutions, vertices, origin, "network")
    : arcsOf(solutions, file.network, vertices, origin);
}

function matchingsIn(document: Document, market: AnyMarket, { departures }: ReadSolutionsOptions): Pair[][] {
  const { origin } = document;
  const sides = sideFinders(market);
  const { kind = "pairs", solutions } = savedIn(document, () => readSavedPairs(document, sides));
  if (kind !== "pairs") throw otherKind(KINDS[kind], "matchings", origin);
  return pairsOf(solutions, sides, origin, departures);
}
