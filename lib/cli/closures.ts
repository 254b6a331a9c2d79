/** `kdiverse closures`: pits, outlines and choices of projects. */

import { closureProblem, type Id } from "../../mod.ts";
import { InputError } from "../base/errors.ts";
import { quote } from "../base/text.ts";
import { closureTable } from "../io/answers/closure_table.ts";
import { memberFinder } from "../io/answers/finders.ts";
import { type ClosureFile, readClosure, readSolutions } from "../io/mod.ts";
import { parse } from "../io/numbers.ts";
import { optimaOf } from "./among_best.ts";
import type { Job, Output, Subject, Weighing } from "./job.ts";
import { findOne } from "./names.ts";
import { tableOutputs } from "./outputs.ts";
import { pageOutput } from "./page_output.ts";
import { hasBudget } from "./question.ts";
import { readInput } from "./reading.ts";
import { capitalised, type Grade, listGraded, numeral, SOLUTIONS_SHOWN, tabulate, type Wording } from "./wording.ts";

export async function closures(job: Job): Promise<Subject<Id>> {
  const { content, options } = await readInput(job, job.args.files(1)[0]);
  const file = await readClosure(content, options);
  job.announce(file);

  const { closure, grid } = file;
  const { noun, member } = nounsOf(job, file);
  const wording: Wording<Id> = {
    noun,
    fullNoun: `best ${noun}`,
    valueName: "value",
    element: [member, `${member}s`],
    show: String,
  };
  const mayDigToDiffer = noun === "pit" && hasBudget(job.args) && !job.args.has("compare-by");
  const members = memberFinder(closure);
  const problem = () => closureProblem(closure);
  return {
    wording,
    mostElements: closure.values instanceof Map ? closure.values.size : closure.values.length,
    find: (text, flag) => [grid && text.includes(",") ? blockAt(text, file, flag) : findOne(text, members, flag)],
    readSolutions: ({ content, ...options }) => readSolutions(content, file, options),
    problem,
    best: (restriction) => ({ ...optimaOf(job, problem(), restriction, "value"), smallIsNatural: true }),
    describe: (sets, grades) => (member === "item" ? listGraded : describeBlocks)(sets, wording, grades),
    weighing: oreWeighing(job, file, member),
    notes: (sets) => mayDigToDiffer ? wasteHint(file, sets) : [],
    outputs: {
      ...tableOutputs<Id>(job, "Sets", (sets) => closureTable(sets, file)),
      ".svg": figureOutput(job, file),
      ".html": pageOutput(job, (pages, options) => pages.exploreClosures(file, options)),
    },
  };
}

function nounsOf({ args }: Job, { format, grid }: ClosureFile): { noun: string; member: string } {
  if (args.has("slope") || format === "minelib") return { noun: "pit", member: "block" };
  if (args.has("smooth")) return { noun: "outline", member: "pixel" };
  return { noun: "set", member: grid ? "block" : "item" };
}

function valueOf({ closure: { values } }: ClosureFile, id: Id): number {
  return values instanceof Map ? values.get(id)! : values[id as number];
}

function oreWeighing({ args }: Job, file: ClosureFile, member: string): Weighing<Id> | undefined {
  const name = args.text("compare-by");
  if (name === undefined) return undefined;
  if (name !== "ore") throw new InputError(`Cannot use --compare-by: it is ${quote(name)}, need ore`);
  return {
    weight: (id) => Number(valueOf(file, id) > 0),
    unit: [`${member} of positive value`, `${member}s of positive value`],
  };
}

/** Waste that no other block of its pit requires is dug only to differ. */
function wasteHint(file: ClosureFile, pits: Id[][]): string[] {
  const { from = [], to = [] } = file.closure.requires ?? {};
  function hasIdleWaste(pit: Id[]): boolean {
    const held = new Set(pit);
    const idle = new Set(pit.filter((id) => valueOf(file, id) < 0));
    for (let i = 0; i < from.length && idle.size > 0; i++) if (held.has(from[i])) idle.delete(to[i]);
    return idle.size > 0;
  }
  if (!pits.slice(0, SOLUTIONS_SHOWN).some(hasIdleWaste)) return [];
  return ["Some pits dig waste that uncovers no ore. To compare them by their ore alone, add --compare-by ore"];
}

/** The block that "x,y,z" names, or the pixel "x,y", in the coordinates that its table has. */
function blockAt(text: string, { grid, axes }: ClosureFile, flag: string): number {
  const levels = axes ?? grid!.map((count) => Array.from({ length: count }, (_, step) => step));
  const place = text.split(",").map((part) => parse(part.trim(), "point"));
  if (place.length === 2 && levels[2].length === 1) place.push(levels[2][0]);
  const [x, y, z] = levels.map((coordinates, axis) => coordinates.indexOf(place[axis]));
  if (place.length === 3 && Math.min(x, y, z) >= 0) return x + levels[0].length * (y + levels[1].length * z);
  const [first, last] = [0, -1].map((end) => levels.map((coordinates) => coordinates.at(end)).join());
  throw new InputError(`Cannot use --${flag}: it is ${quote(text)}, need a block's x,y,z from ${first} to ${last}`);
}

/** The numbers of thousands of blocks tell a reader nothing, so each set is measured against the first. */
function describeBlocks(sets: Id[][], wording: Wording<Id>, grades?: Grade[]): string[] {
  const first = new Set(sets[0]);
  const haveChoice = sets.some((set) => set.length !== first.size || set.some((id) => !first.has(id)));
  const table = tabulate(sets, wording, grades, (set) => {
    const kept = set.filter((id) => first.has(id)).length;
    const changes = {
      [`Adds to ${wording.noun} 1`]: numeral(set.length - kept),
      "Leaves out": numeral(first.size - kept),
    };
    return { [capitalised(wording.element[1])]: numeral(set.length), ...haveChoice && changes };
  });
  return [...table, "", `For the ${wording.element[1]} themselves, add --json or --out FILE.csv.`];
}

function figureOutput({ args }: Job, file: ClosureFile): Output<Id> {
  const { closure, grid } = file;
  const view = args.text<"outline" | "count" | "depth">("view");
  const isImage = grid?.[2] === 1 && !closure.requires;
  return {
    check() {
      if (!grid) throw new InputError("Cannot draw the sets: only a block model with --grid has a figure");
      if (isImage && view === "depth") throw new InputError("Cannot use --view depth: an image has none");
    },
    async content({ json }) {
      const { plotGrid } = await import("../plot/mod.ts");
      return plotGrid(file, json, { view }).svg;
    },
  };
}
