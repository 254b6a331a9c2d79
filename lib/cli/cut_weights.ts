/** `--compare-by` for cuts: what an arc or a vertex counts for when two cuts share it. */

import type { CutArc, Id } from "../../mod.ts";
import { InputError } from "../base/errors.ts";
import { listed, quote } from "../base/text.ts";
import type { NetworkFile } from "../io/mod.ts";
import { looseKey } from "../io/names.ts";
import { type DecimalMark, decimalMarkOf, parse } from "../io/numbers.ts";
import type { Job, Weighing } from "./job.ts";

const FAILURE = "Cannot use --compare-by";

export function arcWeighing({ args }: Job, { attributes, lines }: NetworkFile): Weighing<CutArc> | undefined {
  const name = args.text("compare-by");
  if (name === undefined) return undefined;
  const [, cells] = [...attributes].find(([heading]) => looseKey(heading) === looseKey(name)) ?? [];
  if (!cells) {
    if (looseKey(name) === "capacity") return inUnitsOf("capacity", ({ capacity }) => capacity);
    throw new InputError(`${FAILURE}: it is ${quote(name)}, need ${listed(["capacity", ...attributes.keys()], quote)}`);
  }
  const decimal = args.text<DecimalMark>("decimal") ?? decimalMarkOf(cells) ?? "point";
  return inUnitsOf(name, ({ index }) => {
    const amount = parse(cells[index], decimal);
    if (amount >= 0 && amount < Infinity) return amount;
    throw new InputError(`${FAILURE}: ${name} is ${quote(cells[index])} on line ${lines[index]}, need a number >= 0`);
  });
}

export function vertexWeighing({ args }: Job, { vertexCosts }: NetworkFile): Weighing<Id> | undefined {
  const name = args.text("compare-by");
  if (name === undefined) return undefined;
  if (name === args.text("vertex-cost")) return inUnitsOf(name, (id) => vertexCosts.get(id) ?? 0);
  throw new InputError(`${FAILURE} with --cut-vertices: it is ${quote(name)}, need the NAME of --vertex-cost`);
}

function inUnitsOf<E>(name: string, weight: (element: E) => number): Weighing<E> {
  return { weight, unit: [`unit of ${name}`, `units of ${name}`] };
}
