/** The alternatives in view: those that were kept, and then the new ones. */
import { useMemo, useState } from "preact/hooks";
import type { Answer, PageRequest } from "../../questions/request.ts";
import type { Session } from "../shell/session.ts";
import { solutionColor } from "../shell/theme.ts";

/** What the parts that all pages share must know about one kind of solution. */
export interface SolutionKind<E> {
  /** What a solution is called. */
  noun: string;
  /** What its elements are called, in the singular and the plural. */
  elementNouns: [string, string];
  valueName: string;
  /** How many decimals of a value to show. Default: all. */
  decimals?: number;
  sense: "min" | "max";
  comparedBy: "overlap" | "distance";
  keyOf(element: E): string | number;
  describe(element: E): string;
  valueOf(solution: E[]): number;
}

export interface AlternativeRow<E> {
  /** Its place among the rows, from 0. */
  index: number;
  color: string;
  solution: E[];
  keys: Set<string | number>;
  value: number;
  isKept: boolean;
}

/** Which rows are lit. Pointing lights some for the moment, and a click holds one. */
interface Spotlight {
  lit: number[];
  held?: number;
  point(rows: number[]): void;
  hold(row: number): void;
}

/** What a page of alternatives hands to its parts. */
export interface Board<E> extends Spotlight {
  kind: SolutionKind<E>;
  session: Session<PageRequest<E>, Answer<E>>;
  rows: AlternativeRow<E>[];
  /** Whether a fuller search is still to replace these rows. */
  isFirstLook: boolean;
}

export function useBoard<E>(kind: SolutionKind<E>, session: Session<PageRequest<E>, Answer<E>>): Board<E> {
  const { shown } = session;
  const rows = useMemo(() => shown ? rowsOf(kind, shown.request, shown.answer) : [], [shown]);
  // The light belongs to the rows that it was put on, and goes out with them.
  const [light, setLight] = useState<{ rows?: AlternativeRow<E>[]; pointed: number[]; held?: number }>({ pointed: [] });
  const pointed = light.rows === rows ? light.pointed : [];
  const held = light.rows === rows ? light.held : undefined;
  return {
    kind,
    session,
    rows,
    isFirstLook: shown?.isFirstLook ?? false,
    held,
    lit: pointed.length > 0 || held === undefined ? pointed : [held],
    point(next): void {
      if (next.join() !== pointed.join()) setLight({ rows, pointed: next, held });
    },
    hold: (row) => setLight({ rows, pointed: [], held: row === held ? undefined : row }),
  };
}

function rowsOf<E>(
  { keyOf, valueOf }: SolutionKind<E>,
  { kept }: PageRequest<E>,
  { solutions, values }: Answer<E>,
): AlternativeRow<E>[] {
  return [...kept, ...solutions].map((solution, index) => ({
    index,
    color: solutionColor(index),
    solution,
    keys: new Set(solution.map(keyOf)),
    value: index < kept.length ? valueOf(solution) : values[index - kept.length],
    isKept: index < kept.length,
  }));
}

/** The class of a row's marks: while some rows are lit, the others are dim. */
export function emphasisOf({ lit }: Spotlight, row: number): "lit" | "dim" | "" {
  if (lit.length === 0) return "";
  return lit.includes(row) ? "lit" : "dim";
}

/** The rows that hold any of these elements. */
export function holders<E>({ rows }: Board<E>, keys: (string | number)[]): AlternativeRow<E>[] {
  return rows.filter((row) => keys.some((key) => row.keys.has(key)));
}

/** The rows that hold an element, unless all of them do. */
export function dividing<E>(board: Board<E>, key: string | number): AlternativeRow<E>[] {
  const holding = holders(board, [key]);
  return holding.length < board.rows.length ? holding : [];
}

export type Rule = "require" | "forbid";

/** The rule that these elements are all under, if any. */
export function ruleOn<E>({ kind: { keyOf }, session }: Board<E>, elements: E[]): Rule | undefined {
  const covers = (rule: Rule): boolean =>
    elements.every((element) => session.request[rule].some((other) => keyOf(other) === keyOf(element)));
  return (["require", "forbid"] as const).find(covers);
}

/** Puts elements under a rule, or frees them if they are under it already. */
export function toggleRule<E>(board: Board<E>, rule: Rule, elements: E[]): void {
  const { kind: { keyOf }, session: { request, change } } = board;
  const keys = new Set(elements.map(keyOf));
  const without = (list: E[]): E[] => list.filter((element) => !keys.has(keyOf(element)));
  const rules = { require: without(request.require), forbid: without(request.forbid) };
  if (ruleOn(board, elements) !== rule) rules[rule].push(...elements);
  change(rules);
}
