/** Fills dist/ with the package as JavaScript, for Node. npm runs this when it installs from a git URL. */
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";

const COMMAND = `#!/usr/bin/env node
import { main } from "./lib/cli/mod.js";
process.exitCode = await main(process.argv.slice(2));
`;

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
execFileSync(Deno.execPath(), ["pack", "--quiet", "--allow-dirty", "--output", "dist/package.tgz"]);
execFileSync("tar", ["-xzf", "package.tgz", "--strip-components=1"], { cwd: "dist" });
for (const name of ["package.tgz", "package.json", "README.md", "LICENSE"]) rmSync(`dist/${name}`, { force: true });
writeFileSync("dist/kdiverse.js", COMMAND, { mode: 0o755 });
