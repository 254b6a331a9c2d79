/** The state that every page has: a history of requests, and the last answer that was found. */
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Progress } from "../../../base/progress.ts";
import { type Report, Solver } from "./solver.ts";

export interface Session<R, A> {
  /** What the controls say. */
  request: R;
  /** The last answer, and the request that it answers. */
  shown?: { request: R; answer: A };
  isSolving: boolean;
  progress?: Progress;
  /** Why the present request has no answer. */
  refusal?: string;
  canUndo: boolean;
  /** Quick changes of one `gesture`, such as a slider's drag, are undone together. */
  change(changes: Partial<R>, gesture?: string): void;
  undo(): void;
  reset(): void;
}

interface Outcome<R, A> extends Pick<Session<R, A>, "shown" | "progress" | "refusal"> {
  /** The last request that was answered or refused. */
  settled?: R;
}

const MILLISECONDS_IN_A_GESTURE = 700;

export function useSession<R extends object, A>(data: { request: R }): Session<R, A> {
  const [history, setHistory] = useState([data.request]);
  const [outcome, setOutcome] = useState<Outcome<R, A>>({});
  const last = useRef<{ gesture?: string; time: number }>({ time: 0 });
  const solver = useMemo(
    () => new Solver<R, A>(data, (request, report) => setOutcome((before) => outcomeAfter(before, request, report))),
    [data],
  );
  const request = history.at(-1)!;
  useLayoutEffect(() => solver.ask(request), [request]);

  function change(changes: Partial<R>, gesture?: string): void {
    const time = performance.now();
    const isRecent = time - last.current.time < MILLISECONDS_IN_A_GESTURE;
    const continues = gesture !== undefined && gesture === last.current.gesture && isRecent;
    last.current = { gesture, time };
    setHistory((steps) => [...continues ? steps.slice(0, -1) : steps, { ...steps.at(-1)!, ...changes }]);
  }

  function travel(to: (steps: R[]) => R[]): void {
    last.current = { time: 0 };
    setHistory(to);
  }

  const isSolving = outcome.settled !== request || outcome.progress !== undefined;
  return {
    request,
    shown: outcome.shown,
    isSolving,
    progress: outcome.progress,
    refusal: isSolving ? undefined : outcome.refusal,
    canUndo: history.length > 1,
    change,
    undo: () => travel((steps) => steps.slice(0, Math.max(1, steps.length - 1))),
    reset: () => travel((steps) => steps.at(-1) === data.request ? steps : [...steps, data.request]),
  };
}

function outcomeAfter<R, A>(before: Outcome<R, A>, request: R, report: Report<A>): Outcome<R, A> {
  if ("progress" in report) return { ...before, progress: report.progress };
  if ("refusal" in report) return { shown: before.shown, settled: request, refusal: report.refusal };
  return { shown: { request, answer: report.answer }, settled: request };
}
