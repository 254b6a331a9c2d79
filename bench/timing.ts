/** Timing, and tables of the results in Markdown. */

/** An optimum, and how long it took to find. */
export interface Timed {
  value: number;
  ms: number;
}

export function timeOnce(work: () => number): Timed {
  const start = performance.now(), value = work();
  return { value, ms: performance.now() - start };
}

/** The median of five runs, or of fewer once they have taken three seconds. */
export function median(run: () => Timed): Timed {
  const runs: Timed[] = [];
  while (runs.length < 5 && runs.reduce((total, { ms }) => total + ms, 0) < 3000) runs.push(run());
  return runs.sort((a, b) => a.ms - b.ms)[runs.length >> 1];
}

export function time(work: () => number): Timed {
  return median(() => timeOnce(work));
}

/** How many times longer a peer took. The two must have found the same optimum. */
export function ratio(peer: Timed, ours: Timed): number {
  if (Math.abs(peer.value - ours.value) > 0.01) throw new Error(`The optima differ: ${peer.value} and ${ours.value}`);
  return peer.ms / ours.ms;
}

export const whole = (x: number): string => Math.round(x).toLocaleString("en-US");

export const times = (x: number): string => `${x < 10 ? x.toFixed(1) : whole(x)}×`;

export function heading(title: string, ...columns: string[]): void {
  console.log(`\n### ${title}\n`);
  row(...columns);
  row(...columns.map((_, i) => i === 0 ? "---" : "--:"));
}

export function row(...cells: (string | number)[]): void {
  console.log(`| ${cells.map((cell) => typeof cell === "number" ? whole(cell) : cell).join(" | ")} |`);
}
