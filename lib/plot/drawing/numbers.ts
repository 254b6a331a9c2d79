/** Lists of numbers. The figures and the pages share this module, so it imports no DOM library. */
import { wrong } from "../../base/checks.ts";

/** Checks that there is a finite number for each of `count` things. */
export function checkNumbers(
  failure: string,
  name: string,
  values: ArrayLike<number>,
  count: number,
  thing: string,
): void {
  if (values?.length !== count) {
    throw wrong(failure, `the length of ${name}`, values?.length, `${count}, one for each ${thing}`);
  }
  const bad = Array.prototype.findIndex.call(values, (value) => !Number.isFinite(value));
  if (bad >= 0) throw wrong(failure, `${name}[${bad}]`, values[bad], "a finite number");
}

export function extremes(values: ArrayLike<number>): [least: number, greatest: number] {
  let least = Infinity;
  let greatest = -Infinity;
  for (let i = 0; i < values.length; i++) {
    least = Math.min(least, values[i]);
    greatest = Math.max(greatest, values[i]);
  }
  return [least, greatest];
}
