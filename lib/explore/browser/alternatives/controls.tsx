/** The controls that every page of alternatives has. */
import type { JSX } from "preact";
import { shifted } from "../../questions/recipe.ts";
import { MOST_ALTERNATIVES } from "../../questions/request.ts";
import { Button, Choice, Dial, NumberField, Toggle } from "../shell/fields.tsx";
import { toned } from "../shell/theme.ts";
import { type AlternativeRow, type Board, type Rule, ruleOn, toggleRule } from "./rows.ts";

interface BoardProps<E> {
  board: Board<E>;
}

/** The controls that `alternatives` answers to. */
export function SearchControls<E>({ board }: BoardProps<E>): JSX.Element {
  return (
    <>
      <HowMany board={board} />
      <Budget board={board} />
      <Measure board={board} />
    </>
  );
}

export function HowMany<E>({ board: { session: { request, change } } }: BoardProps<E>): JSX.Element {
  return (
    <Dial
      label="Alternatives (k)"
      about="How many"
      value={request.k}
      least={1}
      most={10}
      limit={MOST_ALTERNATIVES}
      onChange={(k) => change({ k }, "k")}
    />
  );
}

/** The budget in per cent, and in the value's own units. Whichever was set last rules, and the other follows. */
export function Budget<E>({ board, withSlack = true }: BoardProps<E> & { withSlack?: boolean }): JSX.Element {
  const { request: { budget }, shown, change } = board.session;
  const best = Math.abs(shown?.answer.best ?? 0);
  const roughly = (value: number, digits: number): number | undefined =>
    Number.isNaN(value) ? undefined : Number(value.toPrecision(digits));
  return (
    <div>
      <Dial
        label="Within"
        about="Budget in per cent"
        unit="%"
        value={"within" in budget ? shifted(budget.within, 2) : roughly(100 * budget.slack / best, 3)}
        most={30}
        step={0.5}
        onChange={(percent) => change({ budget: { within: shifted(percent, -2) } }, "within")}
      />
      {!withSlack && <p class="aside">of the best {board.kind.valueName.toLowerCase()}</p>}
      {withSlack && (
        <p class="aside">
          of the best, a slack of
          <NumberField
            label="Slack"
            value={"slack" in budget ? budget.slack : roughly(budget.within * best, 7)}
            onChange={(slack) => change({ budget: { slack } }, "slack")}
          />
        </p>
      )}
    </div>
  );
}

function Measure<E>({ board }: BoardProps<E>): JSX.Element {
  const { request, change } = board.session;
  return (
    <div>
      <Choice
        label="Measure"
        value={request.measure}
        choices={[["closest", "Closest pair"], ["sum", "Sum of all pairs"]]}
        onChange={(measure) => change({ measure })}
      />
      <KeepBest board={board} />
    </div>
  );
}

export function KeepBest<E>({ board: { session: { request, change } } }: BoardProps<E>): JSX.Element {
  return (
    <Toggle
      label="Start with a best one"
      value={request.keepBest}
      onChange={(keepBest) => change({ keepBest })}
    />
  );
}

/** A line in the list of rules. */
export interface RuleEntry<E> {
  name: string;
  elements: E[];
}

interface RulesProps<E> extends BoardProps<E> {
  words: Record<Rule, string>;
  hint: string;
  /** The lines for the elements under one rule. Default: one for each. */
  entriesOf?(elements: E[]): RuleEntry<E>[];
}

/** The rules in force, each with a button that lifts it. */
export function Rules<E>({ board, words, hint, entriesOf }: RulesProps<E>): JSX.Element {
  const { kind: { describe, keyOf }, session: { request } } = board;
  const entriesUnder = (rule: Rule): RuleEntry<E>[] =>
    entriesOf?.(request[rule]) ?? request[rule].map((element) => ({ name: describe(element), elements: [element] }));
  const rules = (["require", "forbid"] as const).flatMap((rule) =>
    entriesUnder(rule).map((entry) => ({ rule, ...entry }))
  );
  return (
    <section class="rules">
      <h2>Rules</h2>
      {rules.length === 0 && <p class="muted">{hint}</p>}
      <ul>
        {rules.map(({ rule, name, elements }) => (
          <li key={`${rule} ${keyOf(elements[0])}`} class={rule}>
            <b>{words[rule]}</b>
            <span>{name}</span>
            <Button aria-label={`Lift the rule on ${name}`} onClick={() => toggleRule(board, rule, elements)}>×</Button>
          </li>
        ))}
      </ul>
    </section>
  );
}

/** A button that puts elements under a rule, and stays pressed while they are. */
export function RuleButton<E>(
  props: BoardProps<E> & { rule: Rule; elements: E[]; text: string; about?: string; onDone?(): void },
): JSX.Element {
  const { board, rule, elements, text, about, onDone } = props;
  function onClick(event: MouseEvent): void {
    event.stopPropagation();
    toggleRule(board, rule, elements);
    onDone?.();
  }
  return (
    <Button
      class={rule}
      aria-label={about && `${text} ${about}`}
      aria-pressed={ruleOn(board, elements) === rule}
      onClick={onClick}
    >
      {text}
    </Button>
  );
}

/** A table's heading for each row of the board. Pointing at one lights it. */
export function RowHeadings<E>({ board: { rows, point } }: BoardProps<E>): JSX.Element {
  return (
    <>
      {rows.map((row) => (
        <th
          key={row.index}
          scope="col"
          onPointerEnter={() => point([row.index])}
          onPointerLeave={() => point([])}
        >
          <Badge row={row} />
        </th>
      ))}
    </>
  );
}

/** A row's number, in its colour. */
export function Badge({ row }: { row: AlternativeRow<unknown> }): JSX.Element {
  return <span class="badge" style={toned(row.color)}>{row.index + 1}</span>;
}
