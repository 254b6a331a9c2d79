/** The network or the market, with the k solutions on it, together or one level at a time. */
import type { JSX } from "preact";
import { shortNames } from "../../../plot/drawing/names.ts";
import { along, between, type Box, connect, fitting, length, type Point } from "../../../plot/drawing/geometry.ts";
import type { Drawing, Level } from "../../method.ts";
import { heading, useExtent } from "../shell/view.tsx";
import { solutionColor, toned } from "../shell/theme.ts";
import { numeral } from "../../../alternatives/verdict.ts";
import { Arrow, classes, type LinkedViews, pointing } from "./link.tsx";

interface Geometry {
  boxes: Box[];
  paths: Point[][];
}

/** Fits a drawing into a rectangle. Edges between the same two vertices bow apart. */
function geometryOf({ places, edges }: Drawing, width: number, height: number, sizeOf: (v: number) => Point): Geometry {
  const [widest, tallest] = [0, 1].map((axis) => Math.max(...places.map((_, v) => sizeOf(v)[axis])));
  const room: Box = { at: [width / 2, height / 2], width: width - widest - 8, height: height - tallest - 8 };
  const fit = fitting(places, room, 1.8);
  const boxes = places.map((place, v): Box => ({ at: fit(place), width: sizeOf(v)[0], height: sizeOf(v)[1] }));
  const paths = edges.map(([u, v], e) => {
    const twins = [...edges.keys()].filter((other) => edges[other].includes(u) && edges[other].includes(v));
    const bend = (twins.indexOf(e) - (twins.length - 1) / 2) * tallest * (u < v ? 1 : -1);
    return u === v ? [boxes[u].at, boxes[u].at] : connect(boxes[u], boxes[v], bend);
  });
  return { boxes, paths };
}

export function InstanceView(props: { link: LinkedViews; chosen?: number; choose(edge: number): void }): JSX.Element {
  const { link, chosen, choose } = props;
  const { data: { drawing, subject }, request: { capacities }, answer: { levels, members }, vertex, level } = link;
  const [element, { width }] = useExtent();
  const height = Math.min(300, 0.7 * width);
  const diameter = drawing.names.length > 24 ? 19 : 26;
  const names = shortNames(drawing.names, 12);
  const sizeOf = (v: number): Point => [Math.max(diameter, 7 * names[v].length + 10), diameter];
  const { boxes, paths } = geometryOf(drawing, width, height, sizeOf);
  const isNetwork = "arcs" in subject;

  function edge(path: Point[], e: number): JSX.Element {
    const holding = [...levels.keys()].filter((i) => levels[i].edges.includes(e));
    const [before, after] = [along(path, 0.45), along(path, 0.55)];
    const [x, y] = between(before, after, 0.5, before[0] <= after[0] ? 18 : -18);
    const degrees = heading(before, after);
    const markOf = (place: number): string => {
      const offset = place - (holding.length - 1) / 2;
      const span = length(path[0], path.at(-1)!);
      return isNetwork ? `M${5 * offset} -8v16` : `M${-span / 2} ${3.5 * offset}h${span}`;
    };
    return (
      <g
        key={e}
        class={classes("edge", isNetwork && "pickable", e === chosen && "chosen")}
        onClick={() => choose(e)}
      >
        <polyline class="target" points={path.join(" ")} />
        {(isNetwork || holding.length === 0) && <Arrow path={path} size={drawing.directed ? 8 : 0} />}
        {isNetwork && (capacities[e] !== 1 || e === chosen) && <text x={x} y={y}>{numeral(capacities[e])}</text>}
        {holding.map((i, place) => (
          <path
            key={i}
            class={classes("cut", level !== undefined && level !== i + 1 && "dim")}
            style={toned(solutionColor(i))}
            transform={`translate(${along(path, 0.5)}) rotate(${degrees})`}
            stroke-width={isNetwork ? 4 : 3}
            d={markOf(place)}
          />
        ))}
      </g>
    );
  }

  function node({ at: [x, y], width, height }: Box, v: number): JSX.Element {
    const block = members.findIndex((vertices) => vertices.includes(v));
    const isLit = vertex !== undefined && members[vertex]?.includes(v);
    return (
      <g key={v} class={classes("node", isLit && "lit")} {...pointing(link, { vertex: block < 0 ? undefined : block })}>
        <title>{drawing.names[v]}</title>
        <rect x={x - width / 2} y={y - height / 2} width={width} height={height} rx={height / 2} />
        <text x={x} y={y}>{names[v]}</text>
      </g>
    );
  }

  return (
    <div ref={element} class="instance">
      <svg width="100%" height={height}>{width > 0 && [paths.map(edge), boxes.map(node)]}</svg>
    </div>
  );
}

export function LevelsView({ link }: { link: LinkedViews }): JSX.Element {
  const { data: { drawing }, answer: { levels, potential }, vertex } = link;
  const [width, height] = [200, 110];
  const diameter = drawing.names.length > 24 ? 6 : 10;
  const { boxes, paths } = geometryOf(drawing, width, height, () => [diameter, diameter]);

  function level({ items, edges, side }: Level, i: number): JSX.Element {
    const isLit = link.level === i + 1 || (link.level === undefined && vertex !== undefined && potential[vertex] > i);
    return (
      <figure
        key={i}
        class={classes("panel", isLit && "lit")}
        style={toned(solutionColor(i))}
        {...pointing(link, { level: i + 1 }) as object}
      >
        <svg viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
          {paths.map((path, e) => (
            <polyline key={e} class={classes(edges.includes(e) && "held")} points={path.join(" ")} />
          ))}
          {boxes.map(({ at: [x, y] }, v) => (
            <circle key={v} class={classes(side.includes(v) && "held")} cx={x} cy={y} r={diameter / 2} />
          ))}
        </svg>
        <figcaption class="prose small">
          <span class="badge">p ≥ {i + 1}</span> {`{${["⊥", ...items].join(", ")}}`}
        </figcaption>
      </figure>
    );
  }
  return <div class="levels">{levels.map(level)}</div>;
}
