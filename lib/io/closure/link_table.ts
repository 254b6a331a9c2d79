/** A sheet whose rows name items. Its first rows show the layout, and the rest are read without being kept. */

import { type Field, FieldLedger, skipRows } from "../fields.ts";
import { headerAbove, tableFrom } from "../header_row.ts";
import { isIndexHeading, isTotal } from "../headings.ts";
import { isMissing, isNumber } from "../numbers.ts";
import type { Row, Sheet } from "../sheet.ts";
import type { Items } from "./items.ts";

export class LinkTable {
  /** The columns, with the values of the first rows only. */
  readonly fields: FieldLedger;
  readonly hasHeader: boolean;
  readonly #sheet: Sheet;
  readonly #items: Items;
  readonly #firstLine: number;

  /** The header is a first row that names no item, and has nothing that comes again below. */
  constructor(sheet: Sheet, items: Items, ignore: string | readonly string[] | undefined) {
    const { head, origin } = sheet;
    this.#sheet = sheet;
    this.#items = items;
    const isItem = (cell: string): boolean => items.find(cell) >= 0;
    const naming = head.findIndex(({ cells }) => cells.some(isItem));
    const first = naming < 0 ? 1 : naming;
    const found = headerAbove(head, first);
    const cellsBelow = new Set(head.slice(first).flatMap(({ cells }) => cells).filter(Boolean));
    // A first row with every name misspelled must not be lost as a header.
    const isData = (cells: string[]): boolean =>
      cells.some((cell) => isNumber(cell) || cellsBelow.has(cell)) || cells.every((cell) => items.isNearlyNamed(cell));
    this.hasHeader = found >= 0 && !isData(head[found].cells);
    const table = this.hasHeader
      ? tableFrom(head, found, first, origin)
      : tableFrom(head, -1, found < 0 ? first : found, origin);
    if (table.body.length === 0) {
      throw origin.error(`none of its rows names an item of ${items.origin.name}`, head[0].line);
    }
    this.#firstLine = table.body[0].line;
    if (isMatrix(table.body, items.values.length)) {
      throw origin.error("it is a matrix, need a row for each pair of items", this.#firstLine);
    }
    this.fields = FieldLedger.ofTable(table, origin, { ignore });
    if (table.headings.length > 2 && isIndexHeading(table.headings[0])) this.fields.use(this.fields.all[0]);
  }

  /** Whether most of these cells name items. */
  namesItems(values: string[]): boolean {
    const filled = values.filter((cell) => !isMissing(cell));
    const isKnown = (cell: string): boolean => this.#items.namesIn(cell).some((name) => this.#items.find(name) >= 0);
    return filled.filter(isKnown).length > filled.length / 2;
  }

  /** Takes the next column that names items, or failing that the next that has anything, which will then be refused. */
  takeItems(): Field {
    const unused = this.fields.unused.filter(({ values }) => values.some(Boolean));
    const field = unused.find(({ values }) => this.namesItems(values)) ?? unused[0];
    if (!field) throw this.#sheet.origin.error("need two columns of items", this.#firstLine);
    this.fields.use(field);
    return field;
  }

  /** Visits the rows below the header, which may be of any length if they are `lists`. Then names the unused columns. */
  read(visit: (row: Row) => void, { lists } = { lists: false }): void {
    const { all, unused } = this.fields;
    let blank = unused.filter(({ values }) => !values.some(Boolean));
    this.#sheet.forEach((row) => {
      const { cells, line } = row;
      if (line < this.#firstLine) return;
      if (isTotal(cells[0]) && this.#items.find(cells[0]) < 0) return skipRows([row], "as totals", this.#sheet.origin);
      if (cells.length > all.length && !lists) {
        throw this.#sheet.origin.error("this row is longer than the first", line);
      }
      // A column that fills up only further down must not pass for a blank one.
      for (const { index, values } of blank) if (cells[index]) values.push(cells[index]);
      if (blank.length > 0) blank = blank.filter(({ index }) => !cells[index]);
      visit(row);
    });
    if (!lists) this.fields.close();
  }
}

/** Whether each row has a number for each of n items, and 0 for its own. */
function isMatrix(rows: Row[], n: number): boolean {
  const isMatrixRow = ({ cells }: Row, i: number): boolean =>
    cells.length === n && cells.every(isNumber) && Number(cells[i]) === 0;
  return rows.length > 2 && rows.every(isMatrixRow);
}
