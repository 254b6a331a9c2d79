/** What the sheets of a workbook share: their titles, a table of texts, and the styles that make a number a date. */

import { type Archive, isSet, type PartVisitor, withoutPrefix } from "./archive.ts";

/** A sheet of cells, as the workbook lists it. A chart is none. */
export interface Tab {
  title: string;
  /** The part that holds its cells. */
  path: string;
  hidden: boolean;
}

export interface Book {
  archive: Archive;
  tabs: Tab[];
  texts: string[];
  /** For each style, whether it shows a number as a date or a time. */
  showsDate: boolean[];
  /** The day that dates count from, in milliseconds since 1970. */
  epoch: number;
  /** Whether the program that wrote it left the formulas for a spreadsheet to calculate. */
  awaitsCalculation: boolean;
}

export function openBook(archive: Archive): Book {
  const main = archive.relationships("").find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  const links = archive.relationships(main);
  const book: Book = {
    archive,
    tabs: [],
    texts: [],
    showsDate: [],
    epoch: Date.UTC(1899, 11, 30),
    awaitsCalculation: false,
  };
  archive.visit(main, {
    open(name, attributes) {
      if (name === "workbookPr" && isSet(attributes.date1904)) book.epoch = Date.UTC(1904, 0, 1);
      if (name === "calcPr") book.awaitsCalculation = isSet(attributes.fullCalcOnLoad);
      if (name !== "sheet") return;
      const id = Object.entries(attributes).find(([key]) => withoutPrefix(key) === "id")?.[1];
      const path = links.find((link) => link.id === id && link.type === "worksheet")?.path;
      if (path) book.tabs.push({ title: attributes.name ?? "", path, hidden: /hidden/i.test(attributes.state ?? "") });
    },
  });
  if (book.tabs.length === 0) throw archive.damaged();
  for (const { type, path } of links) {
    if (type === "sharedStrings") archive.visit(path, textCollector("si", (text) => book.texts.push(text)));
    if (type === "styles") archive.visit(path, styleCollector(book.showsDate));
  }
  return book;
}

/** Joins the runs of text inside each `element`, but for the phonetic guides that Japanese names carry. */
export function textCollector(element: string, collect: (text: string) => void): Required<Omit<PartVisitor, "isDone">> {
  let runs = "";
  let inGuide = false;
  return {
    open(name) {
      if (name === "rPh") inGuide = true;
    },
    close(name, text) {
      if (name === "rPh") inGuide = false;
      if (name === "t" && !inGuide) runs += text;
      if (name !== element) return;
      collect(runs.replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16))));
      runs = "";
    },
  };
}

function styleCollector(showsDate: boolean[]): PartVisitor {
  const codes = new Map<number, string>();
  let inCellStyles = false;
  return {
    open(name, { numFmtId, formatCode = "" }) {
      const format = Number(numFmtId);
      if (name === "numFmt" && !codes.has(format)) codes.set(format, formatCode);
      if (name === "cellXfs") inCellStyles = true;
      if (name === "xf" && inCellStyles) showsDate.push(isDateFormat(format, codes.get(format)));
    },
    close(name) {
      if (name === "cellXfs") inCellStyles = false;
    },
  };
}

/** The built-in formats have no code, and are known by their numbers. */
function isDateFormat(format: number, code: string | undefined): boolean {
  if (code !== undefined) return /[dmyhs]/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general|standard/gi, ""));
  return [[14, 22], [27, 36], [45, 47], [50, 58]].some(([first, last]) => first <= format && format <= last);
}
