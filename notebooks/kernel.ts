/**
 * Keeps each output under its own cell. Import it first in a notebook.
 *
 * Deno's kernel sends a cell's output on one thread, and on another says that the cell is done. If "done" wins, a run
 * without a browser loses the output, and Run All may show it under the next cell. A short pause after each cell lets
 * the output go first. Where the kernel has no such hook, this does nothing.
 */
interface Hook {
  broadcastResult?: (...args: unknown[]) => Promise<void>;
}

const PAUSE_MILLISECONDS = 50;

const hook: Hook | undefined = Reflect.get(Deno, Reflect.get(Deno, "internal"))?.jupyter;
const send = hook?.broadcastResult;
if (hook && send) {
  hook.broadcastResult = async (...args) => {
    await send(...args);
    // The pause must block, since the kernel does not wait for this promise.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MILLISECONDS);
  };
}
