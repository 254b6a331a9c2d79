/** `deno task lab [ARGUMENT]…` opens the first notebook in JupyterLab, which gets the arguments. */
import { prepareJupyter } from "./jupyter.ts";

const SETTINGS = [
  "--LabApp.default_url=/lab/tree/notebooks/01_tour.ipynb",
  "--ServerApp.kernel_websocket_connection_class=stop_on_error.StopOnError",
];

const jupyter = await prepareJupyter();
const asRoot = Deno.uid() === 0 ? ["--allow-root"] : []; // In a container there may be no other user.
const args = new Set([...SETTINGS, ...asRoot, ...Deno.args]);
const lab = jupyter(["lab", ...args]);

// Ctrl-C reaches Jupyter from the terminal, and it asks before it stops. Wait for it.
Deno.addSignalListener("SIGINT", () => {});
if (Deno.build.os !== "windows") Deno.addSignalListener("SIGTERM", () => lab.kill("SIGTERM"));
Deno.exit((await lab.status).code);
