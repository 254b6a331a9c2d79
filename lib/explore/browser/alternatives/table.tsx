/** The alternatives and their values. */
import type { ComponentChildren, JSX } from "preact";
import { Button } from "../shell/fields.tsx";
import { toned } from "../shell/theme.ts";
import { figure, percent } from "../shell/words.ts";
import { Badge } from "./controls.tsx";
import type { AlternativeRow, Board } from "./rows.ts";

/** A column that one kind of page adds. A wide one takes the room that is left. */
export interface Column<E> {
  heading: ComponentChildren;
  isWide?: boolean;
  cell(row: AlternativeRow<E>): ComponentChildren;
}

export function Table<E>({ board, columns }: { board: Board<E>; columns: Column<E>[] }): JSX.Element {
  const { kind, session: { shown }, rows, lit, held, point, hold } = board;
  const best = shown?.answer.best ?? 0;
  const all: Column<E>[] = [
    {
      heading: kind.valueName,
      cell: ({ value }) => kind.decimals ? value.toFixed(kind.decimals) : figure(value),
    },
    {
      heading: kind.sense === "min" ? "Above the best" : "Below the best",
      cell: ({ value }) => lossOf(value, best),
    },
    comparison(board),
    ...columns,
  ];
  const classOf = ({ isWide }: Column<E>): string => isWide ? "wide" : "number";
  return (
    <table
      class="alternatives"
      aria-label="Alternatives"
      hidden={rows.length === 0}
      style={{ "--figures": all.filter(({ isWide }) => !isWide).length }}
      onPointerLeave={() => point([])}
    >
      <thead>
        <tr>
          <th scope="col">{kind.noun[0].toUpperCase() + kind.noun.slice(1)}</th>
          {all.map((column, j) => <th key={j} scope="col" class={classOf(column)}>{column.heading}</th>)}
          <th scope="col">
            <span class="unseen">Keep</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr
            key={row.index}
            class={lit.includes(row.index) ? "lit" : undefined}
            style={toned(row.color)}
            onPointerMove={({ pointerType }) => pointerType === "mouse" && point([row.index])}
          >
            <th scope="row">
              <Button
                class="bare"
                aria-label={`Light ${kind.noun} ${row.index + 1}`}
                aria-pressed={held === row.index}
                onClick={() => hold(row.index)}
                onFocus={() => point([row.index])}
                onBlur={() => point([])}
              >
                <Badge row={row} />
              </Button>
            </th>
            {all.map((column, j) => <td key={j} class={classOf(column)}>{column.cell(row)}</td>)}
            <td class="keep">
              <Keep board={board} row={row} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function lossOf(value: number, best: number): string {
  if (figure(value) === figure(best)) return "best";
  const sign = value > best ? "+" : "−";
  const loss = Math.abs(value - best);
  return sign + (best === 0 ? figure(loss) : percent(loss / Math.abs(best)));
}

const comparisons = new WeakMap<AlternativeRow<unknown>, number[]>();

/** How each row compares with the lit one, or else with the one that is most like it. */
function comparison<E>({ kind: { comparedBy }, rows, lit }: Board<E>): Column<E> {
  function compare(a: AlternativeRow<E>, b: AlternativeRow<E>): number {
    const shared = [...a.keys].filter((key) => b.keys.has(key)).length;
    return comparedBy === "overlap" ? shared : a.keys.size + b.keys.size - 2 * shared;
  }
  const verb = comparedBy === "overlap" ? "Shares with" : "Differs from";
  return {
    heading: <span class="steady">{verb} {lit.length === 1 ? <Badge row={rows[lit[0]]} /> : "nearest"}</span>,
    cell(row): string {
      if (!comparisons.has(row)) comparisons.set(row, rows.map((other) => compare(row, other)));
      const isOther = (i: number): boolean => i !== row.index && (lit.length !== 1 || i === lit[0]);
      const amounts = comparisons.get(row)!.filter((_, i) => isOther(i));
      if (amounts.length === 0) return "–";
      return figure(comparedBy === "overlap" ? Math.max(...amounts) : Math.min(...amounts));
    },
  };
}

function Keep<E>({ board: { session }, row }: { board: Board<E>; row: AlternativeRow<E> }): JSX.Element {
  const { kept } = session.request;
  const others = kept.filter((solution) => solution !== row.solution);
  return (
    <Button
      aria-pressed={row.isKept}
      disabled={!session.isCurrent}
      title={row.isKept ? "Let it go" : "Keep it, and ask for others unlike it"}
      onClick={() => session.change({ kept: row.isKept ? others : [...others, row.solution] })}
    >
      {row.isKept ? "Kept" : "Keep"}
    </Button>
  );
}
