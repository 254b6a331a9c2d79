/** What a file's extension says of its format. */

import type { Origin } from "./origin.ts";

/** Formats that are not read, by extension. Several would pass for an edge list, and give a wrong answer. */
const FOREIGN: [format: string, extensions: string[]][] = [
  ["an old Excel or OpenDocument", ["xls", "xlsb", "ods", "numbers"]],
  ["a Parquet or Arrow", ["parquet", "feather", "arrow"]],
  ["a Python, MATLAB or R data", ["pkl", "pickle", "gpickle", "npy", "npz", "mat", "rds", "rdata"]],
  ["a shapefile, GeoPackage, KML or GPX", ["shp", "gpkg", "kml", "kmz", "gpx"]],
  ["an OpenStreetMap", ["osm", "pbf"]],
  ["a picture or PDF", ["png", "pgm", "jpg", "jpeg", "tif", "tiff", "pdf"]],
  ["a YAML", ["yaml", "yml"]],
  ["a Graphviz", ["dot", "gv"]],
  ["a METIS", ["graph", "metis"]],
  ["an LGL", ["lgl"]],
  ["a UCINET", ["dl"]],
  ["a Cytoscape SIF", ["sif"]],
  ["a Trivial Graph Format", ["tgf"]],
  ["a MATPOWER", ["m"]],
  ["an EPANET or SWMM", ["inp"]],
  ["a PrefLib", ["soc", "soi", "toc", "toi", "cat", "wmd"]],
];

/** The extension of a file's name, in lower case and without any ".gz". Empty if it has none. */
export function extensionOf({ origin }: { origin: Origin }): string {
  return /\.(\w+)$/.exec(origin.name.toLowerCase().replace(/\.gz$/, ""))?.[1] ?? "";
}

/** Refuses a file whose extension is that of a format that is not read. */
export function refuseForeign({ origin }: { origin: Origin }): void {
  const extension = extensionOf({ origin });
  const [format] = FOREIGN.find(([, extensions]) => extensions.includes(extension)) ?? [];
  if (!format) return;
  const problem = `.${extension} is the extension of ${format} file, which is not read`;
  throw origin.unsupported(`${problem}; export it as CSV, or a map as GeoJSON`);
}
