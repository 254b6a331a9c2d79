/**
 * Finds the Deno that runs the notebooks' cells.
 *
 * The kernel of Deno 2.9 shows nothing for a syntax error or an interrupt, and now and then puts a cell's output under
 * the next cell. That of 2.7.14 has none of these faults, so it is fetched from npm, into Deno's own cache.
 */
import { fileURLToPath } from "node:url";

export const KERNEL_VERSION = "2.7.14";

const FALLBACK = `Could not fetch Deno ${KERNEL_VERSION}, so this Deno is the notebooks' kernel. ` +
  "It may hide syntax errors and interrupts, and misplace a cell's output.";

/** The path of the program: the one that the variable KERNEL_DENO names, or 2.7.14, or else this very one. */
export async function findKernel(): Promise<string> {
  const found = Deno.env.get("KERNEL_DENO") || await fetchKernel();
  if (!found) console.error(FALLBACK);
  return found ?? Deno.execPath();
}

/** Asks another process, with no lock file, so that the project's own does not come to name one platform's program. */
async function fetchKernel(): Promise<string | undefined> {
  const manifest = JSON.stringify(`npm:@deno/${platform()}@${KERNEL_VERSION}/package.json`);
  const script =
    `await import(${manifest}, { with: { type: "json" } }); console.log(import.meta.resolve(${manifest}));`;
  const args = ["eval", "--no-config", "--no-lock", script];
  const { success, stdout } = await new Deno.Command(Deno.execPath(), { args, stderr: "inherit" }).output();
  if (!success) return undefined;
  const program = Deno.build.os === "windows" ? "deno.exe" : "deno";
  return fileURLToPath(new URL(program, new TextDecoder().decode(stdout).trim()));
}

/** This machine, as the names of Deno's packages on npm have it. */
function platform(): string {
  const { os, arch } = Deno.build;
  const processor = arch === "aarch64" ? "arm64" : "x64";
  if (os === "linux") return `linux-${processor}-glibc`;
  return `${os === "windows" ? "win32" : os}-${processor}`;
}
