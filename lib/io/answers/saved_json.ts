/** Solutions in JSON: what `--json` prints, a result of the library, its `solutions` alone, or our GeoJSON. */

import { grouped } from "../../base/grouped.ts";
import { quote } from "../../base/text.ts";
import { isId } from "../../graph/ids.ts";
import type { Origin } from "../origin.ts";
import { type Mention, otherKind, type SavedKind, type SavedSolutions } from "./saved_table.ts";

export function readSavedJson(text: string, origin: Origin, kind: SavedKind): SavedSolutions {
  const root = parse(text, origin);
  const solutions = solutionsIn(root, origin).map((solution, i) => {
    if (!Array.isArray(solution)) throw origin.error(`solution ${i + 1} is ${quote(solution)}, need an array`);
    return solution.map((element): Mention => {
      const names = kind.fields.length === 1 ? [element] : kind.fields.map((field) => element?.[field]);
      if (!names.every(isId)) throw otherKind(quote(element), kind, origin);
      return { names: names.map(String), capacity: Number(element.capacity) };
    });
  });
  return { solutions, values: Array.isArray(root.values) ? root.values : [], resolution: Number(root.resolution) || 0 };
}

function parse(text: string, origin: Origin): Record<string, unknown> {
  try {
    return JSON.parse(text);
  } catch {
    throw origin.error("it is not valid JSON, or is cut short");
  }
}

function solutionsIn(root: Record<string, unknown>, origin: Origin): unknown[] {
  if (Array.isArray(root)) return root.some(Array.isArray) ? root : [root];
  if (Array.isArray(root.solutions)) return root.solutions;
  const rows = [root.features].flat().map((feature) => Object(Object(feature).properties));
  if (rows.some(({ cut }) => cut === undefined)) {
    throw origin.error('it has no array "solutions", so it is not an answer');
  }
  const cuts = grouped(rows.filter(({ cut }) => cut !== null), ({ cut }) => cut);
  return cuts.map((cut) => cut.map((row) => row.vertex ?? row));
}
