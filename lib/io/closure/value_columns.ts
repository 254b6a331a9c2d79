/** Which columns of a sheet hold the values, the names and the coordinates. */

import { type Fix, InputError } from "../../base/errors.ts";
import type { Column } from "../column.ts";
import { extensionOf } from "../formats.ts";
import { looseKey } from "../names.ts";
import { isMissing, isNumber, parse } from "../numbers.ts";
import type { Table } from "../table.ts";
import { type AxisColumns, blockModel } from "./block_model.ts";
import { isAmount, valueAt, withLeadingSign } from "./items.ts";
import type { ReadClosureOptions } from "./options.ts";
import { AXES, DEGREES, DEPTH, INDICES, NAME, NOT_VALUE, VALUE } from "./vocabulary.ts";

/** What mining programs write where a grade is unknown. */
const NO_DATA = new Set([-99, -999, -9999, -99999, -1e30]);

/**
 * The columns of values: those that the options or a heading name, the second of two bare columns, or the only column
 * of numbers if it has gains and losses. Anything else is a question, which offers only columns with losses: with
 * none, every item would be taken, so such a column is a tonnage, a grade or a cost.
 */
export function takeValues(table: Table, { value, threshold = 0, slope }: ReadClosureOptions): Column[] {
  if (value !== undefined) return [value].flat().map((name) => table.named(name, "value"));
  const isBarePair = !table.hasHeader && table.columns.length === 2;
  const given = isBarePair ? table.unused.findLast((column) => isAmount(column.text(0)))?.name : undefined;
  const headed = table.take({ what: "the values", option: "value", aliases: VALUE, given });
  if (headed) return [headed];

  const numeric = table.unused.filter((column) => !NAME.has(column.heading) && amountsIn(column).length > 0);
  const hasLoss = (column: Column): boolean => amountsIn(column).some((x) => x < threshold && !NO_DATA.has(x));
  const losing = numeric.filter((column) => !NOT_VALUE.has(column.heading) && hasLoss(column));
  const mixed = losing.filter((column) => amountsIn(column).some((x) => x > threshold));
  if (table.hasHeader && numeric.length === 1 && mixed.length === 1) return [table.named(mixed[0].name, "value")];

  const isFull = (column: Column): boolean => column.every((i) => !isMissing(column.text(i)));
  const when = "if that is the net gain, with a loss negative";
  const fixes = mixed.filter(isFull).map(({ name }): Fix => ({ options: { value: name }, when }));
  if (slope !== undefined && losing.length > 1 && mixed.length > 0 && losing.some(isFull)) {
    fixes.push({ options: { value: losing.map(({ name }) => name) }, when: "if each block goes to the best of these" });
  }
  const advice = fixes.length > 0 ? "" : ", and none has both gains and losses; add one, or name it with `value`";
  throw table.question(`no column is headed "value"${advice}`, fixes);
}

/** The different values of a column that has no text, read so as to raise no question about the decimal mark. */
function amountsIn(column: Column): number[] {
  const cells = column.distinct().filter((cell) => !isMissing(cell)).map(withLeadingSign);
  return cells.every(isNumber) ? cells.map((cell) => parse(cell, "point") || parse(cell, "comma") || 0) : [];
}

/** For each row, the best of its values. Among several destinations, a blank is one that the item cannot go to. */
export function bestValues(columns: Column[]): Float64Array {
  const values = new Float64Array(columns[0].size).fill(-Infinity);
  for (const column of columns) {
    for (let i = 0; i < values.length; i++) {
      const isClosed = columns.length > 1 && Number.isNaN(column.plain(i)) && isMissing(column.text(i));
      if (!isClosed) values[i] = Math.max(values[i], valueAt(column, i));
    }
  }
  const blank = values.indexOf(-Infinity);
  if (blank >= 0) throw columns[0].error(blank, "the value", "a finite number");
  return values;
}

