/** Runs the command line in this process, on a terminal that records what it is given. */
import assert from "node:assert/strict";
import { run } from "../../lib/cli/run.ts";

/** A word may be put in single quotes. `width` makes standard error a screen. */
export async function kdiverse(line: string, input = "", width?: number) {
  const words = (line.match(/'[^']*'|\S+/g) ?? []).map((word) => word.replace(/^'(.*)'$/, "$1"));
  let out = "";
  let err = "";
  const code = await run(words, {
    async *input() {
      yield new TextEncoder().encode(input);
    },
    print: (text) => Promise.resolve(Boolean(out += text)),
    say: (text) => void (err += text),
    width,
  });
  return { code, out, err };
}

export async function json(line: string, input?: string) {
  const { code, out, err } = await kdiverse(`${line} --json`, input);
  assert.equal(code, 0, err);
  return JSON.parse(out);
}

export async function fails(line: string, message: RegExp, input?: string): Promise<void> {
  const { code, out, err } = await kdiverse(line, input);
  assert.deepEqual([code, out], [2, ""], line);
  assert.match(err, message);
}

/** A test with a folder of its own. `file` writes a text there, and gives its path as a word of a command line. */
export function testInFolder(
  name: string,
  test: (folder: string, file: (name: string, text: string) => string) => Promise<void>,
): void {
  Deno.test(name, { ignore: lacks("read", "write") }, async () => {
    const folder = await Deno.makeTempDir();
    function file(name: string, text: string): string {
      Deno.writeTextFileSync(`${folder}/${name}`, text);
      return `'${folder}/${name}'`;
    }
    try {
      await test(folder, file);
    } finally {
      await Deno.remove(folder, { recursive: true });
    }
  });
}

export function lacks(...names: ("read" | "write" | "run")[]): boolean {
  return names.some((name) => Deno.permissions.querySync({ name }).state !== "granted");
}
