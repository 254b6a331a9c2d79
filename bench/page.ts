import { execFileSync } from "node:child_process";
import { join } from "node:path";

const PAGE = join(import.meta.dirname!, "..", "docs", "performance.md");

/** Puts each table in place of the first one under the heading of docs/performance.md that starts with its title. */
export function writeTables(tables: Map<string, string[]>): void {
  const lines = Deno.readTextFileSync(PAGE).split("\n");
  for (const [title, rows] of tables) {
    const heading = lines.findIndex((line) => line.startsWith(`### ${title} (`));
    if (heading < 0) throw new Error(`Cannot update ${PAGE}: it has no heading "${title}"`);
    const start = lines.findIndex((line, i) => i > heading && line.startsWith("|"));
    const end = lines.indexOf("", start);
    lines.splice(start, end - start, ...rows);
  }
  Deno.writeTextFileSync(PAGE, lines.join("\n"));
  execFileSync(Deno.execPath(), ["fmt", "--quiet", PAGE]);
}
