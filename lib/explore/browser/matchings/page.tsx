/** The page of matchings. */
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { numeral } from "../../../alternatives/verdict.ts";
import { RemainingMarket } from "../../../ask/matchings.ts";
import type { MarketInput, Request } from "../../../ask/request.ts";
import type { Pair } from "../../../problems/matchings/market.ts";
import type { AskingData } from "../../data.ts";
import { type Board, useBoard } from "../alternatives/board.ts";
import { Rules } from "../alternatives/rules.tsx";
import { comparison, type TableColumn } from "../alternatives/table.tsx";
import { Workbench } from "../alternatives/workbench.tsx";
import { Choice, Dial } from "../shell/fields.tsx";
import { ChoiceBar, ChoiceLegend } from "./choices.tsx";
import { People } from "./people.tsx";

export function MatchingsPage({ data }: { data: AskingData<MarketInput> }): JSX.Element {
  const { roster } = useMemo(() => new RemainingMarket(data.input, data.request), [data]);
  const board = useBoard<Pair>(data, roster.hasTies);
  const { answer, rows } = board;
  const outcomes = useMemo(() => rows.map(({ solution }) => roster.outcome(solution)), [rows]);
  const worstRank = Math.max(1, ...outcomes.map((outcome) => outcome.worstRank));
  const hasUnplaced = outcomes.some(({ unplaced }) => unplaced.length > 0);
  const moves = answer?.question === "alternativesWithTies" ? answer.result.moves : undefined;

  const columns: (TableColumn<Pair> | false)[] = [
    comparison(board, "Movers from", Math.min, (a, b) => {
      return new Set(roster.moves(a.solution, b.solution).map(({ left }) => left)).size;
    }),
    moves !== undefined &&
    { heading: "Moves", cell: ({ place }) => place === undefined ? "–" : numeral(moves[place].length) },
    answer?.question === "blockingPairs" &&
    { heading: "Blocking pairs", cell: ({ index }) => numeral(answer.result.blocking[index].length) },
    { heading: "Placed", cell: ({ index }) => numeral(outcomes[index].placed) },
    {
      heading: <ChoiceLegend worstRank={worstRank} hasUnplaced={hasUnplaced} />,
      isWide: true,
      cell: ({ index }) => <ChoiceBar outcome={outcomes[index]} worstRank={worstRank} />,
    },
  ];
  const sides = `${numeral(roster.left.length)} on the left side and ${numeral(roster.right.length)} on the right.`;
  const controls = <MarketControls board={board} hasTies={roster.hasTies} />;
  return (
    <Workbench board={board} subtitle={sides} controls={controls} columns={columns}>
      {rows.length > 0 && <People roster={roster} board={board} worstRank={worstRank} />}
    </Workbench>
  );
}

function MarketControls({ board, hasTies }: { board: Board<Pair>; hasTies: boolean }): JSX.Element {
  const { data, plan: { question, request }, takes, session: { change } } = board;
  const goals = [[undefined, "None"], ["both", "Both"], ["left", "Left"], ["right", "Right"]] as const;
  return (
    <>
      {takes("goal") && (
        <Choice<Request["goal"]>
          label="Whose ranks count"
          value={request.goal}
          choices={question === "diverse" || !request.goal ? goals : goals.slice(1)}
          onChange={(goal) => change({ goal })}
        />
      )}
      {takes("fewerPlaced") && (
        <Dial
          label="May place fewer"
          about="How many fewer people"
          value={request.fewerPlaced ?? 0}
          most={10}
          onChange={(fewerPlaced) => change({ fewerPlaced }, "fewerPlaced")}
        />
      )}
      {data.request.worstRank !== undefined && (
        <Dial
          label="Worst rank allowed"
          about="The worst rank"
          value={request.worstRank}
          least={1}
          most={10}
          onChange={(worstRank) => change({ worstRank }, "worstRank")}
        />
      )}
      {hasTies && question !== "blockingPairs" && (
        <Choice
          label="With ties"
          value={request.ties ?? "best"}
          choices={[["best", "Place the most"], ["order", "File order"]]}
          onChange={(ties) => change({ ties, fewerPlaced: undefined, start: undefined, given: undefined })}
        />
      )}
      <Rules
        board={board}
        words={{ require: "Pinned", forbid: "Banned" }}
        hint="Choose a person to pin or ban a pair."
      />
    </>
  );
}
