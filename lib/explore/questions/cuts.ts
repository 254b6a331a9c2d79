/** The question of the page of cuts. */
import { type CutArc, cutProblem, type Id, InputError, type Network } from "../../../mod.ts";
import { type Problem, type RunOptions, vertexCutProblem } from "../../../mod.ts";
import { isId } from "../../graph/ids.ts";
import type { NetworkFile } from "../../io/network/read_network.ts";
import type { Point } from "../../plot/drawing/geometry.ts";
import { type Answer, answerOf, describedBy, type PageRequest } from "./request.ts";

/** An arc, or in a vertex cut a vertex. */
export type CutElement = CutArc | Id;

export interface CutsRequest extends PageRequest<CutElement> {
  source: Id[];
  sink: Id[];
}

export interface CutsData {
  kind: "cuts";
  title: string;
  command: readonly string[];
  /** Its `vertices` are all of them. */
  network: Required<Omit<Network, "source" | "sink">>;
  /** Where to draw each of `network.vertices`, with y growing downwards. */
  places: Point[];
  /** The file's origin is drawn at (0, 0), and a unit of its x is `across` wide. None where the network was laid out. */
  projection?: { origin: Point; across: number };
  /** What the file held besides. */
  file:
    & Pick<NetworkFile, "labels" | "coordinates">
    & Partial<Pick<NetworkFile, "geometry" | "roadNames" | "lines" | "attributes">>;
  /** Vertices that no path may pass through, once they are no longer terminals. */
  zones: Id[];
  /** Present where vertices are cut: their costs, by id as text. Default: 1. */
  vertexCosts?: Map<string, number>;
  request: CutsRequest;
}

export function solveCuts(data: CutsData, request: CutsRequest, run: RunOptions = {}): Answer<CutElement> {
  const { source, sink } = request;
  const missing = [source.length === 0 && "a source", sink.length === 0 && "a sink"].filter(Boolean);
  if (missing.length > 0) throw new InputError(`Choose ${missing.join(" and ")} on the map`);

  // An arc of no capacity is as good as none, and the others keep their indices.
  const closed = new Set(closedZones(data, request));
  const arcs = data.network.arcs.map((arc) =>
    closed.has(arc.from) || closed.has(arc.to) ? { ...arc, capacity: 0 } : arc
  );
  const problem = problemOf(data, { ...data.network, arcs, source, sink });
  return answerOf(describedBy(problem, (element) => fullName(data, element)), request, run);
}

/** A vertex's label, or an arc's ends. */
export function plainName(data: CutsData, element: CutElement): string {
  if (isId(element)) return data.file.labels.get(element) ?? String(element);
  return `${plainName(data, element.from)} ${data.network.undirected ? "–" : "→"} ${plainName(data, element.to)}`;
}

/** The name of an arc's road, if the file gave one. */
export function roadName({ file }: CutsData, element: CutElement): string | undefined {
  return isId(element) ? undefined : file.roadNames?.[element.index] || undefined;
}

/** A vertex's label, or an arc's road and ends. */
export function fullName(data: CutsData, element: CutElement): string {
  const road = roadName(data, element);
  return road ? `${road} (${plainName(data, element)})` : plainName(data, element);
}

/** The zones that a request does not have among its terminals. */
export function closedZones({ zones }: CutsData, { source, sink }: CutsRequest): Id[] {
  const terminals = new Set([...source, ...sink]);
  return zones.filter((zone) => !terminals.has(zone));
}

function problemOf({ vertexCosts }: CutsData, network: Network): Problem<CutElement> {
  const cost = (id: Id): number => vertexCosts?.get(String(id)) ?? 1;
  return (vertexCosts ? vertexCutProblem(network, { cost }) : cutProblem(network)) as Problem<CutElement>;
}
