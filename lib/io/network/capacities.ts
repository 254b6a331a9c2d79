import { counted, listed, quote } from "../../base/text.ts";
import { isMissing, Numbers } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import type { Columns, NetworkDraft } from "./draft.ts";

/** Headings that people give to a column of capacities, and to much else. */
const SUGGESTIVE = /weight|value|cap|bandwidth|flow|limit/i;

/** Gives each arc of the draft its capacity, and says where they came from. */
export function settleCapacities(
  draft: NetworkDraft,
  origin: Origin,
  { unit, capacity, defaultCapacity }: Columns & { defaultCapacity?: number },
): string {
  if (unit) return "every capacity 1";
  const { arcs, capacities, lines, otherNumbers } = draft, numbers = draft.numbers ?? new Numbers(origin);
  const hint = "; choose other values with `capacity`, or none with `unit: true`";
  let lacking = 0;
  arcs.forEach((arc, i) => {
    if (!isMissing(capacities[i])) arc.capacity = numbers.amount(capacities[i], "the capacity", lines[i], hint);
    else [arc.capacity, lacking] = [defaultCapacity ?? 1, lacking + 1];
  });
  const source = `capacities from ${draft.capacitiesFrom}`;
  if (lacking === 0) return source;
  if (lacking === arcs.length && capacity === undefined) {
    const likely = otherNumbers.find((name) => SUGGESTIVE.test(name));
    if (likely) {
      origin.warn(`${quote(likely)} is not taken for the capacity unless you say \`capacity: ${quote(likely)}\``);
    }
    const others = otherNumbers.length > 0 ? ` (\`capacity\` can name ${listed(otherNumbers, quote, 5)})` : "";
    return `every capacity ${defaultCapacity ?? 1}${likely ? "" : others}`;
  }
  if (defaultCapacity !== undefined) return `${source}, and ${defaultCapacity} for the ${lacking} without one`;
  throw origin.error(
    `this arc has no capacity in ${draft.capacitiesFrom}, which is so for ${lacking.toLocaleString("en-US")} of ` +
      `${counted(arcs.length, "arc")}; give them one with \`defaultCapacity\`, or make all 1 with \`unit: true\``,
    lines[capacities.findIndex(isMissing)],
  );
}
