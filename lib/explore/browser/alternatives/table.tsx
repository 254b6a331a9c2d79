/** The alternatives and their values. */
import type { ComponentChildren, JSX } from "preact";
import { describeLoss, numeral } from "../../../alternatives/verdict.ts";
import type { Answer } from "../../../ask/answer.ts";
import type { AnyElement } from "../../../ask/request.ts";
import { capitalised } from "../../../ask/sentences.ts";
import { Button } from "../shell/fields.tsx";
import { toned } from "../shell/theme.ts";
import type { Board, Row } from "./board.ts";

/** A wide column takes the room that is left. */
export interface TableColumn<E> {
  heading: ComponentChildren;
  isWide?: boolean;
  cell(row: Row<E>): ComponentChildren;
}

export function Table<E extends AnyElement>(
  { board, columns }: { board: Board<E>; columns: (TableColumn<E> | false)[] },
): JSX.Element | null {
  const { answer, rows, lit, held, point, hold } = board;
  if (!answer || rows.length === 0) return null;
  const all = [...valueColumns<E>(answer), ...columns.filter((column) => column !== false)];
  const classOf = ({ isWide }: TableColumn<E>): string => isWide ? "wide" : "number";
  return (
    <table
      class="alternatives"
      aria-label="Alternatives"
      style={{ "--figures": all.filter(({ isWide }) => !isWide).length }}
      onPointerLeave={() => point([])}
    >
      <thead>
        <tr>
          <th scope="col">{capitalised(answer.terms.noun)}</th>
          {all.map((column, j) => <th key={j} scope="col" class={classOf(column)}>{column.heading}</th>)}
          <th scope="col" aria-label="Keep" />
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
                aria-label={`Light ${answer.terms.noun} ${row.label}`}
                aria-pressed={held === row.index}
                onClick={() => hold(row.index)}
                onFocus={() => point([row.index])}
                onBlur={() => point([])}
              >
                <Badge row={row} />
              </Button>
            </th>
            {all.map((column, j) => <td key={j} class={classOf(column)}>{column.cell(row)}</td>)}
            <td class="keep">{answer.question !== "blockingPairs" && <Keep board={board} row={row} />}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The value, and its gap to the best. Where the rules cost something, the gap to the best without them too. */
function valueColumns<E>({ terms, question, best, unrestrictedBest = best }: Answer): TableColumn<E>[] {
  if (terms.value === undefined || best === undefined) return [];
  function gapTo(reference: number, value: number): string {
    if (value === reference) return "best";
    return (value > reference ? "+" : "−") + describeLoss(Math.abs(value - reference), reference);
  }
  const columns: TableColumn<E>[] = [
    {
      heading: capitalised(terms.value),
      cell: ({ value }) => question === "alternativesWithTies" ? value!.toFixed(3) : numeral(value!),
    },
    { heading: "From the best", cell: ({ value, breaks }) => breaks ? "–" : gapTo(best, value!) },
    { heading: "Without rules", cell: ({ value }) => gapTo(unrestrictedBest!, value!) },
  ];
  return unrestrictedBest === best ? columns.slice(0, 2) : columns;
}

const comparisons = new WeakMap<Row<unknown>, number[]>();

/** How each row compares with the lit one, or else with the one that is most like it. */
export function comparison<E>(
  { rows, lit }: Board<E>,
  heading: string,
  nearestOf: (...amounts: number[]) => number,
  compare: (a: Row<E>, b: Row<E>) => number,
): TableColumn<E> | false {
  return rows.length > 1 && {
    heading: <span class="steady">{heading} {lit.length === 1 ? <Badge row={rows[lit[0]]} /> : "nearest"}</span>,
    cell(row): string {
      if (!comparisons.has(row)) comparisons.set(row, rows.map((other) => compare(row, other)));
      const isOther = (i: number): boolean => i !== row.index && (lit.length !== 1 || i === lit[0]);
      const amounts = comparisons.get(row)!.filter((_, i) => isOther(i));
      return amounts.length === 0 ? "–" : numeral(nearestOf(...amounts));
    },
  };
}

function Keep<E extends AnyElement>({ board: { session }, row }: { board: Board<E>; row: Row<E> }): JSX.Element {
  const { given = [], titles } = session.request;
  const isKept = row.place === undefined;
  const changes = isKept
    ? { given: given.toSpliced(row.index, 1), titles: titles?.toSpliced(row.index, 1) }
    : { given: [...given, row.solution] };
  return (
    <>
      {row.breaks && <span class="wrong small">breaks a rule</span>}
      <Button
        aria-pressed={isKept}
        disabled={!session.isCurrent}
        title={isKept ? "Let it go" : "Keep it, and ask for others unlike it"}
        onClick={() => session.change(changes)}
      >
        {isKept ? "Kept" : "Keep"}
      </Button>
    </>
  );
}

/** A row's number or letter, in its colour. */
export function Badge({ row }: { row: Row<unknown> }): JSX.Element {
  return <span class="badge" style={toned(row.color)}>{row.label}</span>;
}
