/** Everyone's partner in each alternative, side by side, and one person in full. */
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { counted } from "../../../base/text.ts";
import type { Id } from "../../../graph/ids.ts";
import { allocationOf, type PersonOutcome } from "../../../io/answers/allocation.ts";
import { type Pair, pairKey } from "../../../problems/matchings/market.ts";
import type { Roster } from "../../../problems/matchings/roster.ts";
import { Badge, RowHeadings, RuleButton } from "../alternatives/controls.tsx";
import { useFirst } from "../alternatives/long_list.tsx";
import { type Board, holders, ruleOn } from "../alternatives/rows.ts";
import { Button, Choice, Search } from "../shell/fields.tsx";
import { toned } from "../shell/theme.ts";
import { figure, matcher } from "../shell/words.ts";
import { Rank } from "./choices.tsx";

interface PeopleProps {
  roster: Roster;
  board: Board<Pair>;
  worstRank: number;
}

export function People(props: PeopleProps): JSX.Element {
  const { roster, board, worstRank } = props;
  const { rows, lit } = board;
  const { people } = useMemo(() => allocationOf(roster, rows.map(({ solution }) => solution)), [rows]);
  const [query, setQuery] = useState("");
  const [wanted, setWanted] = useState<"Affected" | "Unplaced" | "Everyone">("Affected");
  const [chosenId, choose] = useState<Id>();

  const affected = people.filter((person) => person.affected);
  const unplaced = people.filter(({ partners }) => partners.some(({ length }) => length === 0));
  const groups = { Affected: affected, Unplaced: unplaced, Everyone: people };
  const offered = (["Affected", "Unplaced", "Everyone"] as const).filter((name) => groups[name].length > 0);
  const group = offered.includes(wanted) ? wanted : "Everyone";

  // A search looks at everyone, and finds a person by their own name or by a partner's.
  const fits = matcher(query);
  const isFound = ({ id, partners }: PersonOutcome): boolean =>
    fits(id) || partners.flat().some((other) => fits(other.id));
  const closeness = ({ id }: PersonOutcome): number => Number(fits(id)) + Number(String(id) === query.trim());
  const found = query.trim() === ""
    ? groups[group]
    : people.filter(isFound).sort((a, b) => closeness(b) - closeness(a));
  const [visible, more] = useFirst(found, 60);
  const chosen = people.find(({ id }) => id === chosenId) ?? found[0];
  const tabStop = visible.includes(chosen) ? chosen : visible[0];

  /** Beside a lit alternative, only what differs from it stands out. */
  function stateOf({ partners }: PersonOutcome, i: number): string | undefined {
    if (lit.length !== 1) return undefined;
    if (i === lit[0]) return "lit";
    return fateOf(partners[i]) === fateOf(partners[lit[0]]) ? "dim" : undefined;
  }

  function onSearch(text: string): void {
    setQuery(text);
    choose(undefined);
  }

  return (
    <section class="people" hidden={rows.length === 0}>
      <div class="toolbar">
        <Search label="Search for a person" value={query} onChange={onSearch} />
        {offered.length > 1 && (
          <Choice
            label="Who is listed"
            value={group}
            choices={offered.map((name) => [name, `${name}: ${figure(groups[name].length)}`])}
            onChange={setWanted}
          />
        )}
      </div>
      <div class="scroller">
        <table aria-label="People">
          <thead>
            <tr>
              <th scope="col">Person</th>
              <RowHeadings board={board} />
            </tr>
          </thead>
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
                      <div key={id}>
                        <Rank rank={rank} worstRank={worstRank} /> <span>{id}</span>
                      </div>
                    ))}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        {found.length === 0 && <p class="muted">No one has that name.</p>}
        {more}
      </div>
      {chosen && <Person key={chosen.id} {...props} person={chosen} affected={affected} choose={choose} />}
    </section>
  );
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
    holders(board, [pairKey(pair)]).length > 0 || ruleOn(board, [pair]) !== undefined;
  const listed = entries.filter(({ right }, i) => i < first.length || isInPlay({ left: person.id, right }));
  // Someone who is only shown for being first in the table would give way to another after the next answer.
  const stay = (): void => choose(person.id);
  return (
    <aside class="person" aria-label={String(person.id)}>
      <h2>
        {person.id} <span class="muted">would like</span>
      </h2>
      {!person.affected && <p class="muted">The same in every alternative.</p>}
      <ol>
        {listed.map(({ right, rank }) => {
          const pair = { left: person.id, right };
          const shared = { board, elements: [pair], about: `${person.id} with ${right}`, onDone: stay };
          return (
            <li key={right}>
              <Rank rank={rank} worstRank={worstRank} />
              <span class="grow">
                {right} {holders(board, [pairKey(pair)]).map((row) => <Badge key={row.index} row={row} />)}
              </span>
              <RuleButton {...shared} rule="require" text="Pin" />
              <RuleButton {...shared} rule="forbid" text="Ban" />
            </li>
          );
        })}
      </ol>
      {listed.length < entries.length && rest}
      {companions.length > 0 && (
        <div class="chips">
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
