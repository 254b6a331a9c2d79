import { writeSync } from "node:fs";
import process from "node:process";
import { isatty } from "node:tty";

/** The standard streams, as the command uses them. */
export interface Terminal {
  /** Standard input. */
  input(): AsyncIterable<Uint8Array>;
  /** Writes to standard output. Resolves to false once no one is reading, as after `| head`. */
  print(text: string): Promise<boolean>;
  /** Writes to standard error at once, even in the middle of synchronous work. */
  say(text: string): void;
  /** The width of the screen, if standard error goes to one. */
  width?: number;
}

export function processTerminal(): Terminal {
  const ignore = (): void => {}; // A failed write reaches its callback too.
  return {
    input: () => process.stdin,
    print: (text) =>
      new Promise((resolve, reject) => {
        process.stdout.once("error", ignore).write(text, (error) => {
          if (!error) process.stdout.off("error", ignore);
          if (error && (error as { code?: string }).code !== "EPIPE") reject(error);
          else resolve(!error);
        });
      }),
    say: (text) => void (isatty(2) ? writeSync(2, text) : process.stderr.write(text)),
    width: isatty(2) ? process.stderr.columns || 80 : undefined,
  };
}

/** Text from a file, without the characters that would steer a terminal. */
export function printable(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, "\uFFFD");
}
