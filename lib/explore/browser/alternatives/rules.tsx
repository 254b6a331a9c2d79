/** The request's conditions: the list of them, and the buttons that make and lift them. */
import type { JSX } from "preact";
import { nameOf } from "../../../ask/elements.ts";
import { type AnyElement, keyOf, type Name } from "../../../ask/request.ts";
import { grouped } from "../../../base/grouped.ts";
import { isId } from "../../../graph/ids.ts";
import type { Pair } from "../../../problems/matchings/market.ts";
import { Button } from "../shell/fields.tsx";
import type { Board } from "./board.ts";

export type Sense = "require" | "forbid";

/** One entry of a request's lists. */
export interface Rule<E> {
  option: typeof OPTIONS[number];
  sense: Sense;
  name: Name;
  elements: E[];
}

const OPTIONS = ["require", "forbid", "forbidBoth"] as const;

export function rulesOf<E>({ session: { request }, meanings }: Board<E>): Rule<E>[] {
  return OPTIONS.flatMap((option) => {
    const sense = option === "require" ? option : "forbid";
    return (request[option] ?? []).map((name) => ({ option, sense, name, elements: meanings.get(name) ?? [] }));
  });
}

/** With ties, the next search starts from the matchings in view, so a rule that one of them meets costs nothing. */
function setRules<E>({ session, answer, takes }: Board<E>, rules: Rule<E>[]): void {
  const namesUnder = (option: string): Name[] => rules.filter((rule) => rule.option === option).map(({ name }) => name);
  const start = takes("start") && rules.length > 0 ? answer?.solutions as Pair[][] : undefined;
  session.change({ ...Object.fromEntries(OPTIONS.map((option) => [option, namesUnder(option)])), start });
}

/** Whether the rules already say this of some elements, or of the name that stands for them. */
export function isRuled<E extends AnyElement>(board: Board<E>, sense: Sense, elements: E[], name?: string): boolean {
  const rules = rulesOf(board).filter((rule) => rule.sense === sense);
  const keys = new Set(rules.flatMap((rule) => rule.elements.map(keyOf)));
  return rules.some((rule) => rule.name === name) || elements.every((element) => keys.has(keyOf(element)));
}

/** Puts elements under a rule, by `name` if there is one, or frees them if they are under it already. */
export function toggleRule<E extends AnyElement>(board: Board<E>, sense: Sense, elements: E[], name?: string): void {
  const keys = new Set(elements.map(keyOf));
  const others = rulesOf(board).filter((rule) => !rule.elements.some((element) => keys.has(keyOf(element))));
  if (isRuled(board, sense, elements, name)) return setRules(board, others);
  const added = name ? [{ name, elements }] : elements.map((element) => ({ name: element, elements: [element] }));
  for (const rule of added) board.meanings.set(rule.name, rule.elements);
  setRules(board, [...others, ...added.map((rule) => ({ ...rule, option: sense, sense }))]);
}

interface RulesProps<E> {
  board: Board<E>;
  words: Record<Sense, string>;
  hint: string;
  /** The text of a rule's line, where it is not that of its element. Rules with the same text share a line. */
  textOf?(rule: Rule<E>): string | undefined;
}

/** The rules in force, each with a button that lifts it. */
export function Rules<E>({ board, words, hint, textOf }: RulesProps<E>): JSX.Element | null {
  if (!board.takes("require")) return null;
  function lineOf(rule: Rule<E>): Rule<E> & { text: string } {
    const { name, elements } = rule;
    if (elements.length === 0) return { ...rule, text: isId(name) ? String(name) : nameOf(board.data.input, name) };
    return { ...rule, text: textOf?.(rule) ?? board.show(elements[0]) };
  }
  const rules = rulesOf(board).map(lineOf);
  const lines = grouped(rules, ({ sense, text }) => `${sense} ${text}`);
  const lift = (line: Rule<E>[]): void => setRules(board, rules.filter((rule) => !line.includes(rule)));
  return (
    <section class="rules">
      <h2>Rules</h2>
      {rules.length === 0 && <p class="muted">{hint}</p>}
      <ul class="stack">
        {lines.map((line) => (
          <li key={line[0].sense + line[0].text} class={`row ${line[0].sense}`}>
            <b>{words[line[0].sense]}</b>
            <span class="grow">{line[0].text}</span>
            <Button aria-label={`Lift the rule on ${line[0].text}`} onClick={() => lift(line)}>×</Button>
          </li>
        ))}
      </ul>
    </section>
  );
}

interface RuleButtonProps<E> {
  board: Board<E>;
  sense: Sense;
  elements: E[];
  name?: string;
  text: string;
  /** Names the elements for a screen reader. */
  about?: string;
  onDone?(): void;
}

/** A button that puts elements under a rule, and stays pressed while they are. */
export function RuleButton<E extends AnyElement>(props: RuleButtonProps<E>): JSX.Element | null {
  const { board, sense, elements, name, text, about, onDone } = props;
  if (!board.takes(sense)) return null;
  function onClick(): void {
    toggleRule(board, sense, elements, name);
    onDone?.();
  }
  const isPressed = isRuled(board, sense, elements, name);
  return (
    <Button class={sense} aria-label={about && `${text} ${about}`} aria-pressed={isPressed} onClick={onClick}>
      {text}
    </Button>
  );
}
