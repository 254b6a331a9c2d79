/**
 * Builds lib/explore/bundle.ts, which holds the scripts and the style of the live pages as text. It is kept in the
 * repository because JSR runs no build step. With `--check`, writes nothing, and fails if that file is stale.
 */
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const TARGET = `${ROOT}lib/explore/bundle.ts`;
const ENTRIES = { SCRIPT: "main.tsx", WORKER: "worker.ts", LOADER: "loader.ts", STYLE: "style.css" };

function bundled(entry: string): string {
  const flags = ["--quiet", "--minify", "--platform=browser", "--format=iife"];
  const args = ["bundle", ...flags, `lib/explore/browser/${entry}`];
  const text = execFileSync(Deno.execPath(), args, { cwd: ROOT, encoding: "utf8", maxBuffer: 1e8 }).trim();
  // Either would change where an HTML parser takes the script to end.
  if (/<\/script|<!--/i.test(text)) throw new Error(`Cannot put ${entry} inside a page: it holds </script or <!--`);
  return text;
}

const constants = Object.entries(ENTRIES).map(([name, entry]) =>
  `export const ${name}: string = ${JSON.stringify(bundled(entry))};`
);
const header = ["// deno-fmt-ignore-file", "// Built from browser/ by `deno task bundle`. Do not edit."];
const source = [...header, ...constants, ""].join("\n");

if (!Deno.args.includes("--check")) {
  writeFileSync(TARGET, source);
} else if (readFileSync(TARGET, "utf8") !== source) {
  console.error("lib/explore/bundle.ts is stale. Run `deno task bundle`, and commit the result.");
  Deno.exit(1);
}
