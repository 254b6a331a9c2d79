import { checkChoice, checkInteger, checkKeys, checkObject } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import { counted } from "../base/text.ts";
import type { Network } from "../flow/network.ts";
import type { Id } from "../graph/ids.ts";
import type { NetworkFile } from "../io/network/read_network.ts";
import type { Point } from "../plot/drawing/geometry.ts";
import { NumberedGraph } from "../plot/networks/graph.ts";
import { plotLevelSets } from "../plot/potentials/level_sets.ts";
import { type ById, entriesOf, type Market } from "../problems/matchings/market.ts";
import { stableMatchings } from "../problems/matchings/stable_matchings.ts";
import { verticesOf } from "./data.ts";
import { layoutOf } from "./layout.ts";
import { type Page, pageOf, type PageOptions, withStill } from "./page.ts";
import { plainMarket, plainNetwork } from "./plain_input.ts";
import { type MethodData, MOST_LEVELS, solveMethod } from "./method.ts";

/** Options of {@link exploreMethod}. */
export interface ExploreMethodOptions extends PageOptions {
  /** How many solutions the page opens with, from 1 to 12. Default: 3. */
  k?: number;
  /** As for `diverse`. Only a market has `"abs"`. Default: `"sum"`. */
  measure?: "sum" | "cov" | "abs";
  /** Each vertex's x and y, with y growing upwards. Default: those of the file, or else the network is laid out. */
  coordinates?: ById<readonly number[]>;
}

type Drawn = Pick<MethodData, "subject" | "drawing">;

const FAILURE = "Cannot explore the method";
const MOST_VERTICES = 60;
const MOST_EDGES = 200;

/**
 * The paper's chain, as linked views of one small network or market: its poset with a potential p, the level sets, the
 * flow of §4.1 and the layered network of §4.2. Raise or lower p at a vertex, and all of them follow.
 * Throws an `InputError` past 60 vertices or people, or 200 arcs or stable pairs.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { exploreMethod } from "@kdiverse/core/explore";
 *
 * const arcs = ["sa", "ab", "bt", "sc", "ct", "ac"].map(([from, to]) => ({ from, to }));
 * assert.match(exploreMethod({ arcs, source: "s", sink: "t" }, { k: 4 }).html, /^<!doctype html>/);
 * ```
 */
export function exploreMethod(subject: Network | NetworkFile | Market, options: ExploreMethodOptions = {}): Page {
  checkObject(FAILURE, "the network or market", subject);
  checkObject(FAILURE, "the options argument", options);
  checkKeys(FAILURE, "option", options, ["title", "k", "measure", "coordinates"]);
  const { title = "The method, step by step", k = 3, measure = "sum", coordinates } = options;
  checkInteger(FAILURE, "k", k, 1, MOST_LEVELS);
  checkChoice(FAILURE, "measure", measure, "left" in subject ? ["sum", "cov", "abs"] : ["sum", "cov"]);

  const drawn = "left" in subject ? drawMarket(subject) : drawNetwork(subject, coordinates);
  const capacities = "arcs" in drawn.subject ? drawn.subject.arcs.map(({ capacity = 1 }) => capacity) : [];
  const data: MethodData = { title, ...drawn, request: { k, measure, capacities } };
  const { problem, potential } = solveMethod(data, data.request);
  return withStill(pageOf(data), () => plotLevelSets(problem, potential));
}

function drawNetwork(given: Network | NetworkFile, coordinates?: ById<readonly number[]>): Drawn {
  const graph = new NumberedGraph(FAILURE, given, { coordinates });
  const network = plainNetwork("network" in given ? given.network : given);
  checkSize(graph.size, "vertices", network.arcs.length, "arcs");
  const vertices = verticesOf(network).list;
  const labels = "network" in given ? given.labels : undefined;
  return {
    subject: { ...network, vertices },
    drawing: {
      names: vertices.map((id) => labels?.get(id) ?? String(id)),
      places: layoutOf(graph).places,
      edges: Array.from(graph.tail, (from, a) => [from, graph.head[a]]),
      directed: !network.undirected,
    },
  };
}

function drawMarket(market: Market): Drawn {
  const { possible } = stableMatchings(market);
  const namesOf = (side: "left" | "right"): string[] => entriesOf(side, market[side]).map(([id]) => String(id));
  const [left, right] = [namesOf("left"), namesOf("right")];
  checkSize(left.length + right.length, "people", possible.length, "stable pairs");
  const row = (names: Id[], y: number): Point[] => names.map((_, i) => [(i + 0.5) / names.length, y]);
  return {
    subject: plainMarket(market),
    drawing: {
      names: [...left, ...right],
      places: [...row(left, 0), ...row(right, 0.35)],
      edges: possible.map((pair) => [left.indexOf(String(pair.left)), left.length + right.indexOf(String(pair.right))]),
      directed: false,
    },
  };
}

function checkSize(vertices: number, vertexNoun: string, edges: number, edgeNoun: string): void {
  if (vertices <= MOST_VERTICES && edges <= MOST_EDGES) return;
  throw new InputError(
    `${FAILURE}: it has ${counted(vertices, vertexNoun, vertexNoun)} and ${counted(edges, edgeNoun, edgeNoun)}, ` +
      `need at most ${MOST_VERTICES} and ${MOST_EDGES} to draw every step`,
    { code: "too-large" },
  );
}
