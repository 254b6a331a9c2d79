/**
 * Solves in a Worker, so that the page never freezes. Only the newest request matters. A solve cannot be interrupted,
 * so one that has been overtaken gets a moment to finish, and then its Worker is replaced.
 *
 * @module
 */
import type { Progress } from "../../../base/progress.ts";

/** What the Worker says about a request. */
export type WorkerReport<A> = { progress: Progress } | { answer: A } | { refusal: string };

/** A request, numbered in the order of asking. */
export interface NumberedRequest<R> {
  request: R;
  number: number;
}

export class Solver<R, A> {
  readonly #data: object;
  readonly #grace: number;
  readonly #onReport: (question: NumberedRequest<R>, report: WorkerReport<A>) => void;
  readonly #script = URL.createObjectURL(new Blob([document.getElementById("worker")!.textContent!]));
  #worker?: Worker;
  #running?: NumberedRequest<R>;
  #waiting?: NumberedRequest<R>;
  #timer?: ReturnType<typeof setTimeout>;

  /** An overtaken solve gets `grace` milliseconds. */
  constructor(data: object, grace: number, onReport: (question: NumberedRequest<R>, report: WorkerReport<A>) => void) {
    this.#data = data;
    this.#grace = grace;
    this.#onReport = onReport;
  }

  ask(question: NumberedRequest<R>): void {
    this.#waiting = question;
    if (this.#running === undefined) this.#startNext();
    else this.#timer ??= setTimeout(() => this.#replaceWorker(), this.#grace);
  }

  #startNext(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#running = this.#waiting;
    this.#waiting = undefined;
    if (this.#running === undefined) return;
    const { request } = this.#running;
    const message = this.#worker ? { request } : { ...this.#data, request };
    this.#worker ??= this.#startWorker();
    this.#worker.postMessage(message);
  }

  #startWorker(): Worker {
    const worker = new Worker(this.#script);
    worker.onmessage = ({ data: report }: MessageEvent<WorkerReport<A>>) => {
      if (worker !== this.#worker) return;
      this.#onReport(this.#running!, report);
      if (!("progress" in report)) this.#startNext();
    };
    worker.onerror = ({ message = "it may have run out of memory" }) => {
      if (worker !== this.#worker) return;
      this.#onReport(this.#running!, { refusal: `The solver stopped: ${message}` });
      this.#replaceWorker();
    };
    return worker;
  }

  #replaceWorker(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#startNext();
  }
}
