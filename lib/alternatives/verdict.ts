/** The sentences about alternatives that the command, the pages and Jupyter's summaries all use. */
import { withoutNoise } from "../base/decimal.ts";
import { counted, withCommas } from "../base/text.ts";

/** A budget, as an option of `alternatives`. */
export type StatedBudget = { within: number } | { slack: number };

/**
 * A statement about an answer. Its words name no option, so that each way of showing it can offer `fix` as it likes.
 */
export interface Statement<Options> {
  /** The words, with their full stop. */
  text: string;
  /** For a claim: whether it is proven, or was searched for. */
  proven?: boolean;
  /** The options that do what the words propose. */
  fix?: Options;
}

/** A number with all its digits, in groups. A count that would fill a line is rounded. */
export function numeral(value: number | bigint): string {
  if (Number.isSafeInteger(value)) return withCommas(value);
  if (typeof value === "number") return value.toLocaleString("en-US", { maximumSignificantDigits: 16 });
  const digits = String(value);
  if (digits.length <= 30) return withCommas(value);
  return `about ${digits[0]}.${digits.slice(1, 3)} × 10^${digits.length - 1}`;
}

/** A share as a per cent, to so many significant digits. */
export function percent(share: number, digits = 3): string {
  return `${(100 * share).toLocaleString("en-US", { maximumSignificantDigits: digits })}%`;
}

/** A loss as a per cent of the best value, or as it is where that is 0. */
export function describeLoss(loss: number, best: number): string {
  return best === 0 || loss === Infinity ? numeral(withoutNoise(loss)) : percent(loss / Math.abs(best));
}

/** Where a value stands: "the best", or "4.2% above the best". */
export function describeGap(value: number, best: number): string {
  if (value === best) return "the best";
  return `${describeLoss(Math.abs(value - best), best)} ${value > best ? "above" : "below"} the best`;
}

export function describeBudget(budget: StatedBudget): string {
  return "within" in budget ? percent(budget.within, 12) : numeral(budget.slack);
}

/** A round budget that admits a value: a per cent of two digits, or a whole one if that has more. */
export function budgetAdmitting(value: number, best: number): StatedBudget {
  const loss = Math.abs(value - best);
  if (best === 0 || loss === 0) return { slack: loss };
  const exact = 100 * loss / Math.abs(best);
  const places = Math.max(0, 1 - Math.floor(Math.log10(exact)));
  // The last digits are the noise of a subtraction and a division, and must not tip 10 over to 11.
  const scaled = Number((exact * 10 ** places).toPrecision(12));
  return { within: Number(`${Math.ceil(scaled)}e-${places + 2}`) };
}

/** Why fewer were found than were asked for. `valueName` is such as "capacity". */
export function shortfall(
  { fitting, next, best }: { fitting?: number; next?: number; best: number },
  valueName: string,
): Statement<StatedBudget> {
  if (fitting === undefined) return { text: "The search found no other, but more effort may.", proven: false };
  if (next === undefined) return { text: "There is no other, whatever the budget.", proven: true };
  const fix = budgetAdmitting(next, best);
  const text = `The next has ${valueName} ${numeral(next)}: a budget of ${describeBudget(fix)} would admit it.`;
  return { text, proven: true, fix };
}

/** How a choice of alternatives was judged, and how it did. */
interface Judged {
  measure: "closest" | "sum";
  comparedBy: "overlap" | "distance";
  score: number;
  bound: number;
  optimal: boolean;
}

/** How different the solutions are, and whether that is proven best. `unit` is what they are compared in. */
export function verdict(
  judged: Judged,
  unit: readonly [one: string, many: string],
  withGiven = false,
): Statement<StatedBudget> {
  const { score, bound, optimal } = judged;
  const claim = `${describeScore(judged, unit)}${withGiven ? ", counting those given" : ""}.`;
  if (optimal) return { text: `${claim} This choice is proven best.`, proven: true };
  const limit = score === bound ? "" : `: none can do better than ${numeral(bound)}, and more effort may come closer`;
  return { text: `${claim} This choice was searched for${limit}.`, proven: false };
}

export function describeScore(
  { measure, comparedBy, score }: Pick<Judged, "measure" | "comparedBy" | "score">,
  unit: readonly [one: string, many: string],
): string {
  const amount = counted(score, ...unit);
  if (comparedBy === "distance") {
    return measure === "sum"
      ? `They differ in ${amount}, summed over all pairs`
      : `Any two differ in at least ${amount}`;
  }
  if (score === 0) return `No two share any ${unit[0]}`;
  return measure === "sum" ? `They share ${amount}, summed over all pairs` : `No two share more than ${amount}`;
}
