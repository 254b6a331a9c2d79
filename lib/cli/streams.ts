import { writeSync } from "node:fs";
import process from "node:process";
import { isatty } from "node:tty";
import { InputError } from "../base/errors.ts";

/** The standard streams, as the command uses them. */
export interface Streams {
  /** Standard input. */
  input(): AsyncIterable<Uint8Array>;
  /** Writes to standard output. Resolves to false once no one is reading, as after `| head`. */
  print(text: string): Promise<boolean>;
  /** Writes to standard error at once, even in the middle of synchronous work. */
  say(text: string): void;
  /** The width of the screen, if standard error goes to one. */
  width?: number;
}

export function processStreams(): Streams {
  return {
    input: () => process.stdin,
    print,
    say,
    width: isatty(2) ? process.stderr.columns || 80 : undefined,
  };
}

/** Where standard error is closed or full, the answer and its exit code still stand. */
function say(text: string): void {
  const bytes = new TextEncoder().encode(text);
  let written = 0;
  while (written < bytes.length) {
    try {
      written += writeSync(2, bytes, written);
    } catch (error) {
      if ((error as { code?: string }).code !== "EAGAIN") return;
    }
  }
}

async function print(text: string): Promise<boolean> {
  try {
    await new Promise((resolve, reject) => {
      process.stdout.once("error", reject).write(text, (error) => {
        if (error) reject(error);
        else resolve(process.stdout.off("error", reject));
      });
    });
    return true;
  } catch (error) {
    const { code, message } = error as Error & { code?: string };
    if (code === "EPIPE") return false;
    throw new InputError(`Cannot write standard output: ${message}`);
  }
}

/** Text from a file, without the characters that would steer a terminal. */
export function printable(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, "\uFFFD");
}
