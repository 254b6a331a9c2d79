/** Long lists: of people or of items, with a column for each alternative. */
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { numeral } from "../../../alternatives/verdict.ts";
import { Button, Choice, Search } from "../shell/fields.tsx";
import { matcher } from "../shell/matcher.ts";
import type { Board } from "./board.ts";
import { Badge } from "./table.tsx";

/** The first items of a list, and a button that shows more of them. */
export function useFirst<T>(items: readonly T[], atFirst: number, text?: string): [T[], JSX.Element | false] {
  const [most, setMost] = useState(atFirst);
  if (items.length <= most + 1) return [[...items], false];
  const label = text ?? `and ${numeral(items.length - most)} more`;
  return [items.slice(0, most), <Button key="more" class="link" onClick={() => setMost(most + 200)}>{label}</Button>];
}

/** What a listing shows, and the controls that choose it. */
interface Selection<T> {
  query: string;
  visible: T[];
  toolbar: JSX.Element;
  more: JSX.Element | false;
}

/**
 * The reader picks one of the groups that are not empty, or searches the last, which has them all. `namesOf` gives an
 * entry's own name, and then others to find it by.
 */
export function useSelection<T>(
  label: string,
  groups: Record<string, T[]>,
  namesOf: (entry: T) => string[],
  opening: string,
): Selection<T> {
  const [query, setQuery] = useState("");
  const [wanted, setWanted] = useState(opening);
  const offered = Object.keys(groups).filter((name) => groups[name].length > 0);
  const group = offered.includes(wanted) ? wanted : offered.at(-1)!;
  const fits = matcher(query);
  const closeness = (entry: T): number => Number(fits(namesOf(entry)[0])) + Number(namesOf(entry)[0] === query.trim());
  const search = (entries: T[]): T[] =>
    entries.filter((entry) => namesOf(entry).some(fits)).sort((a, b) => closeness(b) - closeness(a));
  const [visible, more] = useFirst(query.trim() ? search(Object.values(groups).at(-1)!) : groups[group] ?? [], 60);
  const choices = offered.map((name) => [name, `${name}: ${numeral(groups[name].length)}`] as const);
  const toolbar = (
    <div class="row wrap">
      <Search label={label} value={query} onChange={setQuery} />
      {offered.length > 1 && <Choice label="Listed" value={group} choices={choices} onChange={setWanted} />}
    </div>
  );
  return { query, visible, toolbar, more };
}

interface ListingProps {
  board: Pick<Board<unknown>, "rows" | "point">;
  label: string;
  /** The headings of the columns before those of the alternatives, and after them. */
  before: string[];
  after: string[];
  selection: Selection<unknown>;
  /** The table's body. */
  children: ComponentChildren;
}

/** Pointing at an alternative's heading lights it. */
export function Listing(
  { board: { rows, point }, label, before, after, selection, children }: ListingProps,
): JSX.Element {
  const heading = (text: string): JSX.Element => <th key={text} scope="col">{text}</th>;
  return (
    <section class="listing stack">
      {selection.toolbar}
      <div class="scroller">
        <table aria-label={label}>
          <thead>
            <tr>
              {before.map(heading)}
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
              {after.map(heading)}
            </tr>
          </thead>
          {children}
        </table>
        {selection.visible.length === 0 && <p class="muted">None has that name.</p>}
        {selection.more}
      </div>
    </section>
  );
}
