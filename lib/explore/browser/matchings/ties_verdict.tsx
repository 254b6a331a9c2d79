import type { JSX } from "preact";
import { counted } from "../../../base/text.ts";
import type { Pair } from "../../../problems/matchings/market.ts";
import type { MatchingsAnswer } from "../../questions/matchings.ts";
import type { Board } from "../alternatives/rows.ts";
import { Claim, totalDistance } from "../alternatives/verdict.tsx";
import { figure } from "../shell/words.ts";

export const DECIMALS_OF_A_MEAN = 3;

/** With ties, the aims come one after another, and each may be proven or searched for. */
export function TiesVerdict({ board, answer }: { board: Board<Pair>; answer: MatchingsAnswer }): JSX.Element {
  const { solutions: { length }, score } = answer;
  const { best, placedBound, moves = [], proven } = answer.tied!;
  const fewestMoves = Math.min(...moves.map((list) => list.length));
  const count = length === 0 ? "No other matching" : `Only ${counted(length, "matching")}`;
  const verb = length > 1 ? "fit" : "fits";
  return (
    <div class="verdict" role="status">
      {moves.length > 0 && (
        <Claim board={board} isProven={proven.moves ?? false}>
          The least change is {counted(fewestMoves, "move")}.
        </Claim>
      )}
      <Claim board={board} isProven={proven.placed}>
        The best matching places {counted(best.placed, "person", "people")}.{" "}
        {!proven.placed && <span class="muted">None can place more than {figure(placedBound)}.</span>}
      </Claim>
      <Claim board={board} isProven={proven.meanRank}>
        Its mean rank is {best.meanRank.toFixed(DECIMALS_OF_A_MEAN)}.
      </Claim>
      {score > 0 && <Claim board={board} isProven={proven.diversity}>{totalDistance(counted(score, "pair"))}</Claim>}
      {length < board.session.shown!.request.k && (
        <Claim board={board} isProven={proven.diversity}>
          {count} {proven.diversity ? verb : "turned up within"} the budget.
        </Claim>
      )}
    </div>
  );
}
