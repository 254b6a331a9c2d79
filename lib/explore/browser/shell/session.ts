/**
 * The state that every page has: a history of requests, and the last answer that was found. A Worker solves, so the
 * page never freezes. A solve cannot be interrupted, so a Worker that a newer request overtakes is replaced.
 *
 * @module
 */
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Progress } from "../../../base/progress.ts";

/** What the Worker says about a request. An answer that is no first look is its last word, and so is a refusal. */
export interface Report<A> {
  progress?: Progress;
  answer?: A;
  isFirstLook?: boolean;
  refusal?: string;
}

export interface Session<R, A> extends Findings<R, A> {
  /** What the controls say. */
  request: R;
  isSolving: boolean;
  /** Whether `shown` is the full answer to what the controls say. Only then may it be kept or taken away. */
  isCurrent: boolean;
  canUndo: boolean;
  /** Quick changes of one `gesture`, such as a slider's drag, are undone together. */
  change(changes: Partial<R>, gesture?: string): void;
  undo(): void;
  reset(): void;
}

interface Findings<R, A> {
  /** The last answer, and the request that it answers. */
  shown?: { request: R; answer: A; isFirstLook?: boolean };
  progress?: Progress;
  /** The last request that was answered in full, or refused. */
  settled?: R;
  refusal?: string;
}

const MILLISECONDS_IN_A_GESTURE = 700;

/** A new Worker waits this long for the controls to rest. So does a first look, in case the answer is quick. */
const MILLISECONDS_OF_DELAY = 80;

/** `amended` gives the request after a change. */
export function useSession<R extends object, A>(
  data: { request: R },
  amended = (request: R, changes: Partial<R>): R => ({ ...request, ...changes }),
): Session<R, A> {
  const [history, setHistory] = useState([data.request]);
  const request = history.at(-1)!;
  const findings = useFindings<R, A>(data, request);
  const isSolving = findings.settled !== request;
  const last = useRef<{ gesture?: string; time: number }>({ time: 0 });

  function travel(to: (steps: R[]) => R[], gesture?: string): void {
    last.current = { gesture, time: performance.now() };
    setHistory(to);
  }
  function change(changes: Partial<R>, gesture?: string): void {
    const isRecent = performance.now() - last.current.time < MILLISECONDS_IN_A_GESTURE;
    const continues = gesture !== undefined && gesture === last.current.gesture && isRecent;
    travel((steps) => [...continues ? steps.slice(0, -1) : steps, amended(steps.at(-1)!, changes)], gesture);
  }
  return {
    ...findings,
    request,
    isSolving,
    isCurrent: !isSolving && findings.refusal === undefined,
    canUndo: history.length > 1,
    change,
    undo: () => travel((steps) => steps.slice(0, Math.max(1, steps.length - 1))),
    reset: () => travel((steps) => steps.at(-1) === data.request ? steps : [...steps, data.request]),
  };
}

const WORKER_URL = URL.createObjectURL(new Blob([document.getElementById("worker")!.textContent!]));

function useFindings<R, A>(data: object, request: R): Findings<R, A> {
  const [findings, setFindings] = useState<Findings<R, A>>({});
  const idle = useRef<Worker>(undefined);
  useLayoutEffect(() => {
    let busy: Worker | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const learn = (news: Findings<R, A>): void => setFindings((before) => ({ ...before, ...news }));

    function onReport({ progress, answer, isFirstLook, refusal }: Report<A>): void {
      const news = answer && { shown: { request, answer, isFirstLook } };
      if (progress) return learn({ progress });
      if (isFirstLook) return void (timer = setTimeout(() => learn({ ...news }), MILLISECONDS_OF_DELAY));
      clearTimeout(timer);
      [idle.current, busy] = [busy, undefined];
      learn({ ...news, settled: request, refusal });
    }
    function start(worker: Worker, message: object): void {
      [idle.current, busy] = [undefined, worker];
      worker.onmessage = ({ data: report }) => worker === busy && onReport(report);
      worker.onerror = ({ message = "it may have run out of memory" }) => {
        learn({ settled: request, refusal: `The solver stopped: ${message}` });
      };
      worker.postMessage(message);
    }

    learn({ settled: undefined, refusal: undefined, progress: undefined });
    if (idle.current) start(idle.current, { request });
    else timer = setTimeout(() => start(new Worker(WORKER_URL), { ...data, request }), MILLISECONDS_OF_DELAY);
    return () => {
      clearTimeout(timer);
      busy?.terminate();
      busy = undefined;
    };
  }, [request]);
  return findings;
}
