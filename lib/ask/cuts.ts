/** A network as a subject: cuts of arcs or of vertices. */

import { exactSum } from "../base/decimal.ts";
import { InputError } from "../base/errors.ts";
import type { Watch } from "../base/progress.ts";
import { listed, quote } from "../base/text.ts";
import type { Id } from "../graph/ids.ts";
import { pathBetween } from "../graph/search.ts";
import { widerThan } from "../flow/capacities.ts";
import { indexNetwork, type Network } from "../flow/network.ts";
import { ranked } from "../alternatives/ranked.ts";
import type { CutArc } from "../problems/cuts/arc_catalogue.ts";
import { cutProblem } from "../problems/cuts/cut_problem.ts";
import { vertexCutProblem } from "../problems/cuts/vertex_cuts.ts";
import { looseKey } from "../io/names.ts";
import { decimalMarkOf, parse } from "../io/numbers.ts";
import type { Condition, Details, Sentence, Terms } from "./answer.ts";
import { failureOf } from "./names.ts";
import type { Name, NetworkInput, Request } from "./request.ts";
import { chooseCrossings } from "./required_roads.ts";
import { arcName, Roads } from "./roads.ts";
import { conditionsOf, describedBy, eachEntry, givenOf, ownWeighing, restrictionOf } from "./subject.ts";
import type { Subject, Weighing } from "./subject.ts";

const NOUNS = { noun: "cut", best: "minimum cut" };
const CANNOT_COMPARE = "Cannot compare the cuts";

export function cutSubject(input: NetworkInput, request: Request, watch: Watch): Subject {
  const roads = new Roads(input);
  const network = networkOf(input, request, roads);
  return request.cutVertices
    ? vertexCuts(input, request, network, roads)
    : arcCuts(input, request, network, roads, watch);
}

/** The terminals that a network still lacks. */
export function missingTerminals({ network }: NetworkInput, request: Request): ("source" | "sink")[] {
  return (["source", "sink"] as const).filter((role) => [request[role] ?? network[role] ?? []].flat().length === 0);
}

/** The network between the request's terminals. A reader's own is left as it is where possible, which is faster. */
function networkOf(input: NetworkInput, request: Request, roads: Roads): Network {
  const missing = missingTerminals(input, request);
  if (missing.length > 0) {
    const fixes = [{ options: Object.fromEntries(missing.map((role) => [role, "ID"])) }];
    throw new InputError(`Cannot cut the network: it has no ${missing.join(" or ")}`, { option: missing[0], fixes });
  }
  const { network, zones = [] } = input;
  const [source, sink] = (["source", "sink"] as const).map((role) => {
    const find = (name: Id): Id => roads.findVertex(name, `Cannot find the ${role}`);
    return request[role] ? eachEntry(role, request[role], find) : [network[role]].flat();
  });
  const closed = new Set(zones.map(String));
  for (const terminal of [...source, ...sink]) closed.delete(String(terminal));
  if (closed.size === 0) return request.source || request.sink ? { ...network, source, sink } : network;
  const arcs = withoutCapacity(network, ({ from, to }) => closed.has(String(from)) || closed.has(String(to)));
  return { ...network, arcs, source, sink };
}

/** An arc of no capacity is as good as none, and the others keep their indices. */
function withoutCapacity(
  { arcs }: Network,
  isClosed: (arc: Network["arcs"][0], index: number) => boolean,
): typeof arcs {
  return arcs.map((arc, index) => isClosed(arc, index) ? { ...arc, capacity: 0 } : arc);
}

