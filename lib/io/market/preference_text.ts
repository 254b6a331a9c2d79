/** Preference text in the Glasgow and `algmatch` forms: two sides, or students, projects and lecturers. */

import { quote } from "../../base/text.ts";
import { Numbers } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { lowerQuotaError } from "./details.ts";
import { Group, type Lists, type Person } from "./group.ts";
import { type Entry, readEntries } from "./text_lines.ts";

export type TextFormat = "marriage" | "hospitals" | "projects";

/** The lines of a group with seats, by the number of fields between their colons. Only lecturers have a target. */
const WITH_SEATS = ["id seats list", "id: seats: list", "id: lower: upper: list", "id: lower: target: upper: list"];

export function readPreferenceText(text: string, origin: Origin, told?: TextFormat): Lists {
  const { groups, hasOneCount } = readEntries(text, origin);
  const [lefts, rights, lecturers] = groups;
  if (told !== undefined && (told === "projects") !== (lecturers !== undefined)) {
    throw origin.error(
      `the format ${quote(told)} begins with ${told === "projects" ? "three counts" : "one count or two"}`,
    );
  }
  const crowded = [...lefts, ...rights].find(({ quotas }) => quotas.length > 2);
  if (crowded) throw origin.error(`this line has more colons than ${quote(WITH_SEATS[2])}`, crowded.line);
  const quotas = rights[0]?.quotas.length ?? 0;
  const left = leftSide(lefts, quotas > 0 && !lecturers, origin);
  if (lecturers) return projectMarket(left, rights, lecturers, told !== undefined);

  let format = told;
  if (quotas > 0) format ??= "hospitals";
  format ??= hasOneCount ? "marriage" : tellFormat(left, rights);
  const right = format === "marriage" ? groupWithoutSeats(rights, origin) : groupWithSeats(rights, origin);
  const shape = format === "marriage" ? "id list" : WITH_SEATS[quotas];
  return {
    format,
    title: `preference text, the second side as "${shape}"`,
    choosers: left,
    chosen: right,
    isWhole: true,
  };
}

/** The left side may have seats only where colons mark them on every line of both sides. */
function leftSide(entries: Entry[], mayHaveSeats: boolean, origin: Origin): Group {
  const seated = entries.filter(({ quotas }) => quotas.length > 0);
  if (seated.length === 0) return groupWithoutSeats(entries, origin);
  if (mayHaveSeats && seated.length === entries.length) return groupWithSeats(entries, origin);
  throw origin.error("only the second side has seats, unless every line has them; check the counts", seated[0].line);
}

function groupWithoutSeats(entries: Entry[], origin: Origin): Group {
  const group = new Group(origin);
  for (const { id, line, list, quotas } of entries) {
    if (quotas.length > 0) throw origin.error('this line does not have the form "id list"', line);
    group.add({ id, line, list });
  }
  return group;
}

function groupWithSeats(entries: Entry[], origin: Origin): Group {
  const group = new Group(origin);
  const numbers = new Numbers(origin);
  const fields = Math.min(entries[0]?.quotas.length, WITH_SEATS.length - 1);
  for (const { id, line, list, quotas } of entries) {
    if (quotas.length !== fields) throw origin.error(`this line does not have the form "${WITH_SEATS[fields]}"`, line);
    if (fields >= 2 && numbers.read(quotas[0], "the lower quota", line) > 0) {
      throw lowerQuotaError(origin, line, quotas[0]);
    }
    const seats = numbers.integer(quotas.at(-1) ?? String(list[0] ?? ""), `the number of seats of ${quote(id)}`, line);
    group.add({ id, line, seats, list: fields > 0 ? list : list.slice(1) });
  }
  return group;
}

/** A project's line ends with its lecturer, where another line has a list. */
function projectMarket(left: Group, projects: Entry[], lecturerEntries: Entry[], isTold: boolean): Lists {
  const { origin } = left;
  const right = groupWithSeats(projects, origin);
  const lecturers = groupWithSeats(lecturerEntries, origin);
  for (const project of right.people.values()) {
    const [lecturer, ...more] = project.list.flat();
    if (lecturer === undefined || more.length > 0) {
      throw origin.error("need a project, its seats and its lecturer; check the counts", project.line);
    }
    project.lecturer = lecturer;
    project.list = [];
  }
  if (!isTold && rankOwnProjects(left, right, lecturers)) {
    const problem = "the lecturers seem to rank their own projects (SPA-P), and need to rank students";
    const fixes = [{ options: { format: "projects" }, when: "if those are students" }];
    throw origin.ambiguous(problem, fixes, lecturerEntries[0].line);
  }
  return { format: "projects", title: "preference text", choosers: left, chosen: right, isWhole: true, lecturers };
}

/** Whether each lecturer lists just their own projects, and leaves out some student who wants one of them. */
function rankOwnProjects(students: Group, projects: Group, lecturers: Group): boolean {
  const lists = new Map(Array.from(lecturers.people, ([id, { list }]) => [id, new Set(list.flat())]));
  const entries = [...lists.values()].reduce((sum, { size }) => sum + size, 0);
  const isListed = ({ id, lecturer }: Person): boolean => lists.get(lecturer!)?.has(id) ?? false;
  if (entries !== projects.people.size || ![...projects.people.values()].every(isListed)) return false;
  const isLeftOut = ({ id, list }: Person): boolean =>
    list.flat().some((project) => !lists.get(projects.people.get(project)?.lecturer ?? "")?.has(id));
  return students.find(isLeftOut) !== undefined;
}

/**
 * Tells whether the second side's lines begin with seats, which nothing marks. A first number is seats if it names
 * no one or comes again in the list, and a choice if it names someone who chose this person back.
 */
function tellFormat(left: Group, rights: Entry[]): TextFormat {
  const chosen = new Map(Array.from(left.people, ([id, { list }]) => [id, new Set(list.flat())]));
  const signs = new Set(rights.map(({ id, list: [first, ...rest] }): TextFormat | undefined => {
    if (typeof first !== "number") return "marriage";
    if (!chosen.has(first) || rest.flat().includes(first)) return "hospitals";
    return chosen.get(first)!.has(id) ? "marriage" : undefined;
  }));
  if (rights.length === 0 || signs.has("marriage") !== signs.has("hospitals")) {
    return signs.has("hospitals") ? "hospitals" : "marriage";
  }
  throw left.origin.ambiguous("from here on, the number after each id may be a first choice or seats", [
    { options: { format: "marriage" }, when: "if it is a choice" },
    { options: { format: "hospitals" }, when: "if it is seats" },
  ], rights[0].line);
}