/** The columns of x, y and z that the options, the headings or MineLib's layout name. */
export function takeAxes(table: Table, { xyz, slope }: ReadClosureOptions): AxisColumns {
  const isMineLib = extensionOf(table) === "blocks" && !table.hasHeader; // Its lines start with an id, x, y and z.
  const given = xyz ?? (isMineLib ? [2, 3, 4] : undefined);
  const unsigned = (name: string | number, a: number) => a === 2 ? String(name).replace(/^-/, "") : name;
  if (given) return given.map((name, a) => table.named(unsigned(name, a), "xyz"));
  const kinds = slope === undefined ? [AXES, INDICES, DEGREES] : [AXES, INDICES];
  const headings = kinds.find(([x]) => table.matching(x).length > 0) ?? [];
  return headings.map((aliases, a) => table.take({ what: `the coordinate ${"xyz"[a]}`, aliases }));
}

/** The question for blocks whose coordinates no headings name. It offers the first three columns that make a grid. */
export function askForAxes(table: Table, [x, y]: AxisColumns, { value = [] }: ReadClosureOptions): InputError {
  const countsRows = (column: Column): boolean => column.every((i) => column.plain(i) === column.plain(0) + i);
  const values = [...[value].flat().flatMap((name) => table.lookUp(name)), ...table.matching(VALUE)];
  const mayPlace = (column: Column): boolean =>
    column.holdsNumbers() && !countsRows(column) && !values.includes(column);
  const numeric = table.unused.filter(mayPlace).slice(0, 12);
  const triples = x && y ? numeric.map((z) => [x, y, z]) : numeric.slice(2).map((_, j) => numeric.slice(j, j + 3));
  const [depth] = table.matching(DEPTH);
  if (x && y && depth) {
    const fix = { options: { xyz: [x.name, y.name, `-${depth.name}`] }, when: "if the depth grows downwards" };
    return table.question('no column is headed "z"', [fix]);
  }
  const found = depth ? undefined : triples.find((columns) => makesGrid(table, columns));
  const problem = `no columns are headed ${x && y ? '"z"' : '"x", "y" and "z"'}`;
  if (!found) return table.question(`${problem}; name three with \`xyz\`, where z runs upwards, or give \`grid\``, []);
  const xyz = found.map(({ name }) => name);
  return table.question(problem, [{ options: { xyz }, when: "if those are x, y and z, and z runs upwards" }]);
}

function makesGrid(table: Table, columns: Column[]): boolean {
  try {
    return blockModel(table, columns).blocks.length > 0;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/**
 * The column of names, if there is one: the one that the requirements or bonds refer to, or else one with a heading
 * such as "id", or else the first. `references` are some of their rows, each of which names two items or more.
 */
export function takeNames(table: Table, references: string[][]): Column | undefined {
  const rows = references.map((row) =>
    row.flatMap((cell) => [cell, ...cell.split(/[;|,]/), ...cell.split(" ")]).map(looseKey)
  );
  function isListed(column: Column): boolean {
    const keys = new Set(column.distinct().map(looseKey));
    return rows.some((row) => new Set(row.filter((key) => keys.has(key))).size > 1);
  }
  const isKey = (column: Column): boolean => column.distinct().length === table.size;
  const isText = (column: Column): boolean => !column.holdsNumbers();
  const headed = table.matching(NAME);
  for (const kind of [headed, table.unused.filter(isText).filter(isKey)]) {
    const listed = kind.filter(isListed);
    if (listed.length > 0) return table.only(listed, "the names", "id");
  }
  const first = table.unused.find(({ position }) => position === 0);
  const names = headed[0] ?? table.index ?? (first && (isText(first) || !table.hasHeader) ? first : undefined);
  if (names) return table.only([names], "the names", "id");
  const numbered = table.unused.filter((column) => isKey(column) && isListed(column));
  if (numbered.every((column) => column.every((i) => column.id(i) === i))) return undefined;
  throw table.question('no column is headed "id", and other rows refer to the items by number', [
    ...numbered.map(({ name }) => ({ options: { id: name }, when: "if that column has their numbers" })),
    { options: { ignore: numbered.map(({ name }) => name) }, when: "if they are numbered from 0, row by row" },
  ]);
}
