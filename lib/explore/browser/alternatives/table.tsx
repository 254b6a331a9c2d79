/** The alternatives and their values, and what is known about the choice. */
import type { ComponentChildren, JSX } from "preact";
import { counted } from "../../../base/text.ts";
import { shifted } from "../../questions/recipe.ts";
import type { Answer } from "../../questions/request.ts";
import { Button } from "../shell/fields.tsx";
import { toned } from "../shell/theme.ts";
import { figure, percent } from "../shell/words.ts";
import { Badge } from "./controls.tsx";
import type { Board, Row } from "./rows.ts";

/** A column that one kind of page adds. A wide one takes the room that is left. */
export interface Column<E> {
  heading: ComponentChildren;
  isWide?: boolean;
  cell(row: Row<E>): ComponentChildren;
}

export function Table<E>({ board, columns }: { board: Board<E>; columns: Column<E>[] }): JSX.Element {
  const { subject, session: { shown }, rows, lit, held, point, hold } = board;
  const best = shown?.answer.best ?? 0;
  const all: Column<E>[] = [
    {
      heading: subject.valueName,
      cell: ({ value }) => subject.decimals ? value.toFixed(subject.decimals) : figure(value),
    },
    {
      heading: subject.sense === "min" ? "Above the best" : "Below the best",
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
      onPointerLeave={() => point([])}
    >
      <thead>
        <tr>
          <th scope="col">{subject.noun[0].toUpperCase() + subject.noun.slice(1)}</th>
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
                aria-label={`Light ${subject.noun} ${row.index + 1}`}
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

const comparisons = new WeakMap<Row<unknown>, number[]>();

/** How each row compares with the lit one, or else with the one that is most like it. */
function comparison<E>({ subject: { comparedBy }, rows, lit }: Board<E>): Column<E> {
  function compare(a: Row<E>, b: Row<E>): number {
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

function Keep<E>({ board: { session }, row }: { board: Board<E>; row: Row<E> }): JSX.Element {
  const { kept } = session.request;
  const others = kept.filter((solution) => solution !== row.solution);
  return (
    <Button
      aria-pressed={row.isKept}
      title={row.isKept ? "Let it go" : "Keep it, and ask for others unlike it"}
      onClick={() => session.change({ kept: row.isKept ? others : [...others, row.solution] })}
    >
      {row.isKept ? "Kept" : "Keep"}
    </Button>
  );
}

/** Says how different the alternatives are, whether that is proven best, and why there may be fewer than k. */
export function Verdict<E>({ board }: { board: Board<E> }): JSX.Element | null {
  const { subject: { comparedBy, elementNouns }, session: { shown }, rows } = board;
  if (!shown) return null;
  const { request: { k, measure }, answer } = shown;
  const { solutions, score, bound, optimal, resolution } = answer;
  const amount = counted(score, ...elementNouns);
  const scores = {
    overlap: { closest: `No two share more than ${amount}.`, sum: `Over all pairs, they share ${amount}.` },
    distance: { closest: `Any two differ in at least ${amount}.`, sum: `Over all pairs, they differ in ${amount}.` },
  };
  const limit = `No choice can ${comparedBy === "overlap" ? "go below" : "go above"} ${figure(bound)}.`;
  const apart = shown.request.kept.length > 1 ? " Pairs of kept ones do not count." : "";
  const hasPair = rows.length > 1 && solutions.length > 0;
  return (
    <div class="verdict" role="status">
      {hasPair && (
        <p>
          <Proof isProven={optimal} isFirstLook={shown.isFirstLook} /> {scores[comparedBy][measure]}
          {apart} <span class="muted">{optimal ? "No choice does better." : limit}</span>
        </p>
      )}
      {solutions.length < k && <Shortfall board={board} answer={answer} />}
      {resolution !== undefined && <p class="muted">Values were rounded to multiples of {resolution}.</p>}
    </div>
  );
}

export function Proof({ isProven, isFirstLook }: { isProven: boolean; isFirstLook: boolean }): JSX.Element {
  if (isProven) return <span class="tag proven">Proven</span>;
  return <span class="tag">{isFirstLook ? "First look" : "Searched"}</span>;
}

function Shortfall<E>({ board, answer }: { board: Board<E>; answer: Answer<E> }): JSX.Element {
  const { subject: { noun }, session: { change }, rows } = board;
  const { solutions: { length }, next, best } = answer;
  const kind = rows.length > length ? `other ${noun}` : noun;
  const count = length === 0 ? `No ${kind} fits` : `Only ${counted(length, kind)} ${length === 1 ? "fits" : "fit"}`;
  if (next === undefined) return <p>{count}.</p>;

  const loss = Number(Math.abs(next - best).toPrecision(12));
  const share = Math.ceil(1000 * loss / Math.abs(best)) / 10;
  const budget = best === 0 ? { slack: loss } : { within: shifted(share, -2) };
  return (
    <p>
      {count} the budget. The next has {figure(next)}.{" "}
      <Button onClick={() => change({ budget })}>Widen it to {best === 0 ? figure(loss) : `${share}%`}</Button>
    </p>
  );
}
