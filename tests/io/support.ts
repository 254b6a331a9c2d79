/** Short ways to read a file and to state what should come of it. */
import assert from "node:assert/strict";
import { strToU8, zipSync } from "fflate";
import { InputError } from "../../lib/base/errors.ts";
import {
  type Content,
  readMarket,
  type ReadMarketOptions,
  readNetwork,
  type ReadNetworkOptions,
} from "../../lib/io/mod.ts";

/** A file's arcs, as "s>a:2 a>t:1". */
export async function arcs(content: Content, options?: ReadNetworkOptions): Promise<string> {
  const { network } = await readNetwork(content, options);
  return network.arcs.map(({ from, to, capacity }) => `${from}>${to}:${capacity}`).join(" ");
}

/** A file's lists, as "a: x (y z), b: | x*2: a, y: a", where brackets are a tie and *2 is two seats. */
export async function lists(content: Content, options?: ReadMarketOptions): Promise<string> {
  const { market } = await readMarket(content, { ties: "best", ...options });
  const { left, right, capacities } = market as unknown as Record<string, Map<string, (string | string[])[]>>;
  const show = (side: typeof left) =>
    Array.from(side, ([id, list]) => {
      const seats = side === right ? Number(capacities.get(id)) : 1;
      const places = list.map((place) => Array.isArray(place) ? `(${place.join(" ")})` : place);
      return [`${id}${seats === 1 ? "" : `*${seats}`}:`, ...places].join(" ");
    }).join(", ");
  return `${show(left)} | ${show(right)}`;
}

export function refuses(reading: Promise<unknown>, message: RegExp): Promise<void> {
  return assert.rejects(reading, (error) => {
    assert.ok(error instanceof InputError, String(error));
    assert.match(error.message, message);
    return true;
  });
}

export async function warns(reading: Promise<{ warnings: string[] }>, message: RegExp): Promise<void> {
  assert.match((await reading).warnings.join("\n"), message);
}

/** A cell is a value, or the XML that follows `<c r="A1"`. */
type Cell = string | number | { xml: string };

/** The bytes of a minimal `.xlsx` workbook. */
export function workbook(sheets: Record<string, Cell[][]>): Uint8Array {
  const titles = Object.keys(sheets), schema = "http://schemas.openxmlformats.org";
  const relation = `${schema}/officeDocument/2006/relationships`, main = `xmlns="${schema}/spreadsheetml/2006/main"`;
  const parts = {
    "xl/workbook.xml": `<workbook ${main} xmlns:r="${relation}"><sheets>${
      titles.map((title, i) => `<sheet name="${title}" sheetId="${i + 1}" r:id="r${i}"/>`).join("")
    }</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships xmlns="${schema}/package/2006/relationships">${
      titles.map((_, i) => `<Relationship Id="r${i}" Type="${relation}/worksheet" Target="worksheets/${i}.xml"/>`).join(
        "",
      )
    }</Relationships>`,
    ...Object.fromEntries(titles.map((title, i) => {
      return [
        `xl/worksheets/${i}.xml`,
        `<worksheet ${main}><sheetData>${sheets[title].map(rowXml).join("")}</sheetData></worksheet>`,
      ];
    })),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}

function rowXml(cells: Cell[], i: number): string {
  const xml = cells.map((cell, j) => {
    const start = `<c r="${String.fromCharCode(65 + j)}${i + 1}"`;
    if (typeof cell === "object") return start + cell.xml;
    if (typeof cell === "number") return `${start}><v>${cell}</v></c>`;
    return cell === "" ? "" : `${start} t="inlineStr"><is><t>${cell}</t></is></c>`;
  });
  return `<row r="${i + 1}">${xml.join("")}</row>`;
}

/** The error that a reading ends in, or undefined if it gives a result. Anything but an `InputError` is thrown. */
export async function errorOf(reading: Promise<unknown>): Promise<InputError | undefined> {
  try {
    await reading;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** The options of each fix that a question offers. */
export async function fixesOf(reading: Promise<unknown>): Promise<unknown[]> {
  const error = await errorOf(reading);
  assert.equal(error?.code, "ambiguous", error?.message);
  return error.fixes!.map(({ options }) => options);
}
