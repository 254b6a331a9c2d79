/** The lengths that options give: a number in the units of the coordinates, or one with `m` or `km` on the ground. */

import type { InputError } from "../../base/errors.ts";
import type { Origin } from "../origin.ts";
import type { Position } from "./draft.ts";

/** The mean radius of the Earth, in metres. */
const EARTH_RADIUS = 6_371_008.8;
const OPTIONS = ["sourceArea", "sinkArea", "sinkOutside", "snap"] as const;
/** A number and its unit, alone or as the radius of a circle. */
const WITH_UNIT = /([\d.e+-]+) *(k?)m(?=[\])\s]*$)/i;

export function hasUnit(option: unknown): option is string {
  return typeof option === "string" && WITH_UNIT.test(option);
}

/** The same text with its length as a bare number of metres. */
export function inMetres(text: string): string {
  return text.replace(WITH_UNIT, (_, number, kilo) => `${kilo ? 1000 * number : number}`);
}

/** The question for a unit on coordinates that are not degrees. Its fix covers every option that has a unit. */
export function askForBareLengths(origin: Origin, options: { [name in typeof OPTIONS[number]]?: unknown }): InputError {
  const names = OPTIONS.filter((name) => hasUnit(options[name]));
  const bare = Object.fromEntries(names.map((name) => [name, inMetres(options[name] as string)]));
  const problem = "its coordinates are not degrees and their units are unknown, so a length cannot be in m or km";
  return origin.ambiguous(problem, [{ options: bare, when: "instead, if they are metres; if not, convert" }]);
}

/** Takes degrees to metres from a centre, by the azimuthal equidistant projection. Distances from it are exact. */
export function metresFrom([lon, lat]: Position): (position: Position) => Position {
  const [sin, cos] = [Math.sin, Math.cos].map((ratio) => (degrees: number) => ratio(degrees * Math.PI / 180));
  return ([x, y, ...height]) => {
    const east = cos(y) * sin(x - lon);
    const north = cos(lat) * sin(y) - sin(lat) * cos(y) * cos(x - lon);
    const up = sin(lat) * sin(y) + cos(lat) * cos(y) * cos(x - lon);
    const across = Math.hypot(east, north);
    const scale = across && EARTH_RADIUS * Math.atan2(across, up) / across;
    return [scale * east, scale * north, ...height];
  };
}
