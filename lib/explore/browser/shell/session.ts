/**
 * The state that every page has: a history of requests, and the last answer that was found.
 *
 * A search can take seconds, and a reader who drags a slider will not wait for it. So a second Worker takes a first
 * look, with a hastier request, and that answer is shown until the full one comes.
 *
 * @module
 */
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Progress } from "../../../base/progress.ts";
import { type NumberedRequest, Solver, type WorkerReport } from "./solver.ts";

export interface Session<R, A> {
  /** What the controls say. */
  request: R;
  /** The last answer, and the request that it answers. */
  shown?: { request: R; answer: A; isFirstLook: boolean };
  isSolving: boolean;
  /** Whether `shown` is the full answer to what the controls say. Only then may it be kept or taken away. */
  isCurrent: boolean;
  progress?: Progress;
  /** Why the present request has no answer. */
  refusal?: string;
  canUndo: boolean;
  /** Quick changes of one `gesture`, such as a slider's drag, are undone together. */
  change(changes: Partial<R>, gesture?: string): void;
  undo(): void;
  reset(): void;
}

interface Findings<R, A> extends Pick<Session<R, A>, "shown" | "progress" | "refusal"> {
  /** The number of the question that `shown` answers. */
  shownNumber: number;
  /** The last question that was answered in full, or refused. */
  settled?: NumberedRequest<R>;
}

const MILLISECONDS_IN_A_GESTURE = 700;

/** A first look waits this long, so that it does not flash up just before a quick answer. */
const MILLISECONDS_OF_DELAY = 80;

/** Milliseconds. A full solve gets about what a new Worker takes to start; a first look is still worth showing late. */
const GRACE = { thorough: 200, hasty: 700 };

interface Requests<R> {
  /** The request after a change. Default: the changed fields replace the old ones. */
  amended?(request: R, changes: Partial<R>): R;
  /** The request of a first look, if one is worth taking. */
  hastened?(request: R): R | undefined;
}

export function useSession<R extends object, A>(
  data: { request: R },
  { amended = (request, changes) => ({ ...request, ...changes }), hastened }: Requests<R> = {},
): Session<R, A> {
  const [history, setHistory] = useState([data.request]);
  const request = history.at(-1)!;
  const { shown, isSolving, progress, refusal } = useAnswers<R, A>(data, request, hastened);
  const last = useRef<{ gesture?: string; time: number }>({ time: 0 });

  function change(changes: Partial<R>, gesture?: string): void {
    const time = performance.now();
    const isRecent = time - last.current.time < MILLISECONDS_IN_A_GESTURE;
    const continues = gesture !== undefined && gesture === last.current.gesture && isRecent;
    last.current = { gesture, time };
    setHistory((steps) => [...continues ? steps.slice(0, -1) : steps, amended(steps.at(-1)!, changes)]);
  }

  function travel(to: (steps: R[]) => R[]): void {
    last.current = { time: 0 };
    setHistory(to);
  }

  return {
    request,
    shown,
    isSolving,
    isCurrent: !isSolving && refusal === undefined,
    progress,
    refusal: isSolving ? undefined : refusal,
    canUndo: history.length > 1,
    change,
    undo: () => travel((steps) => steps.slice(0, Math.max(1, steps.length - 1))),
    reset: () => travel((steps) => steps.at(-1) === data.request ? steps : [...steps, data.request]),
  };
}

function useAnswers<R, A>(
  data: object,
  request: R,
  hastened?: (request: R) => R | undefined,
): Findings<R, A> & { isSolving: boolean } {
  const [findings, setFindings] = useState<Findings<R, A>>({ shownNumber: 0 });
  const count = useRef(0);
  const question = useMemo(() => {
    count.current++;
    return { request, number: count.current };
  }, [request]);
  const [thorough, hasty] = useMemo(() => [
    new Solver<R, A>(
      data,
      GRACE.thorough,
      (asked, report) => setFindings((before) => afterReport(before, asked, report)),
    ),
    new Solver<R, A>(data, GRACE.hasty, (asked, report) => {
      setTimeout(() => setFindings((before) => afterFirstLook(before, asked, report)), MILLISECONDS_OF_DELAY);
    }),
  ], [data]);
  useLayoutEffect(() => {
    const quick = hastened?.(request);
    if (quick) hasty.ask({ ...question, request: quick });
    thorough.ask(question);
  }, [question]);
  return { ...findings, isSolving: findings.settled !== question };
}

function afterReport<R, A>(before: Findings<R, A>, asked: NumberedRequest<R>, report: WorkerReport<A>): Findings<R, A> {
  if ("progress" in report) return { ...before, progress: report.progress };
  if ("refusal" in report) return { ...before, progress: undefined, settled: asked, refusal: report.refusal };
  if (asked.number < before.shownNumber) return before;
  const shown = { request: asked.request, answer: report.answer, isFirstLook: false };
  return { shown, shownNumber: asked.number, settled: asked };
}

function afterFirstLook<R, A>(
  before: Findings<R, A>,
  asked: NumberedRequest<R>,
  report: WorkerReport<A>,
): Findings<R, A> {
  if (!("answer" in report) || asked.number <= before.shownNumber) return before;
  const shown = { request: asked.request, answer: report.answer, isFirstLook: true };
  return { ...before, shown, shownNumber: asked.number };
}
