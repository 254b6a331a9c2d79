/** A generated cohort, as the sheets that an organiser would collect. */
import { seededRandom } from "../lib/base/random.ts";
import { range } from "./helpers.ts";

/**
 * Students S001, S002, … score up to five projects from 3 down to 1, and favour the projects with low numbers. A project
 * grades its applicants from 1 to 10, by their merit and a little by taste. The seats are just enough.
 */
export function cohortSheets(
  students: number,
  projects: number,
  { seed = 1 } = {},
): Record<"students" | "projects" | "seats", string> {
  const random = seededRandom(seed);
  const names = range(1, projects).map((p) => `P${String(p).padStart(2, "0")}`);
  const anyProject = (): number => Math.min(random(projects), random(projects));
  const wishes = [["student", ...names].join()];
  const grades = [...wishes];
  for (const student of range(1, students)) {
    const id = `S${String(student).padStart(3, "0")}`;
    const merit = 1 + random(7);
    const scores = names.map(() => "");
    for (const score of "12233") scores[anyProject()] = score;
    wishes.push([id, ...scores].join());
    grades.push([id, ...scores.map((score) => score && merit + random(4))].join());
  }
  const seats = ["project,seats", ...names.map((name) => `${name},${Math.ceil(students / projects)}`)];
  return { students: wishes.join("\n"), projects: grades.join("\n"), seats: seats.join("\n") };
}
