/** What is known about a choice. Each claim says whether it is proven or was searched for. */
import type { ComponentChildren, JSX } from "preact";
import { counted } from "../../../base/text.ts";
import { shifted } from "../../questions/recipe.ts";
import { Button } from "../shell/fields.tsx";
import { figure } from "../shell/words.ts";
import type { Board } from "./rows.ts";

interface ClaimProps {
  board: Pick<Board<unknown>, "isFirstLook">;
  isProven: boolean;
  children: ComponentChildren;
}

export function Claim({ board, isProven, children }: ClaimProps): JSX.Element {
  const doubt = board.isFirstLook ? "First look" : "Searched";
  return (
    <p>
      <span class={isProven ? "tag proven" : "tag"}>{isProven ? "Proven" : doubt}</span> {children}
    </p>
  );
}

export function Verdict<E>({ board }: { board: Board<E> }): JSX.Element | null {
  const { kind: { noun }, session: { shown }, rows } = board;
  if (!shown) return null;
  const { request: { k }, answer: { solutions, values, best, resolution } } = shown;
  const isLoneBest = k === 1 && rows.length === 1 && values[0] === best;
  return (
    <div class="verdict" role="status">
      {rows.length > 1 && solutions.length > 0 && <Score board={board} />}
      {isLoneBest && <Claim board={board} isProven>No {noun} is better.</Claim>}
      {solutions.length < k && <Shortfall board={board} />}
      {resolution !== undefined && <p class="muted">Values were rounded to multiples of {resolution}.</p>}
    </div>
  );
}

/** How different the alternatives are. */
function Score<E>({ board }: { board: Board<E> }): JSX.Element {
  const { comparedBy, elementNouns } = board.kind;
  const { request: { measure, kept }, answer: { score, bound, optimal } } = board.session.shown!;
  const amount = counted(score, ...elementNouns);
  const sentences = {
    overlap: {
      closest: score === 0 ? `No two share a ${elementNouns[0]}.` : `No two share more than ${amount}.`,
      sum: `Taken two at a time, they share ${amount} in all.`,
    },
    distance: { closest: `Any two differ in at least ${amount}.`, sum: totalDistance(amount) },
  };
  const limit = `No choice can go ${comparedBy === "overlap" ? "below" : "above"} ${figure(bound)}.`;
  return (
    <Claim board={board} isProven={optimal}>
      {sentences[comparedBy][measure]} {kept.length > 1 && "Two kept ones are not compared. "}
      <span class="muted">{optimal ? "No choice does better." : limit}</span>
    </Claim>
  );
}

export function totalDistance(amount: string): string {
  return `Taken two at a time, they differ in ${amount} in all.`;
}

/** Why there are fewer than k. */
function Shortfall<E>({ board }: { board: Board<E> }): JSX.Element {
  const { request: { kept }, answer: { solutions, fitting, next } } = board.session.shown!;
  const noun = kept.length > 0 ? `other ${board.kind.noun}` : board.kind.noun;
  const count = solutions.length === 0 ? `No ${noun}` : `Only ${counted(solutions.length, noun)}`;
  const verb = solutions.length > 1 ? "fit" : "fits";
  if (fitting === undefined) return <Claim board={board} isProven={false}>{count} turned up within the budget.</Claim>;
  if (next === undefined) return <Claim board={board} isProven>{count} {verb}, whatever the budget.</Claim>;
  return (
    <Claim board={board} isProven>
      {count} {verb} the budget. The next has {figure(next)}. <Widen board={board} next={next} />
    </Claim>
  );
}

/** Offers the least budget, to a tenth of a per cent, that the next solution fits. */
function Widen<E>({ board: { session }, next }: { board: Board<E>; next: number }): JSX.Element {
  const { best } = session.shown!.answer;
  const loss = Number(Math.abs(next - best).toPrecision(12));
  const percent = Math.ceil(1000 * loss / Math.abs(best)) / 10;
  const budget = best === 0 ? { slack: loss } : { within: shifted(percent, -2) };
  return (
    <Button onClick={() => session.change({ budget })}>Widen it to {best === 0 ? figure(loss) : `${percent}%`}</Button>
  );
}
