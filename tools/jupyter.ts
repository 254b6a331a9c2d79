/** Finds or installs JupyterLab, and runs it with a Deno kernel that lives inside the project. */
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { findKernel } from "./kernel.ts";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const NOTEBOOKS = join(ROOT, "notebooks");

/** Git ignores this folder. It holds what Jupyter must find, and JupyterLab itself if we had to install it. */
const LOCAL = join(ROOT, ".jupyter");
const ENVIRONMENT = join(LOCAL, "env");
const PROGRAMS = join(ENVIRONMENT, Deno.build.os === "windows" ? "Scripts" : "bin");

const ADVICE = `Cannot find or install JupyterLab. Install any one of these, and run this task again:
  JupyterLab   pip install jupyterlab
  uv           https://docs.astral.sh/uv/
  micromamba   https://mamba.readthedocs.io/`;

/** Starts a subcommand of `jupyter` in the project's folder. */
export type Jupyter = (args: string[], options?: Deno.CommandOptions) => Deno.ChildProcess;

/** Gets Jupyter and the kernel ready. Exits with advice where there is no way to. */
export async function prepareJupyter(): Promise<Jupyter> {
  await Deno.mkdir(LOCAL, { recursive: true });
  // JupyterLab runs scripts of its own with Node, which would otherwise take them for modules, like the project's.
  await Deno.writeTextFile(join(LOCAL, "package.json"), '{ "type": "commonjs" }');
  const [program, ...start] = await findJupyter() ?? fail(ADVICE);
  await describeKernel(await findKernel());
  await fetchImports();
  await Deno.copyFile(new URL("stop_on_error.py", import.meta.url), join(LOCAL, "stop_on_error.py"));
  const env = { JUPYTER_PATH: localFirst("JUPYTER_PATH"), PYTHONPATH: localFirst("PYTHONPATH") };
  return (args, options) =>
    new Deno.Command(program, { args: [...start, ...args], cwd: ROOT, env, ...options }).spawn();
}

/** The paths of the files in `notebooks/` whose names end in `extension`, in order. */
export function notebookFiles(extension: string): string[] {
  const names = Array.from(Deno.readDirSync(NOTEBOOKS), ({ name }) => name);
  return names.filter((name) => name.endsWith(extension)).sort().map((name) => join(NOTEBOOKS, name));
}

export function fail(message: string): never {
  console.error(message);
  Deno.exit(1);
}

/** A variable's list of folders, with the project's own in front. */
function localFirst(variable: string): string {
  return [LOCAL, Deno.env.get(variable)].filter(Boolean).join(delimiter);
}

/** The words that start `jupyter`, by the first way that works. */
async function findJupyter(): Promise<string[] | undefined> {
  const onPath = ["jupyter"];
  const local = [join(PROGRAMS, "jupyter")];
  const throughUv = ["uvx", "--from", "jupyter-core", "--with", "jupyterlab", "jupyter"];
  const hasLab = (jupyter: string[], stderr?: "inherit") => succeeds([...jupyter, "lab", "--version"], stderr);
  if (await hasLab(onPath)) return onPath;
  if (await hasLab(local)) return local;
  if (await hasLab(throughUv, "inherit")) return throughUv;
  for (const installer of ["micromamba", "mamba", "conda"]) {
    if (await install(installer) && await hasLab(local, "inherit")) return local;
  }
}

async function install(installer: string): Promise<boolean> {
  if (!await succeeds([installer, "--version"])) return false;
  console.error(`Installing JupyterLab into .jupyter/env with ${installer}. This happens once, and takes a minute.`);
  if (existsSync(ENVIRONMENT)) await Deno.remove(ENVIRONMENT, { recursive: true }); // Half installed, or moved.
  const where = ["--prefix", ENVIRONMENT, "--override-channels", "--channel", "conda-forge"];
  return await succeeds([installer, "create", "--yes", "--quiet", ...where, "jupyterlab"], "inherit");
}

async function succeeds([program, ...args]: string[], stderr: "null" | "inherit" = "null"): Promise<boolean> {
  try {
    return (await new Deno.Command(program, { args, cwd: ROOT, stdout: "null", stderr }).output()).success;
  } catch {
    return false; // There is no such program.
  }
}

/** Describes the kernel. `deno jupyter --install` would do it in the home folder, and let an interrupt kill it. */
async function describeKernel(deno: string): Promise<void> {
  const folder = join(LOCAL, "kernels", "deno");
  const kernel = {
    argv: [deno, "jupyter", "--kernel", "--conn", "{connection_file}"],
    display_name: "Deno",
    language: "typescript",
    interrupt_mode: "message",
  };
  await Deno.mkdir(folder, { recursive: true });
  await Deno.writeTextFile(join(folder, "kernel.json"), JSON.stringify(kernel, null, 2));
}

/** Downloads the notebooks' packages now, where the progress shows, rather than silently in the first cell. */
async function fetchImports(): Promise<void> {
  const modules = ["lib/io/mod.ts", "lib/plot/mod.ts", "lib/explore/mod.ts", ...notebookFiles(".ts")];
  if (await succeeds([Deno.execPath(), "cache", ...modules], "inherit")) return;
  console.error("Could not download the notebooks' packages. The cells that import them will try again.");
}
