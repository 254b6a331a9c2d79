/** Tables of results, in Markdown. */

/** The rows of each table that was printed, by its title. */
export const TABLES = new Map<string, string[]>();

let latest: string[] = [];

export function whole(x: number): string {
  return Math.round(x).toLocaleString("en-US");
}

export function times(x: number): string {
  return `${x < 10 ? x.toPrecision(2) : whole(x)}×`;
}

/** The geometric mean of some ratios, and beside it the worst, which is the least unless it is given. */
export function meanAndWorst(ratios: number[], worst = Math.min(...ratios)): string {
  const mean = ratios.reduce((product, x) => product * x) ** (1 / ratios.length);
  return `${times(mean)} (${times(worst)})`;
}

export function heading(title: string, columns: string[]): void {
  console.log(`\n### ${title}\n`);
  latest = [];
  TABLES.set(title, latest);
  row(...columns);
  row(...columns.map((_, i) => i === 0 ? "---" : "--:"));
}

export function row(...cells: (string | number)[]): void {
  const line = `| ${cells.map((cell) => typeof cell === "number" ? whole(cell) : cell).join(" | ")} |`;
  console.log(line);
  latest.push(line);
}
