/** `kdiverse closures`: pits, outlines and choices of projects. */

import { closureProblem, type Id } from "../../mod.ts";
import { InputError } from "../base/errors.ts";
import { quote } from "../base/text.ts";
import { closureTable } from "../io/answers/closure_table.ts";
import { memberFinder } from "../io/answers/finders.ts";
import { type ClosureFile, readClosure, readSolutions } from "../io/mod.ts";
import { parse } from "../io/numbers.ts";
import { optimaOf } from "./among_best.ts";
import type { Job, Output, Subject } from "./job.ts";
import { findOne } from "./names.ts";
import { tableOutputs } from "./outputs.ts";
import { pageOutput } from "./page_output.ts";
import { readInput } from "./reading.ts";
import { type Grade, listGraded, numeral, tabulate, type Wording } from "./wording.ts";

export async function closures(job: Job): Promise<Subject<Id>> {
  const { content, options } = await readInput(job, job.args.files(1)[0]);
  const file = await readClosure(content, options);
  job.announce(file);

  const { closure, grid } = file;
  const noun = job.args.has("slope") || file.format === "minelib" ? "pit" : "set";
  const hasBlocks = noun === "pit" || grid !== undefined;
  const wording: Wording<Id> = {
    noun,
    fullNoun: `best ${noun}`,
    valueName: "value",
    element: hasBlocks ? ["block", "blocks"] : ["item", "items"],
    show: String,
  };
  const members = memberFinder(closure);
  const problem = () => closureProblem(closure);
  return {
    wording,
    mostElements: closure.values instanceof Map ? closure.values.size : closure.values.length,
    find: (text, flag) => [grid && text.includes(",") ? blockAt(text, file, flag) : findOne(text, members, flag)],
    readSolutions: ({ content, ...options }) => readSolutions(content, file, options),
    problem,
    best: (restriction) => ({ ...optimaOf(job, problem(), restriction, "value"), smallIsNatural: true }),
    describe: (sets, grades) => (hasBlocks ? describeBlocks : listGraded)(sets, wording, grades),
    outputs: {
      ...tableOutputs<Id>(job, "Sets", (sets) => closureTable(sets, file)),
      ".svg": figureOutput(file),
      ".html": pageOutput(job, (pages, options) => pages.exploreClosures(file, options)),
    },
  };
}

/** The block that "x,y,z" names, in the coordinates that its table has. */
function blockAt(text: string, { grid, axes }: ClosureFile, flag: string): number {
  const levels = axes ?? grid!.map((count) => Array.from({ length: count }, (_, step) => step));
  const place = text.split(",").map((part) => parse(part.trim(), "point"));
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
    return { Blocks: numeral(set.length), ...haveChoice && changes };
  });
  return [...table, "", "For the blocks themselves, add --json or --out FILE.csv."];
}

function figureOutput({ closure, grid }: ClosureFile): Output<Id> {
  return {
    check() {
      if (!grid) throw new InputError("Cannot draw the sets: only a block model with --grid has a figure");
    },
    async content({ json }) {
      const { plotGrid } = await import("../plot/mod.ts");
      return plotGrid({ size: grid!, values: closure.values as Float64Array }, json).svg;
    },
  };
}
