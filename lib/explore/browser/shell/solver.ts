/**
 * Solves in a Worker, so that the page never freezes. Only the newest request matters. A solve cannot be interrupted,
 * so one that has been overtaken gets a moment to finish, and then its Worker is replaced.
 *
 * @module
 */
import type { Progress } from "../../../base/progress.ts";

/** What the Worker says about a request. */
export type Report<A> = { progress: Progress } | { answer: A } | { refusal: string };

/** About what a new Worker takes to start. */
const MILLISECONDS_OF_GRACE = 200;

export class Solver<R, A> {
  readonly #data: object;
  readonly #onReport: (request: R, report: Report<A>) => void;
  readonly #script = URL.createObjectURL(new Blob([document.getElementById("worker")!.textContent!]));
  #worker?: Worker;
  #running?: R;
  #waiting?: R;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(data: object, onReport: (request: R, report: Report<A>) => void) {
    this.#data = data;
    this.#onReport = onReport;
  }

  ask(request: R): void {
    this.#waiting = request;
    if (this.#running === undefined) this.#startNext();
    else this.#timer ??= setTimeout(() => this.#replaceWorker(), MILLISECONDS_OF_GRACE);
  }

  #startNext(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const request = this.#waiting;
    this.#running = request;
    this.#waiting = undefined;
    if (request === undefined) return;
    const message = this.#worker ? { request } : { ...this.#data, request };
    this.#worker ??= this.#startWorker();
    this.#worker.postMessage(message);
  }

  #startWorker(): Worker {
    const worker = new Worker(this.#script);
    worker.onmessage = ({ data: report }: MessageEvent<Report<A>>) => {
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
