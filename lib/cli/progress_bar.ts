import type { Progress } from "../base/progress.ts";
import { gauge } from "../base/text.ts";
import type { Streams } from "./streams.ts";

/** Work that ends sooner shows no bar. */
const MILLISECONDS_BEFORE_BAR = 500;
const CLEAR_LINE = "\r\x1b[K";

/** One line on a screen, drawn over itself. Where standard error is no screen, it draws nothing. */
export class ProgressBar {
  readonly #streams: Streams;
  #drawn = false;

  constructor(streams: Streams) {
    this.#streams = streams;
  }

  show({ stage, fraction, elapsed }: Progress): void {
    if (elapsed < MILLISECONDS_BEFORE_BAR) return;
    this.draw(`${gauge(fraction)}  ${Math.floor(elapsed / 1000)} s  ${stage}`);
  }

  /** Draws a line of text, for work that cannot say how far it has come. */
  draw(line: string): void {
    const { width } = this.#streams;
    if (width === undefined) return;
    this.#streams.say(CLEAR_LINE + line.slice(0, width - 1));
    this.#drawn = true;
  }

  clear(): void {
    if (this.#drawn) this.#streams.say(CLEAR_LINE);
    this.#drawn = false;
  }
}
