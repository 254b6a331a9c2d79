/** The library's three pages of alternatives. Each turns its options into an input and a request. */
import { ask } from "../ask/ask.ts";
import { missingTerminals } from "../ask/cuts.ts";
import { flagWith } from "../ask/flags.ts";
import { FILE_TO_NAME } from "../ask/recipe.ts";
import { type AnyElement, type Input, keyOf, kindOf, type NetworkInput, type Request } from "../ask/request.ts";
import { checkKeys, checkObject, wrong } from "../base/checks.ts";
import { InputError, TimeLimitError } from "../base/errors.ts";
import type { Network } from "../flow/network.ts";
import type { Id } from "../graph/ids.ts";
import { cutArc } from "../io/answers/finders.ts";
import type { NetworkFile } from "../io/network/read_network.ts";
import { Cells } from "../plot/grids/cells.ts";
import { type Figure, plotCuts, plotDistances, plotGrid, plotMatchings, plotNetwork } from "../plot/mod.ts";
import type { Graph } from "../plot/networks/graph.ts";
import { type Closure, closureProblem } from "../problems/closures/closure_problem.ts";
import { isSlope } from "../problems/closures/slope_requirements.ts";
import type { CutArc } from "../problems/cuts/arc_catalogue.ts";
import { type AnyMarket, type ById, entriesOf, type Pair } from "../problems/matchings/market.ts";
import { Roster } from "../problems/matchings/roster.ts";
import { cellGridOf, verticesOf } from "./data.ts";
import { explore } from "./explore.ts";
import { type Page, type PageOptions, withStill } from "./page.ts";

/** What a page asks when it opens. The fields of a `Request` mean what they do there. */
export interface ExploreOptions<E>
  extends PageOptions, Pick<Request, "slack" | "price" | "measure" | "keepBest" | "margins" | "effort" | "seed"> {
  /** How many alternatives, from 1 to 100. Default: 3. */
  k?: number;
  /** The budget, as a share of the best value. Default: 0.05, unless there is a `slack` or a `price`. */
  within?: number;
  /** How much an element counts when solutions are compared. Default: 1. */
  weight?: (element: E) => number;
  /** Elements that every alternative must hold, or their names as the command takes them. */
  require?: readonly (Partial<E> | string)[];
  /** Those that none may hold. */
  forbid?: readonly (Partial<E> | string)[];
  /** Solutions to show as kept, and to differ from. */
  given?: readonly (readonly Partial<E>[])[];
  /**
   * The words of a `kdiverse` command that reads this data, such as `["kdiverse", "cuts", "roads.csv"]`. The page adds
   * the flags of what it shows. Default: a command with FILE in place of the file.
   */
  command?: readonly string[];
}

/** Options of {@link exploreCuts}. An element is an arc, or with `cutVertices` a vertex. */
export interface ExploreCutsOptions extends ExploreOptions<CutArc | Id> {
  /** Whether to cut vertices, and not arcs. Default: false. */
  cutVertices?: boolean;
  /** What it costs to cut a vertex. Default: the file's `vertexCosts`, or else 1. */
  cost?: (vertex: Id) => number;
  /** What an element counts for: `"capacity"` or an attribute of the file's arcs, or the `"cost"` of vertices. */
  compareBy?: string;
  /** Each vertex's x and y, with y growing upwards. Default: those of the file, or else the network is laid out. */
  coordinates?: ById<readonly number[]>;
  /** What to call each vertex. Default: its label in the file, or else its id. */
  labels?: ById<string>;
}

/**
 * Options of {@link exploreMatchings}. With ties or `like`, the page asks `alternativesWithTies`, which has no `slack`,
 * `price`, `measure`, `weight`, `margins` or `goal`.
 */
export interface ExploreMatchingsOptions
  extends ExploreOptions<Pair>, Pick<Request, "goal" | "fewerPlaced" | "worstRank" | "ties" | "like"> {}

