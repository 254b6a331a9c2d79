/** The cheapest flow of §4.1, held against p: on the poset, and copy by copy. */
import type { JSX } from "preact";
import type { Bundle } from "../../method.ts";
import { classes, isFree, type LinkedViews } from "./link.tsx";
import { Diagram, type Hasse, nameOf } from "./poset.tsx";

export function FlowView({ link, hasse }: { link: LinkedViews; hasse: Hasse }): JSX.Element {
  const { answer: { problem, bundles } } = link;
  const own = bundles.slice(0, problem.arcs.length);
  const widest = Math.max(1, ...own.map(({ net }) => Math.abs(net)));
  const arcs = own.map(({ net, gap }) => ({
    style: classes(net !== 0 && "flowing", gap > 0 && "charged"),
    text: net !== 0 && String(net).replace("-", "−"),
    thickness: 1.2 + 3.3 * Math.abs(net) / widest,
  }));
  // The root's bundles only fence p in. They are of interest where the flow leans on one.
  const listed = bundles.filter(({ to, net }, b) => b < own.length || (isFree(link, to) && net !== 0));
  return (
    <div class="flow row wrap">
      <Diagram link={link} hasse={hasse} label="Flow" arcs={arcs} />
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
    const style = classes("copy", copy !== undefined && copy.gap > 0 && "wrong");
    const bar = copy && <progress class={style} value={fullness(copy)} title={`${copy.flow} of ${copy.capacity}`} />;
    return <td key={cost} class={classes(cost === tension && "tension")}>{bar}</td>;
  }
  return (
    <tr class={classes((from === vertex || to === vertex) && "chosen")}>
      <th scope="row">{nameOf(problem, from)} → {nameOf(problem, to)}</th>
      {Array.from({ length: problem.k + 1 }, (_, cost) => cell(cost))}
      <td class={classes("number", gap > 0 ? "wrong" : "muted")}>{gap}</td>
    </tr>
  );
}

/** From 0 to 1. Some copies are M wide, so one that is neither full nor empty is kept well away from both. */
function fullness({ flow, capacity }: Bundle["copies"][number]): number {
  if (flow === 0) return 0;
  return flow === capacity ? 1 : 0.25 + 0.5 * flow / capacity;
}
