/** Tables of results, in Markdown. */

export function whole(x: number): string {
  return Math.round(x).toLocaleString("en-US");
}

export function times(x: number): string {
  return `${x < 10 ? x.toPrecision(2) : whole(x)}×`;
}

/** The geometric mean of some ratios, and beside it the least. */
export function meanAndWorst(ratios: number[]): string {
  const mean = ratios.reduce((product, x) => product * x) ** (1 / ratios.length);
  return `${times(mean)} (${times(Math.min(...ratios))})`;
}

export function heading(title: string, columns: string[]): void {
  console.log(`\n### ${title}\n`);
  row(...columns);
  row(...columns.map((_, i) => i === 0 ? "---" : "--:"));
}

export function row(...cells: (string | number)[]): void {
  console.log(`| ${cells.map((cell) => typeof cell === "number" ? whole(cell) : cell).join(" | ")} |`);
}
