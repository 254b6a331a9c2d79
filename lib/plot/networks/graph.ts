/** A network as the figures read it. */
import { checkArray, checkObject, wrong } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { quote } from "../../base/text.ts";
import { indexArcs, readNumbers } from "../../flow/arcs.ts";
import type { Arc } from "../../flow/network.ts";
import { DigraphBuilder, type Lists, successors } from "../../graph/digraph.ts";
import { type Id, type Ids, isId } from "../../graph/ids.ts";
import type { NetworkFile } from "../../io/network/read_network.ts";
import { type ById, entriesOf } from "../../problems/matchings/market.ts";
import { type FigureOptions, Frame } from "../drawing/figure.ts";
import { bounds, type Point } from "../drawing/geometry.ts";
import { shortNames, unknownName } from "../drawing/names.ts";

/** A `Network`, except that it need not have terminals. */
export interface Graph {
  /** The arcs or edges. */
  arcs: readonly Arc[];
  /** One vertex or several. */
  source?: Id | readonly Id[];
  /** One vertex or several. */
  sink?: Id | readonly Id[];
  /** Whether to leave off the arrowheads. Default: false. */
  undirected?: boolean;
  /** Vertices that exist even if no arc touches them. */
  vertices?: readonly Id[];
}

/** Options of the figures that show a network. What `readNetwork` gives will do, and they default to a file's own. */
export interface NetworkOptions extends FigureOptions {
  /** Each vertex's x and y, with y growing upwards. Default: the network is laid out, from source to sink. */
  coordinates?: ById<readonly number[]>;
  /** What to call each vertex. Default: its id. */
  labels?: ById<string>;
  /** For each arc, the `[x, y]` points that it runs through, among the `coordinates`. Default: arcs are straight. */
  geometry?: readonly (readonly (readonly number[])[])[];
  /** For each arc, the name of its road, or `""`. Default: an arc goes by its ends. */
  roadNames?: readonly string[];
}

const NETWORK_OPTIONS = ["coordinates", "labels", "geometry", "roadNames"];
const FILE_FIELDS: (keyof NetworkFile)[] = [
  "network",
  "format",
  "lines",
  "attributes",
  "vertexCosts",
  "zones",
  "crs",
  "summary",
  "warnings",
];

function isFile(value: unknown): value is NetworkFile {
  return typeof value === "object" && value !== null && "network" in value && !("arcs" in value);
}

const MOST_LONE_TERMINALS = 8;

/** Whether there are too many of these terminals to draw and name one by one. */
export function isDistrict(terminals: readonly number[]): boolean {
  return terminals.length > MOST_LONE_TERMINALS;
}

/** Checks a figure's network and its options, which may be a file. `names` are the figure's own options. */
export function openNetwork(
  usage: string,
  network: Graph | NetworkFile,
  options: NetworkOptions,
  names: string[] = [],
): { frame: Frame; graph: NumberedGraph } {
  const frame = new Frame(usage, options, [...NETWORK_OPTIONS, ...isFile(options) ? FILE_FIELDS : [], ...names]);
  if (!isFile(network) && !network?.arcs) throw frame.misuse("the network", "{ arcs }, or what `readNetwork` gives");
  return { frame, graph: new NumberedGraph(frame.failure, network, options) };
}

/** What tells the elements of a cut apart. */
export function cutKey(element: unknown): unknown {
  return isId(element) ? String(element) : Object(element).index;
}

const CAPACITY = { name: "capacity", fallback: 1, nullable: true, allows: (x: number) => x >= 0, need: "0 or more" };

/** A checked graph, with its vertices numbered. */
export class NumberedGraph {
  readonly failure: string;
  readonly undirected: boolean;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly sources: number[];
  readonly sinks: number[];
  /** The places of those vertices that were given one, with y growing downwards. */
  readonly given: Map<number, Point>;
  /** The factor by which each x is narrowed, so that a map in degrees keeps its shape. */
  readonly across: number;
  readonly #labels = new Map<number, string>();
  #names?: string[];
  readonly #geometry: Point[][];
  readonly #roadNames: readonly string[];
  readonly #ids: Ids;
  readonly #capacities: Float64Array;

