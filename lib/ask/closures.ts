/** A closure problem as a subject: pits, outlines and choices of projects. */

import { exactSum } from "../base/decimal.ts";
import { InputError } from "../base/errors.ts";
import { quote } from "../base/text.ts";
import type { Id } from "../graph/ids.ts";
import { type Closure, closureProblem } from "../problems/closures/closure_problem.ts";
import { readLinks } from "../problems/closures/links.ts";
import { isSlope } from "../problems/closures/slope_requirements.ts";
import { placeInGrid } from "../io/answers/closure_table.ts";
import { memberFinder } from "../io/answers/finders.ts";
import { parse } from "../io/numbers.ts";
import type { Details, Terms } from "./answer.ts";
import { failureOf, findOne, unknownName } from "./names.ts";
import type { ClosureInput, Name, Request } from "./request.ts";
import { conditionsOf, describedBy, givenOf, ownWeighing, restrictionOf } from "./subject.ts";
import type { Subject, Weighing } from "./subject.ts";

export function closureSubject(input: ClosureInput, request: Request): Subject<Id> {
  const { closure, grid } = input;
  const problem = describedBy(closureProblem(closure), (id) => showItem(input, id));
  const [noun, member] = nounsOf(input);
  const element: Terms["element"] = [member, `${member}s`];

  const members = memberFinder(closure);
  function find(name: Name, failure: string): Id {
    const isPlace = grid && typeof name === "string" && name.includes(",");
    return isPlace ? blockAt(name, input, failure) : findOne(name, members, failure);
  }
  const conditions = conditionsOf(request, ["require", "forbid"], (name, option) => [find(name, failureOf(option))]);
  const valueOf = valueFinder(closure);
  const required = new Set(restrictionOf(conditions).require);
  const isOre = (id: Id): boolean => valueOf(id) > 0 || required.has(id);
  const { weight, unit = element } = weighingOf(input, request, isOre) ?? {};

  function pitDetails(pits: Id[][]): Details {
    const counts = (isCounted: (id: Id) => boolean): number[] => pits.map((pit) => pit.filter(isCounted).length);
    const { requires } = closure;
    const isCutOff = isSlope(requires) &&
      pits.some((pit) => pit.some((id) => valueOf(id) !== 0 && isAtSide(requires.size, id as number)));
    const text = "Rock is dug at a side of the model. The walls beyond it are not costed.";
    return {
      ore: counts(isOre),
      waste: counts((id) => valueOf(id) < 0 && !isOre(id)),
      notes: isCutOff ? [{ text }] : [],
    };
  }
  return {
    terms: { noun, best: `best ${noun}`, value: "value", element, unit },
    problem: () => problem,
    conditions,
    // Numbers are left for the question to check, which spares an index of all the blocks.
    given: givenOf(request, (name, failure) => typeof name === "number" ? name : find(name, failure)),
    weight,
    valueOf: (set) => valueOfSet(closure, set),
    detailsOf: (sets) => noun === "pit" ? pitDetails(sets) : {},
    notes: [],
  };
}

/** Whether a block lies in a side wall of the model, below the top bench. A section has only two sides. */
function isAtSide([nx, ny, nz]: readonly number[], block: number): boolean {
  const isAtEnd = (place: number, count: number): boolean => count > 1 && (place === 0 || place === count - 1);
  return block < nx * ny * (nz - 1) && (isAtEnd(block % nx, nx) || isAtEnd(Math.floor(block / nx) % ny, ny));
}

function nounsOf({ closure, format, grid }: ClosureInput): [solution: string, element: string] {
  if (isSlope(closure.requires) || format === "minelib") return ["pit", "block"];
  if (grid?.[2] === 1 && closure.bonds && !closure.requires) return ["outline", "pixel"];
  return ["set", grid ? "block" : "item"];
}

/** Gives what an id is worth. */
export function valueFinder({ values }: Closure): (id: Id) => number {
  if (!(values instanceof Map)) return (id) => (values as Record<Id, number>)[id];
  const byText = new Map(Array.from(values, ([id, value]) => [String(id), value]));
  return (id) => byText.get(String(id))!;
}

function valueOfSet(closure: Closure, set: Id[]): number {
  const held = new Set(set.map(String));
  const amounts = set.map(valueFinder(closure));
  const { from, to, weight } = readLinks("Cannot add up a set", "bonds", closure.bonds ?? []);
  for (let i = 0; i < from.length; i++) {
    if (held.has(String(from[i])) !== held.has(String(to[i]))) amounts.push(-Number(weight[i]));
  }
  return exactSum(amounts, "Cannot add up a set");
}

function weighingOf(input: ClosureInput, { compareBy }: Request, isOre: (id: Id) => boolean): Weighing<Id> | undefined {
  if (compareBy !== undefined && compareBy !== "ore") {
    throw new InputError(`Cannot compare by ${quote(compareBy)}: need ore`, { option: "compareBy", value: compareBy });
  }
  const [noun, member] = nounsOf(input);
  if (compareBy === undefined && (input.weights || noun !== "pit")) return ownWeighing(input);
  const what = noun === "pit" ? "ore" : "positive value";
  const unit: Terms["unit"] = [`${member} of ${what}`, `${member}s of ${what}`];
  // The library compares the pits of a slope by their ore already.
  return isSlope(input.closure.requires) ? { unit } : { weight: (id) => Number(isOre(id)), unit };
}

/** The coordinate of each step of a grid along x, y and z, as its table has them. */
function axesOf({ grid, axes }: ClosureInput): number[][] {
  return axes ?? grid!.map((count) => Array.from({ length: count }, (_, step) => step));
}

/** The block that "x,y,z" names, or the pixel "x,y". */
function blockAt(text: string, input: ClosureInput, failure: string): number {
  const axes = axesOf(input);
  const place = text.replace(/^\((.*)\)$/, "$1").split(",").map((part) => parse(part.trim(), "point"));
  if (place.length === 2 && axes[2].length === 1) place.push(axes[2][0]);
  const [x, y, z] = axes.map((coordinates, axis) => coordinates.indexOf(place[axis]));
  if (place.length === 3 && Math.min(x, y, z) >= 0) return x + axes[0].length * (y + axes[1].length * z);
  const [first, last] = [0, -1].map((end) => axes.map((coordinates) => coordinates.at(end)).join());
  throw unknownName(
    failure,
    `it is ${quote(text)}, need the x,y,z of a block as its table has them, from ${first} to ${last}`,
  );
}

/** The coordinates of a block, or the two of a pixel. */
export function placeOf({ grid, axes }: ClosureInput, id: Id): number[] {
  const steps = placeInGrid(Number(id), grid!).slice(0, grid![2] === 1 ? 2 : 3);
  return axes ? steps.map((step, axis) => axes[axis][step]) : steps;
}

/** A cell goes by its place in the grid, and any other item by its id. */
export function showItem(input: ClosureInput, id: Id): string {
  return input.grid ? `(${placeOf(input, id).join(", ")})` : String(id);
}
