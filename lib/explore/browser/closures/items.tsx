/** Where there is no grid: a row for each id, which says who holds it. */
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { numeral } from "../../../alternatives/verdict.ts";
import type { Id } from "../../../graph/ids.ts";
import { type Board, holders } from "../alternatives/board.ts";
import { Listing, useSelection } from "../alternatives/listing.tsx";
import { Margin } from "../alternatives/margins.tsx";
import { RuleButton } from "../alternatives/rules.tsx";
import { toned } from "../shell/theme.ts";

export function Items({ board, values }: { board: Board<Id>; values: number[] | Map<Id, number> }): JSX.Element {
  const { rows, lit } = board;
  const groups = useMemo(() => {
    const items = [...values.entries()];
    return { Differing: items.filter(([id]) => holders(board, id).length % rows.length > 0), All: items };
  }, [rows]);
  const selection = useSelection("Search for an item", groups, ([id]) => [String(id)], "All");
  return (
    <Listing board={board} label="Items" before={["Item", "Value"]} after={["Keep it"]} selection={selection}>
      <tbody>
        {selection.visible.map(([id, value]) => (
          <tr key={id}>
            <th scope="row">
              {id} <Margin board={board} element={id} />
            </th>
            <td>{numeral(value)}</td>
            {rows.map((row) => {
              const state = holders(board, id).includes(row) ? "in" : "out";
              return (
                <td key={row.index} class={lit.includes(row.index) ? "lit" : undefined} style={toned(row.color)}>
                  <span class={`swatch dot ${state}`} role="img" aria-label={state} />
                </td>
              );
            })}
            <td class="number keep">
              <RuleButton board={board} sense="require" elements={[id]} text="In" about={String(id)} />{" "}
              <RuleButton board={board} sense="forbid" elements={[id]} text="Out" about={String(id)} />
            </td>
          </tr>
        ))}
      </tbody>
    </Listing>
  );
}