function arcCuts(input: NetworkInput, request: Request, network: Network, roads: Roads, watch: Watch): Subject<CutArc> {
  const problem = describedBy(cutProblem(network), (arc) => roads.show(arc));
  const element: Terms["element"] = network.undirected ? ["edge", "edges"] : ["arc", "arcs"];
  const { weight, unit = element } = arcWeighing(input, request) ?? {};
  const find = (name: Name, option: string): CutArc[] => roads.find(name, failureOf(option), option === "forbidBoth");
  const forbidden = conditionsOf(request, ["forbid", "forbidBoth"], find);
  for (const condition of forbidden) checkNotThrough(network, roads, condition, request);
  const setting = { problem, forbid: restrictionOf(forbidden).forbid, roads, watch };
  const { conditions, notes } = chooseCrossings(
    setting,
    conditionsOf(request, ["require"], find),
    request.require ?? [],
  );

  const given = givenOf(request, (name, failure) => roads.find(name, failure)).map((arcs, i) => {
    const title = request.titles?.[i] ?? `given cut ${i + 1}`;
    const cut = [...new Map(arcs.flat().map((arc) => [arc.index, arc])).values()];
    const gaps = gapsOf(network, cut, watch);
    const added = listed(gaps, (arc) => roads.show(arc), 4);
    if (added) notes.push({ text: `Warning: ${title} now leaves a path open, so it is compared with ${added} added.` });
    return [...cut, ...gaps];
  });
  return {
    terms: { ...NOUNS, value: "capacity", element, unit },
    problem: () => problem,
    conditions: [...conditions, ...forbidden],
    given,
    weight,
    valueOf: (cut) => exactSum(cut.map(({ capacity }) => capacity), "Cannot add up a cut"),
    detailsOf: (cuts) => detailsOf(network, roads, cuts, reverseNotes(roads, forbidden, cuts)),
    notes,
  };
}

/** Refuses to forbid the whole of a road that leads from a source to a sink, and proposes one stretch of it. */
function checkNotThrough(network: Network, roads: Roads, condition: Condition<CutArc>, request: Request): void {
  const { option, index, elements } = condition;
  if (elements.length < 2) return;
  const { source, sink, undirected } = network;
  const arcs = elements.filter((arc) => network.arcs[arc.index].capacity !== 0);
  const { ids, indexed } = indexNetwork({ arcs, source, sink, undirected, vertices: [source, sink].flat() });
  const path = pathBetween(widerThan(indexed, 0), indexed.sources, indexed.sinks) ?? [];
  if (path.length <= 2) return;
  const value = request[option]![index];
  const [stretch] = roads.find({ from: ids.list[path[0]], to: ids.list[path[1]] }, failureOf(option));
  throw new InputError(
    `Cannot forbid all of ${quote(value)}: it runs from a source to a sink, so every cut crosses it`,
    {
      code: "infeasible",
      option,
      index,
      value,
      fixes: [{ options: { [option]: [roads.show(stretch)] }, when: "or any other stretch, in its place" }],
    },
  );
}

/** An earlier cordon may no longer cut, as when a bypass has been built. These are the cheapest arcs that it lacks. */
function gapsOf(network: Network, cut: CutArc[], watch: Watch): CutArc[] {
  const held = new Set(cut.map(({ index }) => index));
  const [rest] = ranked(cutProblem({ ...network, arcs: withoutCapacity(network, (_, a) => held.has(a)) }), watch());
  return rest.solution;
}

/** Where one direction of a street is forbidden and a cut closes the other, says so. */
function reverseNotes(roads: Roads, forbidden: Condition<CutArc>[], cuts: CutArc[][]): Sentence[] {
  return forbidden.flatMap(({ elements: [arc] }) => {
    const reverse = new Set(roads.reverseOf(arc).map(({ index }) => index));
    const numbers = cuts.flatMap((cut, i) => cut.some(({ index }) => reverse.has(index)) ? [i + 1] : []);
    if (numbers.length === 0) return [];
    const which = numbers.length === 1 ? `cut ${numbers[0]} has` : `cuts ${listed(numbers, String)} have`;
    const text = `${roads.show(arc)} is forbidden in one direction only, and ${which} the other.`;
    return { text, fix: { forbidBoth: [arcName(arc)] } };
  });
}

