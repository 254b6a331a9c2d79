/** The page of matchings. */
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { matchingsToCsv } from "../../../io/answers/matching_table.ts";
import { describePair, type Pair, pairKey } from "../../../problems/matchings/market.ts";
import { Roster } from "../../../problems/matchings/roster.ts";
import type { MatchingsAnswer, MatchingsData, MatchingsRequest } from "../../questions/matchings.ts";
import { matchingsRecipe } from "../../questions/recipe.ts";
import { hastened } from "../../questions/request.ts";
import { Budget, HowMany, KeepBest, Rules, SearchControls } from "../alternatives/controls.tsx";
import { type Board, type SolutionKind, useBoard } from "../alternatives/rows.ts";
import { type Column, Table } from "../alternatives/table.tsx";
import { Takeaway } from "../alternatives/takeaway.tsx";
import { Verdict } from "../alternatives/verdict.tsx";
import { Choice, Dial } from "../shell/fields.tsx";
import { Frame } from "../shell/frame.tsx";
import { type Session, useSession } from "../shell/session.ts";
import { figure } from "../shell/words.ts";
import { ChoiceBar, ChoiceLegend } from "./choices.tsx";
import { People } from "./people.tsx";
import { DECIMALS_OF_A_MEAN, TiesVerdict } from "./ties_verdict.tsx";

export function MatchingsPage({ data }: { data: MatchingsData }): JSX.Element {
  const { title, market, withTies } = data;
  const roster = useMemo(() => new Roster(market), [market]);
  const session = useSession<MatchingsRequest, MatchingsAnswer>(data, hastened);
  const { request, shown } = session;
  const answered = shown?.request ?? request;
  const board = useBoard(kindOf(roster, withTies ? undefined : answered.goal), session);
  const outcomes = useMemo(() => board.rows.map(({ solution }) => roster.outcome(solution)), [board.rows]);
  const worstRank = Math.max(1, ...outcomes.map((outcome) => outcome.worstRank));
  const hasUnplaced = outcomes.some(({ unplaced }) => unplaced.length > 0);

  const columns: Column<Pair>[] = [
    { heading: "Placed", cell: ({ index }) => figure(outcomes[index].placed) },
    {
      heading: <ChoiceLegend worstRank={worstRank} hasUnplaced={hasUnplaced} />,
      isWide: true,
      cell: ({ index }) => <ChoiceBar outcome={outcomes[index]} worstRank={worstRank} />,
    },
  ];
  const moves = shown?.answer.tied?.moves;
  if (moves) {
    const movesIn = (index: number): string => figure(moves[index - answered.kept.length].length);
    columns.unshift({ heading: "Moves", cell: ({ index, isKept }) => isKept ? "–" : movesIn(index) });
  }
  const sides = `${figure(roster.left.length)} on the left side and ${figure(roster.right.length)} on the right.`;
  const stable = roster.hasTies ? "weakly stable" : "stable";
  return (
    <Frame title={title} subtitle={`${sides} Every alternative is ${stable}.`} session={session}>
      <div class="workbench">
        <div class="controls">
          {withTies
            ? <TiesControls board={board} session={session} />
            : <StrictControls board={board} session={session} />}
          <Rules
            board={board}
            words={{ require: "Pinned", forbid: "Banned" }}
            hint="Choose a person to pin or ban a pair."
          />
        </div>
        <div class="stack">
          {withTies ? shown && <TiesVerdict board={board} answer={shown.answer} /> : <Verdict board={board} />}
          <Table board={board} columns={columns} />
          <People roster={roster} board={board} worstRank={worstRank} />
        </div>
      </div>
      <Takeaway
        board={board}
        recipe={() => matchingsRecipe(data, shown!.request)}
        toCsv={(matchings) => matchingsToCsv(market, matchings, { summary: true })}
      />
    </Frame>
  );
}

interface MatchingsControlsProps {
  board: Board<Pair>;
  session: Session<MatchingsRequest, MatchingsAnswer>;
}

function StrictControls({ board, session: { request, change } }: MatchingsControlsProps): JSX.Element {
  return (
    <>
      <SearchControls board={board} />
      <Choice<MatchingsRequest["goal"]>
        label="Whose ranks count"
        value={request.goal}
        choices={[["both", "Both"], ["left", "Left"], ["right", "Right"]]}
        onChange={(goal) => change({ goal })}
      />
    </>
  );
}

function TiesControls({ board, session: { request, change } }: MatchingsControlsProps): JSX.Element {
  return (
    <>
      <HowMany board={board} />
      <Budget board={board} withSlack={false} />
      <Dial
        label="May place fewer"
        about="How many fewer people"
        value={request.fewerPlaced}
        most={10}
        onChange={(fewerPlaced) => change({ fewerPlaced }, "fewerPlaced")}
      />
      <KeepBest board={board} />
    </>
  );
}

/** With ties there is no goal, and the value is the left side's mean rank. */
function kindOf(roster: Roster, goal?: MatchingsRequest["goal"]): SolutionKind<Pair> {
  const rankOf = (pair: Pair): number =>
    (goal === "right" ? 0 : roster.leftRank(pair)!) + (goal === "left" ? 0 : roster.rightRank(pair)!);
  return {
    noun: "matching",
    elementNouns: ["pair", "pairs"],
    valueName: goal ? "Total rank" : "Mean rank",
    decimals: goal ? undefined : DECIMALS_OF_A_MEAN,
    sense: "min",
    comparedBy: "distance",
    keyOf: pairKey,
    describe: describePair,
    valueOf: (pairs) => goal ? pairs.reduce((sum, pair) => sum + rankOf(pair), 0) : roster.outcome(pairs).meanRank,
  };
}