/** Options of {@link exploreClosures}. */
export interface ExploreClosuresOptions extends ExploreOptions<Id> {
  /**
   * Shows the ids 0 to n − 1 as cells: `[width, height]` for an image, top row first, or `[nx, ny, nz]` for blocks,
   * lowest bench first. Default: the file's grid or the slope's, or else the ids are shown as a list.
   */
  grid?: readonly number[];
}

const FAILURE = "Cannot make the page";
const COMMON = "title k within slack price measure weight keepBest margins effort seed require forbid given command";

/**
 * A map of alternative cuts, on which roads can be forbidden or required and terminals chosen. It takes a network, or
 * what `readNetwork` gives. The network need not have terminals yet.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { exploreCuts } from "@kdiverse/core/explore";
 *
 * const arcs = [{ from: "s", to: "a", capacity: 10 }, { from: "a", to: "t", capacity: 11 }];
 * assert.match(exploreCuts({ arcs, source: "s", sink: "t" }, { k: 2, within: 0.1 }).html, /^<!doctype html>/);
 * ```
 */
export function exploreCuts(networkOrFile: Graph | NetworkFile, options: ExploreCutsOptions = {}): Page {
  checkArguments("network", networkOrFile, options, "cutVertices cost compareBy coordinates labels");
  const { cost, coordinates, labels, ...asked } = options;
  if (cost !== undefined && (typeof cost !== "function" || !asked.cutVertices)) {
    throw wrong(FAILURE, "cost", cost, "a function of a vertex, with cutVertices: true");
  }
  const file = "network" in networkOrFile ? networkOrFile : { network: networkOrFile as Network };
  const { network } = file;
  const vertices = verticesOf(network);
  function byVertex<T, U>(name: string, table: ById<T>, read: (entry: T) => U): Map<Id, U> {
    const known = entriesOf(name, table).filter(([id]) => vertices.find(id) >= 0);
    return new Map(known.map(([id, entry]) => [vertices.list[vertices.find(id)], read(entry)]));
  }
  const input: NetworkInput = {
    ...file,
    ...coordinates && { coordinates: byVertex("coordinates", coordinates, ([x, y]): [number, number] => [x, y]) },
    ...labels && { labels: byVertex("labels", labels, String) },
    ...cost && { vertexCosts: new Map(vertices.list.map((id) => [id, cost(id)])) },
  };
  const flags = [
    ...(["source", "sink"] as const).flatMap((role) =>
      [network[role] ?? []].flat().map((id) => flagWith(role, `${id}`))
    ),
    network.undirected ? ["--undirected"] : [],
    asked.cutVertices && input.vertexCosts?.size ? ["--cut-vertices", "--vertex-cost", "COLUMN"] : [],
  ];
  const elements = () => asked.cutVertices ? vertices.list : network.arcs.map((_, a) => cutArc(network.arcs, a));
  return pageFor<CutArc | Id>(input, asked, elements, flags.flat());
}

/**
 * Alternative stable matchings side by side, with how many get which choice. Search for a person, see whom the choice
 * affects, and pin or ban a pair. It takes a market of any kind, with or without ties, or what `readMarket` gives.
 * The page holds everyone's preferences, so send it only to those who may see them.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { exploreMatchings } from "@kdiverse/core/explore";
 *
 * const market = { left: { a: ["x", "y"], b: ["y", "x"] }, right: { x: ["b", "a"], y: ["a", "b"] } };
 * assert.match(exploreMatchings(market, { k: 2 }).html, /^<!doctype html>/);
 * ```
 */
export function exploreMatchings(
  marketOrFile: AnyMarket | { market: AnyMarket },
  options: ExploreMatchingsOptions = {},
): Page {
  checkArguments("market", marketOrFile, options, "goal fewerPlaced worstRank ties like");
  const market = "market" in marketOrFile ? marketOrFile.market : marketOrFile;
  const { pairs } = new Roster(market);
  return pageFor({ market }, options, () => Array.from({ length: pairs.size }, (_, e) => pairs.at(e)));
}

