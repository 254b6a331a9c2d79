/** Timing, and comparing with a peer. */

/** An optimum, and how long it took to find. */
export interface Timed {
  value: number;
  ms: number;
}

export function timeOnce(work: () => number): Timed {
  const start = performance.now();
  const value = work();
  return { value, ms: performance.now() - start };
}

/** Whether there are five runs, or they have taken three seconds. */
export function areEnough(runs: Timed[]): boolean {
  return runs.length >= 5 || runs.reduce((total, { ms }) => total + ms, 0) >= 3000;
}

export function medianOf(runs: Timed[]): Timed {
  return runs.toSorted((a, b) => a.ms - b.ms)[runs.length >> 1];
}

/** The median of enough runs, counting those that were already made. */
export function median(run: () => Timed, runs: Timed[] = []): Timed {
  while (!areEnough(runs)) runs.push(run());
  return medianOf(runs);
}

export function time(work: () => number): Timed {
  return median(() => timeOnce(work));
}

/** How many times longer a peer took. The two must have found the same optimum. */
export function ratio(peer: Timed, ours: Timed): number {
  const agree = Math.abs(peer.value - ours.value) <= 0.01;
  if (!agree) throw new Error(`The optima differ: ${peer.value} and ${ours.value}`);
  return peer.ms / ours.ms;
}
