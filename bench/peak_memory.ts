/** Loaded before a program, this prints its peak memory in kilobytes as it ends. It needs Linux. */
addEventListener("unload", () => {
  // getrusage would count the peak of the parent process too.
  console.error(/VmHWM:\s*(\d+)/.exec(Deno.readTextFileSync("/proc/self/status"))![1]);
});
