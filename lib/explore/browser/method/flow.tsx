/** The cheapest flow of §4.1, held against p: on the poset, and copy by copy. */
import type { JSX } from "preact";
import { along } from "../../../plot/drawing/geometry.ts";
import type { Bundle } from "../../method.ts";
import { Arrow } from "./arrow.tsx";
import { classes, isFree, type LinkedViews } from "./link.ts";
import { type Hasse, nameOf, Vertex } from "./poset.tsx";

export function FlowView({ link, hasse }: { link: LinkedViews; hasse: Hasse }): JSX.Element {
  const { answer: { problem, bundles } } = link;
  const { width, height, boxes, paths } = hasse;
  const widest = Math.max(1, ...bundles.slice(0, paths.length).map(({ net }) => Math.abs(net)));
  // The root's bundles only fence p in. They are of interest where the flow leans on one.
  const listed = bundles.filter(({ to, net }, b) => b < paths.length || (isFree(link, to) && net !== 0));
  return (
    <div class="flow">
      <svg
        class="diagram"
        role="group"
        aria-label="Flow"
        viewBox={`0 0 ${width} ${height}`}
        style={{ maxWidth: `${width}px` }}
      >
        {paths.map((path, a) => {
          const { net, gap } = bundles[a];
          const [x, y] = along(path, 0.45);
          const thickness = 1.2 + 3.3 * Math.abs(net) / widest;
          return (
            <g
              key={a}
              class={classes("edge", net !== 0 && "flowing", gap > 0 && "wrong")}
              style={{ "--thickness": thickness }}
            >
              <Arrow path={path} size={6 + thickness} />
              {net !== 0 && <text x={x} y={y}>{String(net).replace("-", "−")}</text>}
            </g>
          );
        })}
        {boxes.map((box, v) => <Vertex key={v} link={link} box={box} v={v} />)}
      </svg>
      <div class="scroller" tabIndex={0}>
        <table aria-label="The copies of each arc">
          <thead>
            <tr>
              <th scope="col">Copy of cost</th>
              {Array.from({ length: problem.k + 1 }, (_, cost) => <th key={cost} scope="col">{cost}</th>)}
              <th scope="col" class="number">Gap</th>
            </tr>
          </thead>
          <tbody>{listed.map((bundle, b) => <BundleRow key={b} link={link} bundle={bundle} />)}</tbody>
        </table>
      </div>
    </div>
  );
}

function BundleRow(
  { link: { answer: { problem }, vertex }, bundle }: { link: LinkedViews; bundle: Bundle },
): JSX.Element {
  const { from, to, tension, copies, gap } = bundle;
  function cell(cost: number): JSX.Element {
    const copy = copies.find((other) => other.cost === cost);
    return (
      <td key={cost} class={classes(cost === tension && "tension")}>
        {copy && (
          <span
            class={classes("copy", copy.gap > 0 && "wrong")}
            style={{ "--full": `${fullness(copy)}%` }}
            role="img"
            title={`${copy.flow} of ${copy.capacity}`}
          />
        )}
      </td>
    );
  }
  return (
    <tr class={classes((from === vertex || to === vertex) && "chosen")}>
      <th scope="row">{nameOf(problem, from)} → {nameOf(problem, to)}</th>
      {Array.from({ length: problem.k + 1 }, (_, cost) => cell(cost))}
      <td class={classes("number", gap > 0 ? "wrong" : "muted")}>{gap}</td>
    </tr>
  );
}

/** In per cent. Some copies are M wide, so one that is neither full nor empty is kept well away from both. */
function fullness({ flow, capacity }: Bundle["copies"][number]): number {
  if (flow === 0) return 0;
  return flow === capacity ? 100 : 25 + 50 * flow / capacity;
}
