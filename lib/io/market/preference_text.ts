/** Preference text in the Glasgow and `algmatch` forms: the size of each group, and then a line for each person. */

import { quote } from "../../base/text.ts";
import { checkCount, checkLineCount, firstLines, type Line, linesOf } from "../lines.ts";
import { toId } from "../names.ts";
import { Numbers } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { lowerQuotaError } from "./details.ts";
import { Group, type MarketFormat, type Person, type PreferenceLists, tieOf } from "./group.ts";

/** A person's line. `quotas` are the fields between the first colon and the last. */
interface Entry extends Person {
  quotas: string[];
}

const NUMBERED = /^\d+(?:[\s:]|$)/;
const COUNTS = /^\d+(?:\s+\d+){0,2}$/;

/** The lines of a group with seats, by their number of quotas. */
const FORMS = ["id seats list", "id: seats: list", "id: lower: upper: list", "id: lower: target: upper: list"];

/** Whether text begins with counts, and goes on as no sheet does. */
export function looksLikePreferenceText(text: string): boolean {
  const [counts = "", next = ""] = firstLines(text, 2);
  const isRowOfTabs = /\t.*\t/.test(counts) && !next.includes(" ");
  return COUNTS.test(counts) && !isRowOfTabs && (next.includes(":") || !/[,;]/.test(next));
}

export function readPreferenceText(text: string, origin: Origin, told?: MarketFormat): PreferenceLists {
  checkLineCount(text, origin);
  const all = Array.from(linesOf(text)).filter((line) => !line.text.startsWith("#"));
  const { counts, lines } = readCounts(all, origin);
  const sizes = counts.length === 1 ? [counts[0], counts[0]] : counts;
  const promised = sizes.reduce((sum, size) => sum + size);
  checkCount(origin, all[0].line, promised, countLists(lines, promised), "list");
  const [lefts, rights, lecturers] = sizes.map((size) => lines.splice(0, size).map((line) => entryOf(line, origin)));

  const quotas = rights[0]?.quotas.length ?? 0;
  const twoSided: MarketFormat[] = quotas > 0 ? ["hospitals"] : ["marriage", "hospitals"];
  const possible: MarketFormat[] = lecturers ? ["projects"] : twoSided;
  if (told && !possible.includes(told)) throw origin.error(`its format is ${possible.join(" or ")}, not ${told}`);
  const left = groupOf(lefts, origin, false);
  const format = told ?? (possible.length === 1 || counts.length === 1 ? possible[0] : tellFormat(left, rights));
  const right = groupOf(rights, origin, format !== "marriage");
  const title = `preference text, the second side as "${format === "marriage" ? "id list" : FORMS[quotas]}"`;
  const lists = { format, title, choosers: left, chosen: right, isWhole: true };
  if (!lecturers) return lists;

  for (const project of right.values()) {
    if (project.list.length !== 1) throw origin.error("need a project, its seats and its lecturer", project.line);
    [project.lecturer] = project.list.splice(0).flat();
  }
  const staff = groupOf(lecturers, origin, true);
  if (told || !rankOwnProjects(left, right, staff)) return { ...lists, title: "preference text", lecturers: staff };
  const fixes = [{ options: { format: "projects" }, when: "if those are students" }];
  throw origin.ambiguous("the lecturers seem to rank their own projects (SPA-P), and need to rank students", fixes);
}

/** The counts, which are on one line or have a line each, and the lines below them. */
function readCounts(all: Line[], origin: Origin): { counts: number[]; lines: Line[] } {
  const [first] = all;
  if (!COUNTS.test(first?.text)) throw origin.error('need the sizes of the two sides first, as in "3 2"', first?.line);
  const stacked = all.slice(0, 3).map(({ text }) => /^\d+$/.test(text) ? Number(text) : NaN);
  if (!(stacked[0] + stacked[1] >= 0)) return { counts: first.text.split(/\s+/).map(Number), lines: all.slice(1) };
  if (!(stacked[2] >= 0)) return { counts: stacked.slice(0, 2), lines: all.slice(2) };
  // Of three lines, the first or the second counts the couples.
  if (stacked[0] * stacked[1] === 0) return { counts: [stacked[0] + stacked[1], stacked[2]], lines: all.slice(3) };
  const problem = "three lines of counts mean residents, couples and hospitals, and couples are not supported";
  throw origin.error(`${problem}; for students, projects and lecturers, put the counts on one line`, first.line);
}

