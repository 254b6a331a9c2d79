/** Reads a closure's requirements or bonds, which come as rows or as columns. */
import { wrong } from "../../base/checks.ts";
import { readColumn } from "../../base/columns.ts";
import { InputError } from "../../base/errors.ts";
import { counted } from "../../base/text.ts";

/** Columns of one length. The ids are yet to be checked. */
export interface Links {
  readonly name: string;
  readonly from: ArrayLike<unknown>;
  readonly to: ArrayLike<unknown>;
  /** Empty for requirements. */
  readonly weight: ArrayLike<number>;
}

const SHAPES = {
  requires: { columns: ["from", "to"], row: "[a, b]" },
  bonds: { columns: ["from", "to", "weight"], row: "[a, b, weight]" },
};

export function readLinks(failure: string, name: keyof typeof SHAPES, given: unknown): Links {
  const [from, to, weight = []] = Array.isArray(given)
    ? fromRows(failure, name, given)
    : fromColumns(failure, name, given);
  for (let i = 0; i < weight.length; i++) {
    const amount = weight[i];
    if (!Number.isFinite(amount) || (amount as number) < 0) {
      throw wrong(failure, `the weight of ${name}[${i}]`, amount, "a finite number >= 0");
    }
  }
  return { name, from, to, weight: weight as ArrayLike<number> };
}

function fromRows(failure: string, name: keyof typeof SHAPES, rows: unknown[][]): ArrayLike<unknown>[] {
  const { columns, row } = SHAPES[name];
  const odd = rows.findIndex((entries) => !Array.isArray(entries) || entries.length !== columns.length);
  if (odd >= 0) throw wrong(failure, `${name}[${odd}]`, rows[odd], row);
  return columns.map((_, c) => rows.map((entries) => entries[c]));
}

function fromColumns(failure: string, name: keyof typeof SHAPES, given: unknown): ArrayLike<unknown>[] {
  const { columns, row } = SHAPES[name];
  if (typeof given !== "object" || given === null || !("from" in given)) {
    throw wrong(failure, name, given, `an array of ${row}, or columns { ${columns.join(", ")} }`);
  }
  const read = columns.map((key) => readColumn(failure, `${name}.${key}`, Reflect.get(given, key)));
  const { length } = read[0];
  const odd = read.findIndex((column) => column.length !== length);
  if (odd < 0) return read;
  const option = `${name}.${columns[odd]}`;
  const entries = counted(read[odd].length, "entry", "entries");
  throw new InputError(`${failure}: ${option} has ${entries}, need ${length} as in ${name}.from`, { option });
}
