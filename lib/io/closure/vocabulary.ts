/** The headings that give a column of a closure file its role. */

import { type Aliases, aliases } from "../aliases.ts";

/** Aliases from a list that commas part. */
function listOf(headings: string): Aliases {
  return aliases(...headings.split(","));
}

export const NAME = listOf("id, name, item, project, task, block, cell, no, nr, number, item id, project id, block id");

export const VALUE = listOf(
  `value, values, net value, net, profit, net profit, npv, net present value, net benefit, ebv,
  block value, economic value, economic block value, wert, valeur, valor, valore, grey, gray, intensity`,
);

/** Numbers that are no value, or whose sign is the wrong way round. They are read only if an option names them. */
export const NOT_VALUE = listOf(`cost, costs, net cost, price, loss, penalty, expense, expenses, kosten, coût, coste,
  tonnes, tonne, tons, ton, tonnage, mass, weight, volume, density, sg, grade, au, ag, cu, fe, rock, rock type, depth`);

/** The coordinates x, y and z. */
export const AXES = [axis("x", "east, easting"), axis("y", "north, northing"), axis("z", "elev, elevation, rl")];

function axis(x: string, words: string): Aliases {
  const centres = `${x}c, ${x} centre, ${x} center, ${x} centroid, centroid ${x}`;
  return listOf(`${x}, ${centres}, ${x} coord, ${x} coordinate, ${x} world, ${words}`);
}

/** A block's place in the grid, which serves where the sheet has no coordinates. */
export const INDICES = [listOf("ix"), listOf("iy"), listOf("iz")];

/** Degrees place an item in a figure, but give no slope. */
export const DEGREES = [listOf("lon, longitude"), listOf("lat, latitude")];

/** A column that runs downwards, and so is never z. */
export const DEPTH = listOf("depth");

/** A block's length along x, y and z, as Datamine, Vulcan, Surpac, Leapfrog and Micromine head it. */
export const LENGTHS = ["x", "y", "z"].map((x) =>
  listOf(`${x} inc, d${x}, dim ${x}, ${x} dim, size ${x}, ${x} size, ${x} length, length ${x}`)
);

/** The items that the row's item requires. These may be numbered, as in "needs 1". */
export const REQUIRED = listOf(`requires, required, requirement, requirements, prerequisite, prerequisites, predecessor,
  predecessors, needs, depends, depends on, dependency, dependencies, blocked by, voraussetzung, vorgänger`);

/** The items that require the row's item. */
export const REQUIRER = listOf(`required by, needed by, prerequisite for, prerequisite of, successor, successors,
  dependent, dependents, enables, unlocks, precedes, nachfolger`);

/** The two ends of a row in which the first requires the second. */
export const FROM = listOf("from, source");
export const TO = listOf("to, target");

/** Items that cannot go together. */
export const EXCLUDED = listOf("conflict, conflicts, conflicts with, excludes, incompatible, incompatible with");

/** The weight of a bond. */
export const WEIGHT = listOf("weight, bond, boundary, penalty, cost, strength, gewicht, poids, peso");
