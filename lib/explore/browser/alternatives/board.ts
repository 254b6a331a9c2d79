/** The state of a page of alternatives: the request, its answer as rows, and which rows are lit. */
import { useMemo, useState } from "preact/hooks";
import type { Answer } from "../../../ask/answer.ts";
import { namerOf } from "../../../ask/elements.ts";
import { fieldsFor, measuresFor, type Plan, planOf, questionOf } from "../../../ask/plan.ts";
import { type AnyElement, type InputKind, keyOf, kindOf, type Name, type Request } from "../../../ask/request.ts";
import type { Id } from "../../../graph/ids.ts";
import type { AskingData } from "../../data.ts";
import { type Session, useSession } from "../shell/session.ts";
import { solutionColor } from "../shell/theme.ts";

/** A solution in view. The kept ones come first and have letters, so that the others are numbered as in a download. */
export interface Row<E> {
  /** Its place among the rows, from 0. */
  index: number;
  label: string;
  color: string;
  solution: E[];
  value?: number;
  /** Its place among the answer's solutions, unless it is kept. */
  place?: number;
  /** Whether it was kept, and then a rule was made that it breaks. */
  breaks?: boolean;
}

/** What a page hands to its parts. */
export interface Board<E> {
  data: AskingData;
  session: Session<Request, Answer>;
  /** The question that the controls ask, with its defaults. */
  plan: Plan;
  /** Whether that question has a use for a field. */
  takes(field: keyof Request): boolean;
  answer?: Answer;
  rows: Row<E>[];
  show(element: E): string;
  /** The elements that each name in a rule was last taken to mean. */
  meanings: Map<Name, E[]>;
  /** Pointing lights some rows for the moment, and a click holds one. */
  lit: number[];
  held?: number;
  point(rows: number[]): void;
  hold(row: number): void;
}

/** A request has at most one of these. */
const TRADES = ["within", "slack", "price"] as const;

export function useBoard<E extends AnyElement>(data: AskingData, hasTies = false): Board<E> {
  const kind = kindOf(data.input);
  const session = useSession<Request, Answer>(data, (request, changes) => amended(kind, hasTies, request, changes));
  const { request, shown } = session;
  const [show, meanings] = useMemo(() => [namerOf(data.input), new Map<Name, E[]>()] as const, [data]);
  const rows = useMemo(() => {
    for (const { option, index, elements } of shown?.answer.conditions ?? []) {
      meanings.set(shown!.request[option]![index], elements as E[]);
    }
    return shown ? rowsOf(shown.answer) as Row<E>[] : [];
  }, [shown]);

  // The light belongs to the rows that it was put on, and goes out with them.
  const [light, setLight] = useState<{ rows?: Row<E>[]; pointed: number[]; held?: number }>({ pointed: [] });
  const { pointed, held } = light.rows === rows ? light : { pointed: [] as number[], held: undefined };
  const plan = planOf(kind, request, hasTies);
  return {
    data,
    session,
    plan,
    takes: (field) => fieldsFor(kind, plan.question).includes(field),
    answer: shown?.answer,
    rows,
    show,
    meanings,
    held,
    lit: pointed.length > 0 || held === undefined ? pointed : [held],
    point(next): void {
      if (next.join() !== pointed.join()) setLight({ rows, pointed: next, held });
    },
    hold: (row) => setLight({ rows, pointed: [], held: row === held ? undefined : row }),
  };
}

/** A change may lead to another question. The fields that this one would refuse are then dropped. */
function amended(kind: InputKind, hasTies: boolean, request: Request, changes: Request): Request {
  const next: Request = { k: 1, ...request };
  if (TRADES.some((field) => field in changes)) { for (const field of TRADES) delete next[field]; }
  Object.assign(next, changes);
  const question = questionOf(next, hasTies);
  if (question !== questionOf(request, hasTies)) delete next.curve; // It would be another curve.
  if (!measuresFor(kind, question).includes(next.measure!)) delete next.measure;
  return Object.fromEntries(fieldsFor(kind, question).map((field) => [field, next[field]]));
}

function rowsOf({ given, solutions, values }: Answer): Row<AnyElement>[] {
  const letterOf = (i: number): string => String.fromCharCode(65 + i % 26).repeat(1 + i / 26);
  const kept = given.map((earlier, i) => ({ ...earlier, label: letterOf(i), color: solutionColor(-2 - i) }));
  const found = solutions.map((solution, place) => (
    { solution, place, value: values?.[place], label: String(place + 1), color: solutionColor(place) }
  ));
  return [...kept, ...found].map((row, index) => ({ ...row, index }));
}

const keySets = new WeakMap<Row<unknown>, Set<Id>>();

/** A row's elements, by `keyOf`. The set is made when first needed, which a large grid never does. */
export function keysOf(row: Row<AnyElement>): Set<Id> {
  if (!keySets.has(row)) keySets.set(row, new Set(row.solution.map(keyOf)));
  return keySets.get(row)!;
}

/** The rows that hold an element. */
export function holders<E extends AnyElement>({ rows }: Board<E>, element: E): Row<E>[] {
  return rows.filter((row) => keysOf(row).has(keyOf(element)));
}

/** The class of a row's marks: while some rows are lit, the others are dim. */
export function emphasisOf({ lit }: { lit: number[] }, row: number): "lit" | "dim" | "" {
  if (lit.length === 0) return "";
  return lit.includes(row) ? "lit" : "dim";
}
