/** The page of the method: one potential, in five linked views. */
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { withoutNoise } from "../../../base/decimal.ts";
import { type MethodAnswer, type MethodData, type MethodRequest, MOST_LEVELS, movedTo } from "../../method.ts";
import { Button, Choice, Dial, NumberField } from "../shell/fields.tsx";
import { Frame } from "../shell/frame.tsx";
import { type Session, useSession } from "../shell/session.ts";
import { numeral } from "../../../alternatives/verdict.ts";
import { toned } from "../shell/theme.ts";
import { FlowView } from "./flow.tsx";
import { InstanceView, LevelsView } from "./instance.tsx";
import { LayersView } from "./layers.tsx";
import { classes, type LinkedViews } from "./link.tsx";
import { PosetView, useHasse } from "./poset.tsx";

type MethodSession = Session<MethodRequest, MethodAnswer>;

const MEASURES = [["sum", "Sum"], ["cov", "Coverage"], ["abs", "Ranks"]] as const;

export function MethodPage({ data }: { data: MethodData }): JSX.Element {
  const session = useSession<MethodRequest, MethodAnswer>(data);
  const { request, shown, change } = session;
  const [pointed, pointAt] = useState<{ vertex?: number; level?: number }>({});
  const isNetwork = "arcs" in data.subject;

  function setPotential(vertex: number, value: number): void {
    const { request: answered, answer: { problem, potential } } = shown!;
    const moved = movedTo(problem, potential, vertex, value);
    if (moved[vertex] !== potential[vertex]) change({ ...answered, potential: moved });
  }

  const solutions = isNetwork ? "minimum cuts" : "stable matchings";
  const subtitle =
    `k ${solutions} are one potential p. The lower H(p), the more they differ. Move p, and every view follows.`;
  return (
    <Frame title={data.title} subtitle={subtitle} session={session}>
      <div class="dashboard row wrap panel">
        <Dial
          label="Solutions (k)"
          about="How many"
          value={request.k}
          least={1}
          most={8}
          limit={MOST_LEVELS}
          onChange={(k) => change({ k, potential: undefined }, "k")}
        />
        <Choice<MethodRequest["measure"]>
          label="Measure"
          value={request.measure}
          choices={MEASURES.slice(0, isNetwork ? 2 : 3)}
          onChange={(measure) => change({ measure, potential: undefined })}
        />
        {shown && <Scores answer={shown.answer} minimise={() => change({ ...shown.request, potential: undefined })} />}
      </div>
      {shown && <Views session={session} link={{ data, ...shown, ...pointed, pointAt, setPotential }} />}
    </Frame>
  );
}

function Scores({ answer, minimise }: { answer: MethodAnswer; minimise(): void }): JSX.Element {
  const { problem: { offset, scale }, cost, least, cutValue } = answer;
  const scores = { "H(p)": cost, "δ(X)": cutValue, "Minimum H": least, "Diversity": offset - scale * cost };
  return (
    <div class="scores row" style={toned(cost > least ? "--bad" : "--good")}>
      <dl class="row" aria-live="polite">
        {Object.entries(scores).map(([name, value]) => (
          <div key={name}>
            <dt class="muted small">{name}</dt>
            <dd>{numeral(withoutNoise(value))}</dd>
          </div>
        ))}
      </dl>
      <Button disabled={cost === least} onClick={minimise}>
        {cost === least ? "Proven minimum" : "Minimise"}
      </Button>
    </div>
  );
}

function Views({ link, session }: { link: LinkedViews; session: MethodSession }): JSX.Element {
  const { problem, layered: { constant }, cost, least } = link.answer;
  const hasse = useHasse(problem);
  const [edge, setEdge] = useState(0);
  const isNetwork = "arcs" in link.data.subject;
  const noun = isNetwork ? "minimum cut" : "stable matching";
  const linear = problem.linear.some(Boolean) ? " H also has a linear term in p." : "";
  return (
    <div class="steps row wrap">
      <Step title={isNetwork ? "1. The network" : "1. The market"}>
        <p>
          {isNetwork
            ? "A bar marks each cut that holds an arc. Click an arc to change its capacity, which is 1 unless shown."
            : "A line joins each pair that some stable matching holds, in the colours of those that hold it now."}
        </p>
        <InstanceView link={link} chosen={isNetwork ? edge : undefined} choose={setEdge} />
        {isNetwork && <Capacity data={link.data} session={session} edge={edge} setEdge={setEdge} />}
      </Step>
      <Step title="2. The poset, with its potential p">
        <p>
          {problem.labels.length > 2
            ? "Press + or − at a vertex. "
            : `There is just one ${noun}, so p has nowhere to move. `}
          An arc shows its tension, which is how many solutions hold its{" "}
          {isNetwork ? "arcs" : "pairs"}, and what that adds to H.{linear}
        </p>
        <PosetView link={link} hasse={hasse} />
      </Step>
      <Step title="3. The level sets">
        <p>The vertices with p ≥ i form an ideal, and each ideal is a {noun}.</p>
        <LevelsView link={link} />
      </Step>
      <Step title="4. The cheapest flow (§4.1)" isWide>
        <p>
          Each arc becomes a bundle of copies, one for each bend of the cost φ, and the flow fills the cheap ones first.
          Every bundle carries a large amount M, and the diagram shows the rest. p is a minimum exactly when every copy
          to the left of the tension, <span class="swatch tension" />, is full and every one to its right is empty.{" "}
          {cost === least
            ? "That is so now, which proves it."
            : <b class="wrong">The gaps add up to H(p) less the minimum: {cost - least}.</b>}
        </p>
        <FlowView link={link} hasse={hasse} />
      </Step>
      <Step title="5. The layered network and its cut (§4.2)" isWide>
        <p>
          Each vertex becomes a column of k nodes, filled up to p. The empty ones form X, and the arcs that leave X add
          up to δ(X) = H(p){constant !== 0 && ` ${constant < 0 ? "−" : "+"} ${Math.abs(constant)}`}. They are red, and
          count 1 unless shown. Violet arcs could be cut, and grey ones are too wide to be. Click a node to move the
          cut.
        </p>
        <LayersView link={link} />
      </Step>
    </div>
  );
}

function Step(
  { title, isWide = false, children }: { title: string; isWide?: boolean; children: ComponentChildren },
): JSX.Element {
  return (
    <section class={classes("step-card stack", isWide && "wide")}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

function Capacity(
  props: { data: MethodData; session: MethodSession; edge: number; setEdge(edge: number): void },
): JSX.Element {
  const { data, session, edge, setEdge } = props;
  const { names, edges, directed } = data.drawing;
  const { request: { capacities }, change } = session;
  const set = (capacity: number): void => change({ capacities: capacities.with(edge, capacity), potential: undefined });
  return (
    <div class="capacity row wrap">
      Capacity of
      <select aria-label="Arc" value={edge} onChange={({ currentTarget }) => setEdge(Number(currentTarget.value))}>
        {edges.map(([u, v], e) => <option key={e} value={e}>{names[u]} {directed ? "→" : "–"} {names[v]}</option>)}
      </select>
      <NumberField label="Capacity" value={capacities[edge]} onChange={set} />
    </div>
  );
}
