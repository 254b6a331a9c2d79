/** Everyone's partner in each alternative, side by side, and one person in full. */
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { describeLoss } from "../../../alternatives/verdict.ts";
import type { Answer } from "../../../ask/answer.ts";
import { counted } from "../../../base/text.ts";
import type { Id } from "../../../graph/ids.ts";
import { allocationOf, type PersonOutcome } from "../../../io/answers/allocation.ts";
import type { Pair } from "../../../problems/matchings/market.ts";
import type { Roster } from "../../../problems/matchings/roster.ts";
import { type Board, holders } from "../alternatives/board.ts";
import { Listing, useFirst, useSelection } from "../alternatives/listing.tsx";
import { Margin, MarginsOffer, marginTone } from "../alternatives/margins.tsx";
import { isRuled, RuleButton } from "../alternatives/rules.tsx";
import { Badge } from "../alternatives/table.tsx";
import { Button } from "../shell/fields.tsx";
import { toned } from "../shell/theme.ts";
import { Rank } from "./choices.tsx";

interface PeopleProps {
  roster: Roster;
  board: Board<Pair>;
  worstRank: number;
}

export function People(props: PeopleProps): JSX.Element {
  const { roster, board, worstRank } = props;
  const { answer, rows, lit } = board;
  const changes = useMemo(() => cheapestChanges(answer), [answer]);
  const { people } = useMemo(() => allocationOf(roster, rows.map(({ solution }) => solution)), [rows]);
  const affected = people.filter((person) => person.affected);
  const groups = {
    Affected: affected,
    Unsettled: people.filter(({ id }) => changes?.has(String(id))),
    Unplaced: people.filter(({ partners }) => partners.some(({ length }) => length === 0)),
    Everyone: people,
  };
  const namesOf = ({ id, partners }: PersonOutcome): string[] =>
    [{ id }, ...partners.flat()].map(({ id }) => String(id));
  const selection = useSelection("Search for a person", groups, namesOf, "Affected");
  const { query, visible } = selection;

  // A new search drops the choice, and shows the first person that it finds.
  const [choice, setChoice] = useState<{ id: Id; query: string }>();
  const choose = (id: Id): void => setChoice({ id, query });
  const chosen = people.find(({ id }) => id === choice?.id && query === choice.query) ?? visible[0];
  const tabStop = visible.includes(chosen) ? chosen : visible[0];

  /** Beside a lit alternative, only what differs from it stands out. */
  function stateOf({ partners }: PersonOutcome, i: number): string | undefined {
    if (lit.length !== 1) return undefined;
    if (i === lit[0]) return "lit";
    return fateOf(partners[i]) === fateOf(partners[lit[0]]) ? "dim" : undefined;
  }

  const after = changes ? ["Another partner costs"] : [];
  return (
    <div class="people">
      <Listing board={board} label="People" before={["Person"]} after={after} selection={selection}>
        <tbody onKeyDown={stepThroughRows}>
          {visible.map((person) => (
            <tr
              key={person.id}
              class={person === chosen ? "chosen" : undefined}
              onClick={() => choose(person.id)}
            >
              <th scope="row">
                <Button class="bare" aria-pressed={person === chosen} tabIndex={person === tabStop ? 0 : -1}>
                  {person.id}
                </Button>
              </th>
              {person.partners.map((partners, i) => (
                <td key={i} class={stateOf(person, i)} style={toned(rows[i].color)}>
                  {partners.length === 0 && <span class="muted">unplaced</span>}
                  {partners.map(({ id, rank }) => (
                    <div key={id} class="row">
                      <Rank rank={rank} worstRank={worstRank} /> {id}
                    </div>
                  ))}
                </td>
              ))}
              {changes && <td>{changes.get(String(person.id)) ?? <span class="muted">settled</span>}</td>}
            </tr>
          ))}
        </tbody>
      </Listing>
      {chosen && <Person key={chosen.id} {...props} person={chosen} affected={affected} choose={choose} />}
    </div>
  );
}

