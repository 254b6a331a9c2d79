/** Solutions in JSON: what `--json` prints, a result of the library, its `solutions` alone, or our GeoJSON. */

import { grouped } from "../../base/grouped.ts";
import { quote } from "../../base/text.ts";
import { isId } from "../../graph/ids.ts";
import { type Json, parseJson } from "../json.ts";
import type { Origin } from "../origin.ts";
import type { ElementKind, Mention, SavedSolutions } from "./saved_table.ts";

type JsonObject = Record<string, unknown>;

export function readSavedJson(text: string, origin: Origin): SavedSolutions {
  const kinds = new Set<ElementKind>();
  const solutions = solutionsIn(parse(text, origin), origin).map((solution, i) => {
    if (!Array.isArray(solution)) throw origin.error(`solution ${i + 1} is ${quote(solution)}, need an array`);
    return solution.map((element): Mention => {
      const { kind, names } = namesIn(element);
      if (!names.every(isId)) {
        throw origin.error(`solution ${i + 1} holds ${quote(element)}, need an id, { from, to } or { left, right }`);
      }
      kinds.add(kind);
      const { capacity } = element;
      return { names: names.map(String), capacity: typeof capacity === "number" ? capacity : undefined };
    });
  });
  if (kinds.size > 1) throw origin.error(`its solutions mix ${[...kinds].join(" and ")}`);
  return { kind: [...kinds][0], solutions };
}

function namesIn(element: unknown): { kind: ElementKind; names: unknown[] } {
  if (isId(element)) return { kind: "ids", names: [element] };
  const { from, to, left, right } = Object(element) as JsonObject;
  return left === undefined ? { kind: "arcs", names: [from, to] } : { kind: "pairs", names: [left, right] };
}

/** An answer may be far larger than the tolerant parser takes, so that one gets only what the strict one refuses. */
function parse(text: string, origin: Origin): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return plain(parseJson(text, origin));
  }
}

function plain({ kind, text, children }: Json): unknown {
  if (kind === "value") return text;
  return kind === "array" ? children.map(plain) : Object.fromEntries(children.map((one) => [one.key, plain(one)]));
}

function solutionsIn(root: unknown, origin: Origin): unknown[] {
  if (Array.isArray(root)) return root.some(Array.isArray) ? root : [root];
  const { solutions, features } = root as JsonObject;
  if (Array.isArray(solutions)) return solutions;
  const rows = Array.isArray(features) ? features.map((feature) => Object(feature?.properties) as JsonObject) : [];
  if (rows.length === 0 || rows.some(({ cut }) => !isId(cut) && cut !== null)) {
    throw origin.error('it has no array "solutions", so it is not an answer');
  }
  return grouped(rows.filter(({ cut }) => cut !== null), ({ cut }) => cut).map((cut) =>
    cut.map((row) => row.vertex ?? row)
  );
}
