import type { Progress } from "../base/progress.ts";
import { gauge } from "../base/text.ts";
import type { Terminal } from "./terminal.ts";

/** Work that ends sooner shows no bar. */
const PATIENCE = 500;
const CLEAR_LINE = "\r\x1b[K";

/** One line on a screen, drawn over itself. Where standard error is no screen, it draws nothing. */
export class ProgressBar {
  readonly #terminal: Terminal;
  #drawn = false;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  show({ stage, fraction, elapsed }: Progress): void {
    if (elapsed < PATIENCE) return;
    this.draw(`${gauge(fraction)}  ${Math.floor(elapsed / 1000)} s  ${stage}`);
  }

  /** Draws a line of text, for work that cannot say how far it has come. */
  draw(line: string): void {
    const { width } = this.#terminal;
    if (width === undefined) return;
    this.#terminal.say(CLEAR_LINE + line.slice(0, width - 1));
    this.#drawn = true;
  }

  clear(): void {
    if (this.#drawn) this.#terminal.say(CLEAR_LINE);
    this.#drawn = false;
  }
}