/**
 * Alternative closed sets, as outlines on a section or an image, or else as a list. Click a cell to keep it in or out.
 * It takes what `closureProblem` takes, or what `readClosure` gives.
 * Throws an `InputError` past eight million requirements or bonds, which would make a page of over 100 MB. A slope
 * has no such limit.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { exploreClosures } from "@kdiverse/core/explore";
 *
 * const closure = { values: { road: -4, mine: 9, mill: -1 }, requires: [["mine", "road"]] };
 * assert.match(exploreClosures(closure, { within: 0.25 }).html, /^<!doctype html>/);
 * ```
 */
export function exploreClosures(
  closureOrFile: Closure | { closure: Closure; grid?: readonly number[] },
  options: ExploreClosuresOptions = {},
): Page {
  checkArguments("closure", closureOrFile, options, "grid");
  const file = "closure" in closureOrFile ? closureOrFile : { closure: closureOrFile };
  const { requires } = file.closure;
  const { points } = closureProblem(file.closure);
  const { grid = file.grid ?? (isSlope(requires) ? requires.size : undefined), ...asked } = options;
  if (grid) new Cells(FAILURE, { size: grid, values: points.map(() => 0) });
  const stray = grid && points.find((id, cell) => Number(id) !== cell);
  if (stray !== undefined) throw wrong(FAILURE, "an id", stray, "an array of values, as there is a grid");
  return pageFor({ ...file, grid: grid && [grid[0], grid[1], grid[2] ?? 1] }, asked, () => points);
}

function checkArguments(name: string, data: unknown, options: object, own: string): void {
  checkObject(FAILURE, `the ${name}`, data);
  checkObject(FAILURE, "the options argument", options);
  checkKeys(FAILURE, "option", options, `${COMMON} ${own}`.split(" "));
}

/** `elements` lists what `weight` is asked about. `flags` would read the input from a file. */
function pageFor<E extends AnyElement>(
  bare: Input,
  options: ExploreOptions<E>,
  elements: () => readonly E[],
  flags: string[] = [],
): Page {
  const kind = kindOf(bare);
  const standIn = ["kdiverse", kind, FILE_TO_NAME, ...flags];
  const { title = `Alternative ${kind}`, command = standIn, weight, ...fields } = options;
  if (!Array.isArray(command) || command.some((word) => typeof word !== "string")) {
    throw wrong(FAILURE, "command", command, "an array of strings");
  }
  if (weight !== undefined && typeof weight !== "function") throw wrong(FAILURE, "weight", weight, "a function");
  const input = { ...bare, weights: weight && new Map(elements().map((element) => [keyOf(element), weight(element)])) };
  const { k = 3, slack, price, within = (slack ?? price) === undefined ? 0.05 : undefined } = fields;
  const request = { ...fields, k, within } as Request;
  // Conditions are met before the numbers of a question are read, so each gets a check of its own.
  check(input, { ...request, require: [], forbid: [] });
  check(input, request);
  return withStill(explore(input, request, { title, command }), () => figureOf(input, request));
}

/** Refuses what `ask` would, without solving. If there is no answer yet, the page opens all the same, and says why. */
function check(input: Input, request: Request): void {
  try {
    ask(input, request, { timeLimit: 0 });
  } catch (error) {
    const mayBeMended = error instanceof InputError &&
      (error.code === "infeasible" || error.option === "source" || error.option === "sink");
    if (!mayBeMended && !(error instanceof TimeLimitError)) throw error;
  }
}

function figureOf(input: Input, request: Request): Figure {
  const answer = <E>() => ask(input, request) as { solutions: unknown } as { solutions: E[][] };
  if ("market" in input) return plotMatchings(input.market, answer<Pair>().solutions);
  if ("closure" in input) return input.grid ? plotGrid(cellGridOf(input), answer()) : plotDistances(answer().solutions);
  const file = input as NetworkFile;
  return missingTerminals(input, request).length > 0 ? plotNetwork(file) : plotCuts(file, answer());
}
