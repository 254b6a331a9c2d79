import { readClosure, type ReadClosureOptions } from "../../../lib/io/closure/read_closure.ts";
import type { Content } from "../../../lib/io/mod.ts";

/** A closure problem as "a:1 b:-2 | a>b | a-b:3": its values, its requirements and its bonds. */
export async function closureText(content: Content, options?: ReadClosureOptions): Promise<string> {
  const { values, requires, bonds } = (await readClosure(content, options)).closure;
  const parts = [
    Array.from<[unknown, number]>(values.entries()).map(([id, value]) => `${id}:${value}`),
    Array.from<unknown, string>(requires?.from ?? [], (from, i) => `${from}>${requires!.to[i]}`),
    Array.from<unknown, string>(bonds?.from ?? [], (from, i) => `${from}-${bonds!.to[i]}:${bonds!.weight[i]}`),
  ];
  return parts.map((part) => part.join(" ")).join(" | ").trim();
}
