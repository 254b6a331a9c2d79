/** The page of matchings. */
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { counted } from "../../../base/text.ts";
import { matchingsToCsv } from "../../../io/answers/matching_table.ts";
import { describePair, type Pair } from "../../../problems/matchings/market.ts";
import { Roster } from "../../../problems/matchings/roster.ts";
import type { MatchingsAnswer, MatchingsData, MatchingsRequest } from "../../questions/matchings.ts";
import { matchingsRecipe } from "../../questions/recipe.ts";
import { hastened } from "../../questions/request.ts";
import { Budget, HowMany, Measure, Rules } from "../alternatives/controls.tsx";
import { type Subject, useBoard } from "../alternatives/rows.ts";
import { type Column, Proof, Table, Verdict } from "../alternatives/table.tsx";
import { Takeaway } from "../alternatives/takeaway.tsx";
import { Choice, Dial } from "../shell/fields.tsx";
import { Frame } from "../shell/frame.tsx";
import { useSession } from "../shell/session.ts";
import { figure } from "../shell/words.ts";
import { ChoiceBar, ChoiceLegend } from "./choices.tsx";
import { pairKey, People } from "./people.tsx";

export function MatchingsPage({ data }: { data: MatchingsData }): JSX.Element {
  const { title, market, withTies } = data;
  const roster = useMemo(() => new Roster(market), [market]);
  const session = useSession<MatchingsRequest, MatchingsAnswer>(data, hastened);
  const { request, shown, change } = session;
  const board = useBoard(subjectOf(roster, withTies ? undefined : (shown?.request ?? request).goal), session);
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
  const sides = `${counted(roster.left.length, "person", "people")} and ${counted(roster.right.length, "choice")}.`;
  const stable = roster.hasTies ? "weakly stable" : "stable";
  return (
    <Frame title={title} subtitle={`${sides} Every alternative is ${stable}.`} session={session}>
      <div class="workbench">
        <div class="controls">
          <HowMany board={board} />
          <Budget board={board} withSlack={!withTies} />
          {withTies && (
            <Dial
              label="May place fewer"
              about="How many fewer people"
              value={request.fewerPlaced}
              most={10}
              onChange={(fewerPlaced) => change({ fewerPlaced }, "fewerPlaced")}
            />
          )}
          {!withTies && <Measure board={board} />}
          {!withTies && (
            <Choice<MatchingsRequest["goal"]>
              label="Whose ranks count"
              value={request.goal}
              choices={[["both", "Both"], ["left", "Left"], ["right", "Right"]]}
              onChange={(goal) => change({ goal })}
            />
          )}
          <Rules
            board={board}
            words={{ require: "Pinned", forbid: "Banned" }}
            hint="Choose a person to pin or ban a pair."
          />
        </div>
        <div class="stack">
          {withTies ? shown && <TiesVerdict {...shown} /> : <Verdict board={board} />}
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

/** With ties there is no goal, and the value is the left side's mean rank. */
function subjectOf(roster: Roster, goal?: MatchingsRequest["goal"]): Subject<Pair> {
  const rankOf = (pair: Pair): number =>
    (goal === "right" ? 0 : roster.leftRank(pair)!) + (goal === "left" ? 0 : roster.rightRank(pair)!);
  return {
    noun: "matching",
    elementNouns: ["pair", "pairs"],
    valueName: goal ? "Total rank" : "Mean rank",
    decimals: goal ? undefined : 3,
    sense: "min",
    comparedBy: "distance",
    keyOf: pairKey,
    describe: describePair,
    valueOf: (pairs) => goal ? pairs.reduce((sum, pair) => sum + rankOf(pair), 0) : roster.outcome(pairs).meanRank,
  };
}

function TiesVerdict(shown: { request: MatchingsRequest; answer: MatchingsAnswer; isFirstLook: boolean }): JSX.Element {
  const { request, answer, isFirstLook } = shown;
  const { solutions: { length }, score, optimal, placedBound } = answer;
  const found = length === 0 ? "No other was" : `Only ${length} ${length === 1 ? "was" : "were"}`;
  return (
    <div class="verdict" role="status">
      <p>
        <Proof isProven={optimal} isFirstLook={isFirstLook} />{" "}
        {score > 0 && `Over all pairs, they differ in ${counted(score, "pair")}. `}
        <span class="muted">No matching can place more than {figure(placedBound!)}.</span>
      </p>
      {length < request.k && <p>{found} found within the budget.</p>}
    </div>
  );
}