  constructor(failure: string, given: Graph | NetworkFile, options: NetworkOptions) {
    const graph = isFile(given) ? given.network : given;
    const file: NetworkOptions = isFile(given) ? given : {};
    const { coordinates = file.coordinates ?? {}, geometry = file.geometry ?? [] } = options;
    const { labels = file.labels ?? {}, roadNames = file.roadNames ?? [] } = options;
    checkObject(failure, "the network", graph);
    const { arcs, source = [], sink = [], vertices = [], undirected = false } = graph;
    const { ids, tail, head } = indexArcs(arcs);
    this.#capacities = readNumbers(failure, arcs, CAPACITY);
    this.undirected = undirected;
    this.tail = tail;
    this.head = head;
    this.#ids = ids;
    this.failure = failure;
    checkArray(failure, "vertices", vertices);
    for (const [i, id] of vertices.entries()) this.#ids.add(id, () => `vertices[${i}]`);
    if (this.size === 0) throw new InputError(`${failure}: the network has no vertices`);
    this.sources = [source].flat().map((id) => this.vertex(id));
    this.sinks = [sink].flat().map((id) => this.vertex(id));
    checkObject(failure, "labels", labels);
    checkObject(failure, "coordinates", coordinates);
    for (const [id, text] of entriesOf("labels", labels)) this.#labels.set(this.#ids.find(id), text);
    const places = entriesOf("coordinates", coordinates).filter(([id]) => ids.find(id) >= 0)
      .map(([id, point]) => ({ v: ids.find(id), at: checked(failure, `the place of ${quote(id)}`, point) }));
    this.across = narrowing(places.map(({ at }) => at));
    const project = ([x, y]: Point): Point => [this.across * x, -y];
    this.given = new Map(places.map(({ v, at }) => [v, project(at)]));
    checkColumn(failure, "geometry", geometry, tail.length);
    checkColumn(failure, "roadNames", roadNames, tail.length);
    this.#geometry = geometry.map((points, a) => {
      checkArray(failure, `geometry[${a}]`, points);
      return points.map((point) => project(checked(failure, `a point of geometry[${a}]`, point)));
    });
    this.#roadNames = shortNames(roadNames.map((name) => name ?? ""), 40);
  }

  get size(): number {
    return this.#ids.size;
  }

  get arcNoun(): string {
    return this.undirected ? "edge" : "arc";
  }

  /** The number of a vertex. */
  vertex(id: Id): number {
    const v = this.#ids.find(id);
    if (v >= 0) return v;
    throw unknownName(this.failure, id, "a vertex of the network", this.#ids.list);
  }

  name(v: number): string {
    this.#names ??= shortNames(this.#ids.list.map((id, v) => this.#labels.get(v) ?? id));
    return this.#names[v];
  }

  ends(a: number): number[] {
    return [this.tail[a], this.head[a]];
  }

  arcName(a: number): string {
    return `${this.name(this.tail[a])} ${this.undirected ? "–" : "→"} ${this.name(this.head[a])}`;
  }

  /** The name of an arc's road, or "" if it has none. */
  roadName(a: number): string {
    return this.#roadNames[a] ?? "";
  }

  /** The points at which an arc bends, between its two ends. */
  bends(a: number): Point[] {
    return this.#geometry[a]?.slice(1, -1) ?? [];
  }

  capacity(a: number): number {
    return this.#capacities[a];
  }

  /** For each vertex, those that one open arc leads to. */
  neighbors(isOpen: (a: number) => boolean = () => true, bothWays = true): Lists {
    const steps = new DigraphBuilder(2 * this.tail.length);
    for (let a = 0; a < this.tail.length; a++) {
      if (!isOpen(a)) continue;
      steps.add(this.tail[a], this.head[a]);
      if (bothWays) steps.add(this.head[a], this.tail[a]);
    }
    return successors(steps.build(this.size));
  }
}

function checked(failure: string, name: string, point: readonly number[]): Point {
  if (!Number.isFinite(point?.[0]) || !Number.isFinite(point[1])) throw wrong(failure, name, point, "[x, y]");
  return [point[0], point[1]];
}

/** How much shorter a unit of x is than one of y: the cosine of the latitude, where the points look like degrees. */
function narrowing(points: Point[]): number {
  const couldBeDegrees = points.every(([x, y]) => Math.abs(x) <= 180 && Math.abs(y) <= 90);
  const isSketch = points.every((point) => point.every((value) => Number.isInteger(10 * value)));
  return couldBeDegrees && !isSketch ? Math.cos(bounds(points).at[1] * Math.PI / 180) : 1;
}

/** A column has an entry for each arc, unless the file had no such column and it is empty. */
function checkColumn(failure: string, name: string, column: readonly unknown[], arcs: number): void {
  checkArray(failure, name, column);
  if (column.length === 0 || column.length === arcs) return;
  throw wrong(failure, `the length of ${name}`, column.length, `${arcs}, one for each arc`);
}