function vertexCuts(input: NetworkInput, request: Request, network: Network, roads: Roads): Subject<Id> {
  const costs = new Map(Array.from(input.vertexCosts ?? [], ([id, cost]) => [String(id), cost]));
  if (costs.size > 0) checkCosts(network, costs, roads);
  const cost = (id: Id): number => costs.get(String(id)) ?? 1;
  const find = (name: Name, failure: string): Id => roads.findVertex(name, failure);
  const element: Terms["element"] = ["vertex", "vertices"];
  const { weight, unit = element } = vertexWeighing(input, request, cost) ?? {};
  return {
    terms: { ...NOUNS, value: costs.size > 0 ? "cost" : "size", element, unit },
    problem: () => describedBy(vertexCutProblem(network, { cost }), (id) => roads.showJunction(id)),
    conditions: conditionsOf(request, ["require", "forbid"], (name, option) => [find(name, failureOf(option))]),
    given: givenOf(request, find),
    weight,
    valueOf: (cut) => exactSum(cut.map(cost), "Cannot add up a cut"),
    detailsOf: (cuts) => detailsOf(network, roads, cuts, []),
    notes: [],
  };
}

/** A file need not give the cost of a terminal, but the request may have other terminals. */
function checkCosts({ arcs, source, sink }: Network, costs: Map<string, number>, roads: Roads): void {
  const terminals = new Set([source, sink].flat().map(String));
  const lacksCost = (id: Id): boolean => !costs.has(String(id)) && !terminals.has(String(id));
  const vertex = arcs.flatMap(({ from, to, capacity }) => capacity === 0 ? [] : [from, to]).find(lacksCost);
  if (vertex === undefined) return;
  throw new InputError(`Cannot cut vertices: ${roads.showVertex(vertex)} has no cost, and is no terminal`, {
    value: vertex,
  });
}

function detailsOf({ source, sink, undirected }: Network, roads: Roads, cuts: unknown[][], notes: Sentence[]): Details {
  if (undirected) return { notes };
  function show(terminals: Id[], role: string): string {
    return terminals.length === 1 ? roads.showVertex(terminals[0]) : `the ${role}s`;
  }
  const direction = { from: show([source].flat(), "source"), to: show([sink].flat(), "sink") };
  const hint = { text: "If arcs can be used both ways, read the network as undirected." };
  return { direction, notes: cuts[0]?.length === 0 ? [hint] : notes };
}

function arcWeighing(input: NetworkInput, { compareBy }: Request): Weighing<CutArc> | undefined {
  if (compareBy === undefined) return ownWeighing(input);
  const { attributes = new Map<string, string[]>(), lines } = input;
  const fault = { option: "compareBy", value: compareBy };
  const [, cells] = [...attributes].find(([heading]) => looseKey(heading) === looseKey(compareBy)) ?? [];
  if (!cells) {
    if (looseKey(compareBy) === "capacity") return inUnitsOf("capacity", ({ capacity }) => capacity);
    const need = `need one of ${listed(["capacity", ...attributes.keys()], quote)}`;
    throw new InputError(`${CANNOT_COMPARE} by ${quote(compareBy)}: ${need}`, { ...fault, code: "unknown-name" });
  }
  const decimal = input.decimal ?? decimalMarkOf(cells) ?? "point";
  return inUnitsOf(compareBy, ({ index }) => {
    const amount = parse(cells[index], decimal);
    if (amount >= 0 && amount < Infinity) return amount;
    const line = lines?.[index];
    const found = `${compareBy} is ${quote(cells[index])} ${line ? `on line ${line}` : `for arc ${index}`}`;
    throw new InputError(`${CANNOT_COMPARE}: ${found}, need a number >= 0`, { ...fault, line });
  });
}

function vertexWeighing(
  input: NetworkInput,
  { compareBy }: Request,
  cost: (id: Id) => number,
): Weighing<Id> | undefined {
  if (compareBy === undefined) return ownWeighing(input);
  if (compareBy === "cost" && input.vertexCosts?.size) return inUnitsOf("cost", cost);
  throw new InputError(`${CANNOT_COMPARE} by ${quote(compareBy)}: vertices are weighed only by their costs`, {
    option: "compareBy",
    value: compareBy,
  });
}

function inUnitsOf<E>(name: string, weight: (element: E) => number): Weighing<E> {
  return { weight, unit: [`unit of ${name}`, `units of ${name}`] };
}
