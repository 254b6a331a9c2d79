/** Second thoughts on the names in an edge list, where any text passes for a vertex. */

import { listed, quote } from "../../base/text.ts";
import type { Id, Ids } from "../../graph/ids.ts";
import { isTotal } from "../headings.ts";
import { lookalikes, toId } from "../names.ts";
import { isMissing } from "../numbers.ts";
import type { NetworkDraft } from "./draft.ts";

/** Looks for names that are more likely a list of other vertices, a piece of a dict, a slip or a blank. */
export function checkNames({ arcs, lines, origin }: NetworkDraft, vertices: Ids): void {
  const names = vertices.list.filter((name) => typeof name === "string");
  const isVertex = (text: string): boolean => vertices.find(toId(text)) >= 0;
  const lineOf = (name: string): number => lines[arcs.findIndex(({ from, to }) => from === name || to === name)];
  function refuse(name: string | undefined, likeness: string): void {
    if (name === undefined) return;
    const problem = `${quote(name)} looks like ${likeness}, or say \`format: "edge-list"\` if it is one name`;
    throw origin.error(problem, lineOf(name));
  }
  function isList(name: string): boolean {
    if (!/[,;|]/.test(name)) return false;
    return name.split(/[,;|]/).every((part) => isVertex(part.replace(/^[[\s'"]+|['"]?\]?$/g, "")));
  }
  refuse(names.find(isList), "several vertices; give each arc a row");
  refuse(names.find((name) => name.includes("{'")), "part of a dict; give every row two ends and one dict");
  refuse(names.find((name) => /^(?:["”„〃]|''|ditto|idem|同上)$/i.test(name)), "a ditto mark; write the name out");

  const slip = names.find((name) => name.endsWith(".") && isVertex(name.slice(0, -1)));
  if (slip) origin.warn(`${quote(slip)} and ${quote(slip.slice(0, -1))} are two vertices`, lineOf(slip));
  const blank = names.find(isMissing);
  if (blank) origin.warn(`${quote(blank)} was taken for the name of a vertex, and not for a blank`, lineOf(blank));
}

/** A row of words that no other row has may be totals or, after an empty row, a note or another table's header. */
export function warnOfLoneRows({ arcs, lines, origin }: NetworkDraft): void {
  const suspects: number[] = [];
  arcs.forEach(({ from, to }, row) => {
    if (typeof from !== "string" || typeof to !== "string") return;
    if (lines[row] > lines[row - 1] + 1 || (row === arcs.length - 1 && isTotal(from))) suspects.push(row);
  });
  if (suspects.length === 0) return;
  const uses = new Map(suspects.flatMap((row) => [[arcs[row].from, 0], [arcs[row].to, 0]]));
  for (const { from, to } of arcs) {
    if (uses.has(from)) uses.set(from, uses.get(from)! + 1);
    if (uses.has(to)) uses.set(to, uses.get(to)! + 1);
  }
  const lone = suspects.find((row) => uses.get(arcs[row].from) === 1 && uses.get(arcs[row].to) === 1);
  if (lone === undefined) return;
  const ends = `${quote(arcs[lone].from)} and ${quote(arcs[lone].to)}`;
  origin.warn(`${ends} are in no other row; if the table ends above this one, remove the rest`, lines[lone]);
}

/** Makes one vertex of names that differ only in letter case or spaces, unless an arc joins two. Gives those left. */
export function mergeSpellings({ arcs, origin }: NetworkDraft, names: Id[]): Id[] {
  const groups = lookalikes(names);
  if (groups.length === 0) return names;
  const shown = listed(groups, (group) => group.slice(0, 3).map(quote).join(" and "), 3);
  const firsts = new Map(groups.flatMap((group) => group.map((name) => [name, group[0]])));
  const first = (name: Id): Id => firsts.get(name) ?? name;
  if (arcs.some(({ from, to }) => from !== to && first(from) === first(to))) {
    origin.warn(`${shown} are kept apart, since an arc joins two names that differ only in case or spaces`);
    return names;
  }
  for (const arc of arcs) [arc.from, arc.to] = [first(arc.from), first(arc.to)];
  origin.warn(`${shown} were taken for one vertex; \`exactNames: true\` keeps them apart`);
  return names.filter((name) => first(name) === name);
}