/** How many lines hold lists. What follows is a comment: prose after numbered lists, or else after an empty line. */
function countLists(lines: Line[], promised: number): number {
  const areNumbered = NUMBERED.test(lines[0]?.text);
  const end = lines.findIndex(({ text, line }, i) => {
    if (areNumbered) return !(i < promised ? NUMBERED : /^\d+[\s:][\d\s:(),]*$/).test(text);
    return i >= promised && line !== lines[i - 1]?.line + 1;
  });
  return end < 0 ? lines.length : end;
}

function entryOf({ text, line }: Line, origin: Origin): Entry {
  const bare = text.replace(/\s#.*/, "").replace(/[[{]/g, "(").replace(/[\]}]/g, ")");
  const [name, ...fields] = bare.includes(":") ? bare.split(":") : /^(\S*)(.*)/s.exec(bare)!.slice(1);
  const places = fields.pop()!.match(/\([^()]*\)|[()]|[^\s,()]+/g) ?? [] as string[];
  if (places.includes("(") || places.includes(")")) throw origin.error("its brackets do not pair up", line);
  const list = places.map((place) =>
    place[0] === "(" ? tieOf(place.match(/[^\s,()]+/g)?.map(toId) ?? []) : toId(place)
  );
  origin.tick(list.length);
  return { id: toId(name), line, list, quotas: fields.map((field) => field.trim()) };
}

/** The last quota is the seats. Where there is none, `hasSeats` says that they come before the list. */
function groupOf(entries: Entry[], origin: Origin, hasSeats: boolean): Group {
  const group = new Group(origin);
  const numbers = new Numbers(origin);
  for (const { id, line, list, quotas } of entries) {
    if (quotas.length >= FORMS.length) throw origin.error(`this line has more colons than "${FORMS.at(-1)}"`, line);
    if (quotas.length !== entries[0].quotas.length) {
      throw origin.error(`this line and ${origin.at(entries[0].line)} differ in their colons; check the counts`, line);
    }
    const isBoundBelow = quotas.length >= 2 && numbers.read(quotas[0], "the lower quota", line) > 0;
    if (isBoundBelow) throw lowerQuotaError(origin, line, quotas[0]);
    const text = quotas.at(-1) ?? (hasSeats ? String(list.shift() ?? "") : undefined);
    const seats = text === undefined ? undefined : numbers.integer(text, `the number of seats of ${quote(id)}`, line);
    group.add({ id, line, list, seats });
  }
  return group;
}

/** Whether each lecturer lists just their own projects, and leaves out some student who wants one of them. */
function rankOwnProjects(students: Group, projects: Group, lecturers: Group): boolean {
  const entries = lecturers.people.flatMap(({ list }) => list.flat());
  if (entries.length !== projects.size) return false;
  const lists = lecturers.chosenByEach();
  const isLeftOut = ({ id, list }: Person): boolean =>
    list.flat().some((project) => !lists.get(projects.get(project)?.lecturer ?? "")?.has(id));
  return projects.people.every(({ id, lecturer }) => lists.get(lecturer!)?.has(id)) && students.people.some(isLeftOut);
}

/**
 * Tells whether the second side's lines begin with seats, which nothing marks. A first number is seats if it names
 * no one or comes again in the list, and a choice if it names someone who chose this person back.
 */
function tellFormat(left: Group, rights: Entry[]): MarketFormat {
  const chosen = left.chosenByEach();
  const signs = new Set(rights.flatMap(({ id, list: [first, ...rest] }): MarketFormat[] => {
    if (typeof first !== "number") return ["marriage"];
    if (!chosen.has(first) || rest.flat().includes(first)) return ["hospitals"];
    return chosen.get(first)!.has(id) ? ["marriage"] : [];
  }));
  if (signs.size === 1) return [...signs][0];
  throw left.origin.ambiguous("from here on, the number after each id may be a first choice or seats", [
    { options: { format: "marriage" }, when: "if it is a choice" },
    { options: { format: "hospitals" }, when: "if it is seats" },
  ], rights[0]?.line);
}
