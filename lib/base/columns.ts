/** Columns of ids or numbers, in the forms that data tools hold them. */
import { wrong } from "./checks.ts";

/** An array, a typed array, or a vector such as Apache Arrow's. Its integers may be 64-bit. */
export type ColumnLike<T> =
  | ArrayLike<T>
  | BigInt64Array
  | BigUint64Array
  | { readonly length: number; get(index: number): T | bigint | null };

/**
 * The entries of a column, which are yet to be checked. An array is not copied. A 64-bit integer becomes a number, or
 * its digits where a number would round it: those serve as an id, and are refused as an amount.
 */
export function readColumn(failure: string, name: string, column: unknown): ArrayLike<unknown> {
  if (!hasLength(column)) throw wrong(failure, name, column, "an array or a typed array");
  if (column instanceof BigInt64Array || column instanceof BigUint64Array) return Array.from(column, withoutBigInt);
  const { length, get } = column as { length: number; get?: unknown };
  if (typeof get !== "function") return column;
  return Array.from({ length }, (_, i) => withoutBigInt(get.call(column, i)));
}

function hasLength(value: unknown): value is ArrayLike<unknown> {
  return typeof value === "object" && value !== null && Number.isInteger(Reflect.get(value, "length"));
}

function withoutBigInt(entry: unknown): unknown {
  if (typeof entry !== "bigint") return entry;
  return Number.isSafeInteger(Number(entry)) ? Number(entry) : String(entry);
}
