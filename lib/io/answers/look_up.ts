/** Turns the names in saved solutions into the elements of today's input. */

import { listed, quote } from "../../base/text.ts";
import type { Network } from "../../flow/network.ts";
import type { Id } from "../../graph/ids.ts";
import type { Closure } from "../../problems/closures/closure_problem.ts";
import type { CutArc } from "../../problems/cuts/arc_catalogue.ts";
import type { Pair } from "../../problems/matchings/market.ts";
import { toId } from "../names.ts";
import type { Origin } from "../origin.ts";
import { arcFinder, memberFinder, type NameFinder, type SideFinders } from "./finders.ts";
import type { Mention, SavedSolutions } from "./saved_table.ts";

/** A closure problem, and any grid whose cells are its items. */
export interface SetsInput {
  closure: Closure;
  grid?: readonly number[];
  axes?: readonly (readonly number[])[];
}

export function idsOf(solutions: Mention[][], finder: NameFinder, origin: Origin, input: string): Id[][] {
  const idOf = ({ names: [name], line }: Mention): Id =>
    finder.find(name) ?? refuse(finder.whyNot(name), input, origin, line);
  return solutions.map((solution) => [...new Set(solution.map(idOf))]);
}

/**
 * Blocks go by their places, since a model with another extent numbers them otherwise. JSON has only their numbers, so
 * for a model with coordinates each set must still have its value.
 */
export function blocksOf(saved: SavedSolutions, { closure, grid = [], axes }: SetsInput, origin: Origin): Id[][] {
  const steps = axes ?? grid.map((count) => Array.from({ length: count }, (_, step) => step));
  function numbered({ names, place, line }: Mention): Mention {
    if (!place) return { names, line };
    const [x, y, z] = place.map((at, axis) => stepAt(at, steps[axis] ?? [0]));
    if (Math.min(x, y, z) < 0) refuse(`no block lies at ${place.join(", ")}`, "model", origin, line);
    return { names: [String(x + grid[0] * (y + grid[1] * z))], line };
  }
  const sets = idsOf(saved.solutions.map((set) => set.map(numbered)), memberFinder(closure), origin, "model");
  for (const [i, set] of (axes && !closure.bonds ? sets : []).entries()) {
    const values = set.map((id): number => Reflect.get(closure.values, id));
    const worth = values.reduce((sum, value) => sum + value, 0);
    const noise = values.reduce((sum, value) => sum + 1e-9 * Math.abs(value) + (saved.resolution ?? 0), 0);
    if (!(Math.abs(worth - Number(saved.values?.[i])) > noise)) continue;
    const advice = "JSON has no coordinates, so give the answer as CSV or a workbook";
    refuse(`set ${i + 1} was worth ${saved.values![i]}, and its blocks here are not; ${advice}`, "model", origin);
  }
  return sets;
}

/** The step with this coordinate, which a spreadsheet may have rounded, or −1. */
function stepAt(at: number, steps: readonly number[]): number {
  const length = steps.length > 1 ? (steps.at(-1)! - steps[0]) / (steps.length - 1) : 1;
  const step = Math.round((at - steps[0]) / length);
  return Math.abs(steps[step] - at) <= length / 20 ? step : -1;
}

/** Arcs go by their ends: an index or a line shifts when the file is edited, or when other zones are closed. */
export function arcsOf(solutions: Mention[][], network: Network, vertices: NameFinder, origin: Origin): CutArc[][] {
  const between = arcFinder(network);
  const changed = new Set<string>();
  function arcsAt({ names, capacity, line }: Mention): CutArc[] {
    const [from, to] = names.map((name) =>
      vertices.find(name) ?? refuse(vertices.whyNot(name), "network", origin, line)
    );
    const arcs = between(from, to);
    if (arcs.length === 0) refuse(`no arc leads from ${quote(from)} to ${quote(to)}`, "network", origin, line);
    // A spreadsheet saves a number with only the digits that it shows.
    if (capacity && arcs.every((arc) => Math.abs(arc.capacity - capacity) > 1e-4 * capacity)) {
      changed.add(`${from} → ${to}`);
    }
    return arcs;
  }
  const cuts = solutions.map((cut) => [...new Map(cut.flatMap(arcsAt).map((arc) => [arc.index, arc])).values()]);
  if (changed.size > 0) {
    origin.warn(`the network has other capacities, which count, for ${listed([...changed], String, 3)}`);
  }
  return cuts;
}

/** With `departures`, a name that the market lacks is kept as it is, unless most are such. */
export function pairsOf(solutions: Mention[][], sides: SideFinders, origin: Origin, departures = false): Pair[][] {
  const named = new Set<string>();
  const strangers: { name: string; side: NameFinder; line?: number }[] = [];
  function idOn(which: keyof SideFinders, name: string, line?: number): Id {
    const id = sides[which].find(name);
    if (id === undefined && !named.has(`${which} ${name}`)) strangers.push({ name, side: sides[which], line });
    named.add(`${which} ${name}`);
    return id ?? toId(name);
  }
  const matchings = solutions.map((solution) => {
    const lines = new Map<string, number | undefined>();
    return solution.map(({ names, line }): Pair => {
      const left = idOn("left", names[0], line);
      const right = idOn("right", names[1], line);
      const key = `${left} – ${right}`;
      if (line && lines.has(key)) throw origin.listedTwice(key, lines.get(key)!, line);
      lines.set(key, line);
      return { left, right };
    });
  });
  if (strangers.length === 0) return matchings;
  const [{ name, side, line }, ...others] = strangers;
  if (!departures || 2 * strangers.length > named.size) refuse(side.whyNot(name), "market", origin, line);
  const likewise = others.length > 0 ? `; likewise ${listed(others, ({ name }) => quote(name))}` : "";
  origin.warn(`taken to have left, since ${side.whyNot(name)}${likewise}`, line);
  return matchings;
}

function refuse(problem: string, input: string, origin: Origin, line?: number): never {
  throw origin.error(`it does not fit this ${input}: ${problem}`, line, { code: "unknown-name" });
}
