import type { JSX } from "preact";
import { between, length, type Point } from "../../../plot/drawing/geometry.ts";

/** A path with an arrowhead at its end. Both take the colour of the group around them. */
export function Arrow({ path, size = 7 }: { path: Point[]; size?: number }): JSX.Element {
  const [from, tip] = path.slice(-2);
  const corner = (aside: number): Point => between(tip, from, size / (length(tip, from) || 1), aside);
  const shaft = path.filter((point) => length(point, tip) > size);
  return (
    <>
      <polyline points={[...shaft, corner(0)].join(" ")} />
      {size > 0 && <polygon points={[tip, corner(size / 2.4), corner(-size / 2.4)].join(" ")} />}
    </>
  );
}
