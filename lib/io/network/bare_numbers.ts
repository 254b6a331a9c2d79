/** With no header, any rows of two or three numbers pass for an edge list. These look for signs of another layout. */

import type { Id, Ids } from "../../graph/ids.ts";
import { toId } from "../names.ts";
import type { NetworkDraft } from "./draft.ts";

/** Some lists begin with the numbers of vertices and arcs, which nothing sets apart from an arc. */
export function warnOfCounts({ arcs, lines, origin }: NetworkDraft): void {
  const isWithin = (id: Id): boolean => Number(id) <= Number(arcs[0].from);
  if (arcs[0]?.to !== arcs.length - 1 || !arcs.slice(1).every(({ from, to }) => isWithin(from) && isWithin(to))) return;
  origin.warn("this row was taken for an arc; if it counts the vertices and arcs, put # before it", lines[0]);
}

/** Says what else the rows may be. Edge lists seldom fit these patterns, and `format` settles it for one that does. */
export function warnOfOtherLayouts(draft: NetworkDraft, vertices: Ids): void {
  const warn = (likeness: string): void =>
    draft.origin.warn(`each row was read as an arc, but ${likeness}; if they are arcs, say \`format: "edge-list"\``);
  if (hasThreeVertices(draft, vertices)) {
    warn(
      'it may be a vertex and two neighbours (`format: "adjacency-list"`), or an id and two ends (`from: "2"` `to: "3"`)',
    );
  } else if (fallsIntoBlocks(draft)) {
    warn("the rows also fall into blocks of a vertex, a count and that many neighbours, which need a row for each arc");
  }
}

/** Whether each row starts with another number and ends with a vertex, and the rows are no mere path. */
function hasThreeVertices({ arcs, capacityField }: NetworkDraft, vertices: Ids): boolean {
  const endsWithVertex = (cell: string, row: number): boolean =>
    vertices.find(toId(cell)) >= 0 && toId(cell) !== arcs[row].to;
  if (arcs.length < 3 || capacityField?.values.length !== arcs.length) return false;
  if (!capacityField.values.every(endsWithVertex)) return false;
  const isPath = arcs.every(({ from }, row) => row === 0 || from === arcs[row - 1].to);
  return !isPath && new Set(arcs.map(({ from }) => from)).size === arcs.length;
}

/** Whether, in rows of two, each of at least three vertices says how many rows follow, right up to the end. */
function fallsIntoBlocks({ arcs, capacityField }: NetworkDraft): boolean {
  if (capacityField?.values.some(Boolean)) return false;
  const owners = new Set<Id>();
  let row = 0;
  while (row < arcs.length) {
    const { from: owner, to: count } = arcs[row];
    if (typeof count !== "number" || count < 0 || !Number.isInteger(count) || owners.has(owner)) return false;
    const neighbours = arcs.slice(row + 1, row + 1 + count).map(({ from }) => from);
    if (new Set([owner, ...neighbours]).size <= count) return false;
    owners.add(owner);
    row += 1 + count;
  }
  const neighbourRows = arcs.length - owners.size;
  return owners.size >= 3 && neighbourRows >= 3;
}
