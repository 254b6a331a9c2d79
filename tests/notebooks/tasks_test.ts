/** How the tasks find and start Jupyter, in a copy of `tools/` whose PATH has only stand-ins for other programs. */
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../tools/jupyter.ts";

const ignore = Deno.build.os === "windows" || Deno.permissions.querySync({ name: "run" }).state !== "granted";
const ECHO = 'echo "${0##*/} $* with $JUPYTER_PATH"';

/** Runs a script of `tools/`, where each of `programs` is a shell script. The copy's folder is written as ROOT. */
async function run([script, ...args]: string[], programs: Record<string, string>, env = {}) {
  const root = await Deno.realPath(await Deno.makeTempDir());
  const notebook = join(root, "notebooks", "01_tour.ipynb");
  try {
    cpSync(join(ROOT, "tools"), join(root, "tools"), { recursive: true });
    for (const folder of ["bin", "notebooks"]) await Deno.mkdir(join(root, folder));
    await Deno.writeTextFile(notebook, "unsaved");
    for (const [name, body] of Object.entries(programs)) {
      await Deno.writeTextFile(join(root, "bin", name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
    }
    const options = {
      args: ["run", "-A", `tools/${script}`, ...args],
      cwd: root,
      env: { PATH: join(root, "bin"), JUPYTER_PATH: "", KERNEL_DENO: "/my/deno", ...env },
    };
    const { code, stdout, stderr } = await new Deno.Command(Deno.execPath(), options).output();
    const said = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes)).join("").replaceAll(root, "ROOT");
    const kernel = await Deno.readTextFile(join(root, ".jupyter/kernels/deno/kernel.json")).then(JSON.parse, () => {});
    return { code, said, kernel, saved: await Deno.readTextFile(notebook) };
  } finally {
    await Deno.remove(root, { recursive: true });
  }
}

Deno.test(
  "lab uses Jupyter from PATH, with a kernel of the project's own and the user's arguments",
  { ignore },
  async () => {
    const { said, kernel } = await run(["lab.ts", "--port=9000"], { jupyter: ECHO, uvx: ECHO });
    assert.match(said, /^jupyter lab \S+01_tour.ipynb .*--port=9000 with ROOT\/.jupyter\n/);
    assert.deepEqual([kernel.argv[0], kernel.interrupt_mode], ["/my/deno", "message"]);
  },
);

Deno.test(
  "where the older kernel cannot be fetched, lab uses this Deno and says what that means",
  { ignore },
  async () => {
    const notFound = () => new Response(null, { status: 404 });
    await using registry = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, notFound);
    const env = { KERNEL_DENO: "", DENO_DIR: "cache", NPM_CONFIG_REGISTRY: `http://127.0.0.1:${registry.addr.port}` };
    const { said, kernel } = await run(["lab.ts"], { jupyter: ECHO }, env);
    assert.equal(kernel.argv[0], Deno.execPath());
    assert.match(said, /may hide syntax errors/);
  },
);

Deno.test("lab falls back on uvx, and then on an installer", { ignore }, async () => {
  assert.match((await run(["lab.ts"], { jupyter: "exit 1", uvx: ECHO })).said, /^uvx .* jupyter lab /);
  const conda = '[ "$1" = create ] || exit 0; /bin/mkdir -p "$5/bin"; /bin/cp bin/installed "$5/bin/jupyter"';
  assert.match(
    (await run(["lab.ts"], { uvx: "exit 1", conda, installed: ECHO })).said,
    /^jupyter lab .*\nInstalling .* with conda/,
  );
});

Deno.test("with no way to get Jupyter, lab says what to install", { ignore }, async () => {
  const { code, said } = await run(["lab.ts"], {});
  assert.equal(code, 1);
  assert.match(said, /pip install jupyterlab/);
});

Deno.test("notebooks writes outputs back only when asked to, and only if every cell ran", { ignore }, async () => {
  const working = { jupyter: "echo outputs" };
  const failing = { jupyter: '[ "$1" = lab ] && exit 0; echo "Traceback CellExecutionError: boom" >&2; exit 1' };
  assert.equal((await run(["notebooks.ts"], working)).saved, "unsaved");
  assert.equal((await run(["notebooks.ts", "--save", "tour"], working)).saved, "outputs\n");
  const { code, said, saved } = await run(["notebooks.ts", "--save"], failing);
  assert.deepEqual([code, saved], [1, "unsaved"]);
  assert.match(said, /^FAILED 01_tour.ipynb[^]*0 passed, 1 failed[^]*\nboom/);
  assert.match((await run(["notebooks.ts", "--sav"], working)).said, /No notebook is named like "--sav"/);
});