/** With margins: for each person whose partner is not settled within the budget, the least that a change costs. */
function cheapestChanges(answer?: Answer): Map<string, JSX.Element> | undefined {
  if (!answer?.margins) return undefined;
  const { open, undecided, best } = answer.margins;
  const costs = [
    ...undecided.map((element) => ({ element, text: "undecided" })),
    ...open.toReversed().map(({ element, margin }) => ({ element, text: describeLoss(margin, best) })),
  ];
  return new Map(costs.map(({ element, text }) => [
    String((element as Pair).left),
    <span key={text} class="margin" style={toned(marginTone(answer, element)!)}>{text}</span>,
  ]));
}

/** The table is one stop for Tab. Inside it, the arrow keys choose the person above or below. */
function stepThroughRows(event: KeyboardEvent): void {
  if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
  event.preventDefault();
  const row = (event.target as Element).closest("tr")!;
  const neighbour = event.key === "ArrowDown" ? row.nextElementSibling : row.previousElementSibling;
  const button = neighbour?.querySelector("button");
  button?.focus();
  button?.click();
}

/** One person's list, with where each alternative puts them. */
function Person(
  props: PeopleProps & { person: PersonOutcome; affected: PersonOutcome[]; choose(id: Id): void },
): JSX.Element {
  const { roster, board, worstRank, person, affected, choose } = props;
  const entries = useMemo(() => {
    const ranked = roster.right.map((right) => ({ right, rank: roster.leftRank({ left: person.id, right }) ?? 0 }));
    return ranked.filter(({ rank }) => rank > 0).sort((a, b) => a.rank - b.rank);
  }, [person.id]);
  const pattern = patternOf(person);
  const companions = affected.filter((other) => other !== person && patternOf(other) === pattern);
  const [named, more] = useFirst(companions, 8);
  const [first, rest] = useFirst(entries, 6, "Show more of the list");
  const isInPlay = (pair: Pair): boolean =>
    holders(board, pair).length > 0 || marginTone(board.answer, pair) !== undefined ||
    isRuled(board, "require", [pair]) || isRuled(board, "forbid", [pair]);
  const listed = entries.filter(({ right }, i) => i < first.length || isInPlay({ left: person.id, right }));
  // Someone who is only shown for being first in the table would give way to another after the next answer.
  const stay = (): void => choose(person.id);
  return (
    <aside class="person stack panel" aria-label={String(person.id)}>
      <h2>
        {person.id} <span class="muted">would like</span>
      </h2>
      {!person.affected && <p class="muted">The same in all that are shown.</p>}
      <ol class="stack">
        {listed.map(({ right, rank }) => {
          const pair = { left: person.id, right };
          const shared = { board, elements: [pair], about: `${person.id} with ${right}`, onDone: stay };
          return (
            <li key={right} class="row">
              <Rank rank={rank} worstRank={worstRank} />
              <span class="grow">
                {right} {holders(board, pair).map((row) => <Badge key={row.index} row={row} />)}
                {marginTone(board.answer, pair) && <Margin board={board} element={pair} />}
              </span>
              <RuleButton {...shared} sense="require" text="Pin" />
              <RuleButton {...shared} sense="forbid" text="Ban" />
            </li>
          );
        })}
      </ol>
      {listed.length < entries.length && rest}
      {board.answer?.margins && <p class="muted">Any other partner is in no matching within the budget.</p>}
      <MarginsOffer board={board} />
      {companions.length > 0 && (
        <div class="row wrap">
          <p class="muted">{counted(companions.length, "other moves", "others move")} just when {person.id} does:</p>
          {named.map(({ id }) => <Button key={id} class="chip" onClick={() => choose(id)}>{id}</Button>)}
          {more}
        </div>
      )}
    </aside>
  );
}

function fateOf(partners: { id: Id }[]): string {
  return JSON.stringify(partners.map(({ id }) => String(id)).sort());
}

/** Which alternatives are the same to a person. */
function patternOf({ partners }: PersonOutcome): string {
  const fates = partners.map(fateOf);
  return fates.map((fate) => fates.indexOf(fate)).join();
}
