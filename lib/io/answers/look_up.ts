/** Turns the names in saved solutions into the elements of today's input. */

import type { InputError } from "../../base/errors.ts";
import { counted, listed, quote } from "../../base/text.ts";
import type { Network } from "../../flow/network.ts";
import type { Id } from "../../graph/ids.ts";
import type { CutArc } from "../../problems/cuts/arc_catalogue.ts";
import type { Pair } from "../../problems/matchings/market.ts";
import { toId } from "../names.ts";
import type { Origin } from "../origin.ts";
import { arcFinder, type NameFinder, type SideFinders } from "./finders.ts";
import type { Mention } from "./saved_table.ts";

/** How many of those who have left get a warning of their own. */
const DEPARTURES_NAMED = 5;

export function idsOf(solutions: Mention[][], finder: NameFinder, origin: Origin, input: string): Id[][] {
  const idOf = ({ names, line }: Mention): Id => {
    const id = finder.find(names[0]);
    if (id === undefined) throw foreign(finder.whyNot(names[0]), input, origin, line);
    return id;
  };
  return solutions.map((solution) => [...new Set(solution.map(idOf))]);
}

/** Arcs go by their ends: an index or a line shifts when the file is edited, or when other zones are closed. */
export function arcsOf(solutions: Mention[][], network: Network, vertices: NameFinder, origin: Origin): CutArc[][] {
  const between = arcFinder(network);
  const changed = new Set<string>();
  function arcsAt({ names, capacity, line }: Mention): CutArc[] {
    const [from, to] = names.map((name) => vertices.find(name));
    if (from === undefined || to === undefined) {
      throw foreign(vertices.whyNot(names[from === undefined ? 0 : 1]), "network", origin, line);
    }
    const arcs = between(from, to);
    if (arcs.length === 0) throw foreign(`no arc leads from ${quote(from)} to ${quote(to)}`, "network", origin, line);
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
  const strangers = new Map<string, { name: string; side: NameFinder; line?: number }>();
  function idOn(which: keyof SideFinders, name: string, line?: number): Id {
    const side = sides[which];
    const id = side.find(name);
    const key = `${which} ${name}`;
    if (id === undefined && !named.has(key)) strangers.set(key, { name, side, line });
    named.add(key);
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

  for (const { name, side, line } of [...strangers.values()].slice(0, DEPARTURES_NAMED)) {
    const reason = side.whyNot(name);
    if (2 * strangers.size > named.size) throw foreign(reason, "market", origin, line);
    if (!departures) {
      throw origin.error(`${reason}${reason.endsWith("?") ? "" : "; if they have left, remove them"}`, line, {
        code: "unknown-name",
        value: name,
      });
    }
    origin.warn(`taken to have left, since ${reason}`, line);
  }
  const others = strangers.size - DEPARTURES_NAMED;
  if (others > 0) origin.warn(`${counted(others, "other")} taken to have left`);
  return matchings;
}

function foreign(problem: string, input: string, origin: Origin, line?: number): InputError {
  return origin.error(`it does not fit this ${input}: ${problem}`, line, { code: "unknown-name" });
}
