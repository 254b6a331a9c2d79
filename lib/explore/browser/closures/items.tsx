/** Where there is no grid: a row for each id, which says who holds it. */
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Id } from "../../../graph/ids.ts";
import { RowHeadings, RuleButton } from "../alternatives/controls.tsx";
import { useFirst } from "../alternatives/long_list.tsx";
import { type Board, dividing, ruleOn } from "../alternatives/rows.ts";
import { Search, Toggle } from "../shell/fields.tsx";
import { toned } from "../shell/theme.ts";
import { figure, matcher } from "../shell/words.ts";

export function Items({ board, values }: { board: Board<Id>; values: number[] | Map<Id, number> }): JSX.Element {
  const { rows, lit, kind: { keyOf } } = board;
  const [query, setQuery] = useState("");
  const [onlyVarying, setOnlyVarying] = useState(false);
  const items = useMemo(() => [...values.entries()], [values]);
  const varying = useMemo(() => items.filter(([id]) => dividing(board, keyOf(id)).length > 0), [rows]);
  const fits = matcher(query);
  const unsearched = onlyVarying ? varying : items;
  const found = query.trim() === "" ? unsearched : items.filter(([id]) => fits(id));
  const [visible, more] = useFirst(found, 60);
  return (
    <section class="items">
      <div class="toolbar">
        <Search label="Search for an item" value={query} onChange={setQuery} />
        <Toggle
          label={`Only those in which they differ: ${figure(varying.length)} of ${figure(items.length)}`}
          value={onlyVarying}
          onChange={setOnlyVarying}
        />
      </div>
      <div class="scroller">
        <table aria-label="Items">
          <thead>
            <tr>
              <th scope="col">Item</th>
              <th scope="col" class="number">Value</th>
              <RowHeadings board={board} />
              <th scope="col" class="number">Keep it</th>
            </tr>
          </thead>
          <tbody>
            {visible.map(([id, value]) => (
              <tr key={id} class={ruleOn(board, [id]) && "chosen"}>
                <th scope="row">{id}</th>
                <td class="number">{figure(value)}</td>
                {rows.map(({ index, keys, color }) => (
                  <td key={index} class={lit.includes(index) ? "lit" : undefined} style={toned(color)}>
                    <span
                      class={keys.has(keyOf(id)) ? "dot in" : "dot"}
                      role="img"
                      aria-label={keys.has(keyOf(id)) ? "in" : "out"}
                    />
                  </td>
                ))}
                <td class="number">
                  <RuleButton board={board} rule="require" elements={[id]} text="In" about={String(id)} />{" "}
                  <RuleButton board={board} rule="forbid" elements={[id]} text="Out" about={String(id)} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        {found.length === 0 && <p class="muted">There is none.</p>}
        {more}
      </div>
    </section>
  );
}
