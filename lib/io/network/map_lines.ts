/** A network from lines that do not name their ends. They meet where they share a point, and a vertex is "(x, y)". */

import { counted, listed } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Attributes } from "./attribute_table.ts";
import type { NetworkDraft, Position } from "./draft.ts";
import { skipFeatures } from "./features.ts";
import { findJunctions, Points, stretchesOf } from "./junctions.ts";
import { joinLooseEnds } from "./loose_ends.ts";
import type { ReadNetworkOptions } from "./options.ts";

/** A line on a map, or one part of it. */
export interface MapLine {
  points: Position[];
  attributes: Attributes;
  /** What it is the whole or a part of in the file. */
  feature: { line: number };
}

/** A gap that is more likely a slip than meant: about a metre, in degrees or in the units of a projection. */
export function smallGap(lines: MapLine[]): number {
  return lines.every(({ points: [[x, y]] }) => Math.abs(x) <= 180 && Math.abs(y) <= 90) ? 0.00001 : 1;
}

/** Adds an arc for each stretch between two vertices. A point among `marks` is a vertex even in mid-line. */
export function joinByPlaces(
  lines: MapLine[],
  marks: Position[],
  draft: NetworkDraft,
  { snap, undirected }: ReadNetworkOptions,
): void {
  const { origin } = draft;
  const points = new Points(snap ?? 0);
  const drawn = lines.map((line) => {
    origin.tick(10 * line.points.length);
    return line.points.map((point) => points.add(point)).filter((p, i, path) => p !== path[i - 1]);
  });
  const gap = snap ?? smallGap(lines);
  const joined = joinLooseEnds(drawn, points.list, gap, origin);
  const paths = snap === undefined ? drawn : joined.paths;
  const isJunction = findJunctions(paths, points.list.length);
  for (const mark of marks) isJunction[points.find(mark)] = 1;

  function vertexAt(p: number): Id {
    const id = nameOf(points.list[p]);
    draft.coordinates.set(id, points.list[p]);
    return id;
  }
  const stretches: number[][] = [];
  lines.forEach(({ attributes, feature }, i) => {
    for (const stretch of stretchesOf(paths[i], isJunction)) {
      const row = draft.add(vertexAt(stretch[0]), vertexAt(stretch.at(-1)!), feature.line);
      draft.attributes.setAll(row, attributes);
      draft.geometry.push(stretch.map((p) => points.list[p]));
      stretches.push(stretch);
    }
  });
  if (stretches.length > lines.length) draft.notes.push(`its ${counted(lines.length, "line")} split where they meet`);
  const dots = lines.filter((_, i) => paths[i].length < 2);
  skipFeatures(dots.map(({ feature }) => feature), "for having no length", origin);

  // A map has one line for a two-way street, unless it draws most streets in both directions.
  const twice = countDrawnBothWays(stretches);
  draft.directionIs = "customary";
  draft.undirected = twice <= stretches.length / 2;
  if (draft.undirected && twice > 0 && undirected === undefined) {
    origin.warn(`${counted(twice, "line")} repeat another in reverse, and each counts as an edge of its own`);
  }
  if (snap === undefined) warnOfGaps(draft, gap, joined.ends.map((p) => points.list[p]));
}

function nameOf(place: Position): string {
  return `(${place.join(", ")})`;
}

function countDrawnBothWays(stretches: number[][]): number {
  const keys = new Set(stretches.map(String));
  return stretches.filter((stretch) => stretch[0] !== stretch.at(-1) && keys.has(String(stretch.toReversed()))).length;
}

/** Names the vertices that are close to another, and the `looseEnds` that are close to the side of a line. */
function warnOfGaps({ coordinates, origin }: NetworkDraft, gap: number, looseEnds: Position[]): void {
  const merged = new Points(gap);
  const twins = [...coordinates.values()].filter((place) => merged.list[merged.add(place)] !== place);
  const places = [...new Set([...twins, ...looseEnds])];
  if (places.length > 0) origin.warn(`lines almost meet at ${listed(places, nameOf, 3)}; \`snap: ${gap}\` joins them`);
}
