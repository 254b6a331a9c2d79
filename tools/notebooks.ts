/**
 * `deno task notebooks [--save] [NAME]…` runs the notebooks without a browser, and fails if any cell does.
 * A NAME is a path, or part of the name of a file in `notebooks/`. `--save` writes the outputs back.
 */
import { basename, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { fail, type Jupyter, notebookFiles, prepareJupyter } from "./jupyter.ts";

const MOST_BYTES = 2_000_000;
const MOST_SECONDS_A_CELL = 300;
const MOST_AT_ONCE = 4;

const EXECUTE = [
  "nbconvert",
  "--to=notebook",
  "--execute",
  "--stdout",
  "--log-level=ERROR",
  "--ExecutePreprocessor.kernel_name=deno",
  "--ExecutePreprocessor.record_timing=False",
  `--ExecutePreprocessor.timeout=${MOST_SECONDS_A_CELL}`,
];

function choose(names: string[]): string[] {
  const all = notebookFiles(".ipynb");
  if (names.length === 0) return all;
  return names.flatMap((name) => {
    const found = all.filter((path) => basename(path).includes(name));
    if (found.length > 0) return found;
    if (name.endsWith(".ipynb")) return resolve(name);
    return fail(`No notebook is named like "${name}". Usage: deno task notebooks [--save] [NAME]…`);
  });
}

/** Runs one notebook, says how it went, and returns whether it passed. */
async function run(jupyter: Jupyter, path: string, save: boolean): Promise<boolean> {
  const start = performance.now();
  const { success, stdout, stderr } = await jupyter([...EXECUTE, path], { stdout: "piped", stderr: "piped" }).output();
  const seconds = (performance.now() - start) / 1000;
  const passed = success && stdout.length <= MOST_BYTES;
  const size = success ? `, ${(stdout.length / 1e6).toFixed(2)} MB` : "";
  console.log(`${passed ? "ok    " : "FAILED"} ${basename(path)} (${seconds.toFixed(1)} s${size})`);
  if (!success) console.error(cellError(new TextDecoder().decode(stderr)));
  else if (!passed) console.error(`With its outputs, a notebook may take ${MOST_BYTES / 1e6} MB at most.`);
  else if (save) await Deno.writeFile(path, stdout);
  return passed;
}

/** The failed cell and its error, without the Python traceback that leads up to them. */
function cellError(log: string): string {
  return stripVTControlCharacters(log).split("CellExecutionError: ").at(-1)!;
}

const save = Deno.args.includes("--save");
const paths = choose(Deno.args.filter((arg) => arg !== "--save"));
const jupyter = await prepareJupyter();
const waiting = [...paths];
let passed = 0;

async function takeTurns(): Promise<void> {
  while (waiting.length > 0) {
    if (await run(jupyter, waiting.shift()!, save)) passed++;
  }
}

// A notebook may measure times, so those that will be saved have the machine to themselves.
await Promise.all(Array.from({ length: save ? 1 : Math.min(MOST_AT_ONCE, navigator.hardwareConcurrency) }, takeTurns));
console.log(`${passed} passed, ${paths.length - passed} failed`);
Deno.exit(passed === paths.length ? 0 : 1);
