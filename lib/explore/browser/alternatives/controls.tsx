/** The controls that every page of alternatives has. Each is shown only where the question has a use for it. */
import type { JSX } from "preact";
import { shifted } from "../../../ask/flags.ts";
import { fieldsFor, measuresFor } from "../../../ask/plan.ts";
import { hasBudget, kindOf, type Request } from "../../../ask/request.ts";
import { MOST_ON_A_PAGE } from "../../data.ts";
import { Choice, Dial, NumberField, Toggle } from "../shell/fields.tsx";
import type { Board } from "./board.ts";

interface BoardProps<E> {
  board: Board<E>;
}

const MEASURES = { closest: "Closest pair", sum: "All pairs", cov: "Union", abs: "Ranks" };

export function Controls<E>({ board, weights = [] }: BoardProps<E> & { weights?: string[] }): JSX.Element | null {
  const { data, plan: { question, request }, takes, session: { change } } = board;
  if (question === "blockingPairs") return null;
  const measures = measuresFor(kindOf(data.input), question);
  const comparisons = [...new Set([...weights, data.request.compareBy ?? []].flat())];
  return (
    <>
      <Dial
        label="Alternatives (k)"
        about="How many"
        value={request.k}
        least={1}
        most={10}
        limit={MOST_ON_A_PAGE}
        onChange={(k) => change({ k }, "k")}
      />
      {question !== "alternativesWithTies" && <Trade board={board} />}
      {question === "tradeOff" ? <Price board={board} /> : <Budget board={board} />}
      {measures.length > 1 && (
        <Choice
          label="Measure"
          value={request.measure!}
          choices={measures.map((measure) => [measure, MEASURES[measure]])}
          onChange={(measure) => change({ measure })}
        />
      )}
      <div class="stack">
        {takes("compareBy") && comparisons.length > 0 && (
          <label class="row">
            Compare by
            <select
              class="grow"
              value={request.compareBy ?? ""}
              onChange={({ currentTarget }) => change({ compareBy: currentTarget.value || undefined })}
            >
              <option value="">{data.input.weights ? "your weights" : "count"}</option>
              {comparisons.map((name) => <option key={name} value={name}>{name}</option>)}
            </select>
          </label>
        )}
        {takes("keepBest") && (
          <Toggle
            label="Start with a best one"
            value={request.keepBest}
            onChange={(keepBest) => change({ keepBest })}
          />
        )}
        {takes("margins") && hasBudget(request) && (
          <Toggle
            label="Show the margins"
            value={request.margins}
            onChange={(margins) => change({ margins })}
          />
        )}
      </div>
    </>
  );
}

/** How much value may be given up for difference. */
function Trade<E>({ board: { data, plan, answer, session } }: BoardProps<E>): JSX.Element {
  const searchFields = fieldsFor(kindOf(data.input), "alternatives");
  const exactFields = fieldsFor(kindOf(data.input), "diverse");
  const unset = searchFields.filter((field) => !exactFields.includes(field)).map((field) => [field, undefined]);
  // An element of the answer is worth about its value over its size, and a tenth of that is a price that shows.
  const worth = Math.abs(answer?.best ?? 0) / (answer?.solutions[0]?.length ?? 0);
  const changes: Record<string, Request> = {
    diverse: { ...Object.fromEntries(unset), measure: undefined },
    alternatives: { within: 0.05, measure: undefined },
    tradeOff: { price: worth > 0 && worth < Infinity ? Number((worth / 10).toPrecision(1)) : 1 },
  };
  return (
    <Choice
      label="To differ, give up"
      value={plan.question}
      choices={[["diverse", "Nothing"], ["alternatives", "A budget"], ["tradeOff", "A price"]]}
      onChange={(question) => session.change(changes[question])}
    />
  );
}

/** The budget in per cent, and in the value's own units. Whichever was set last rules, and the other follows. */
function Budget<E>({ board: { plan, answer, session: { change } } }: BoardProps<E>): JSX.Element {
  const { within, slack } = plan.request;
  const best = Math.abs(answer?.best ?? 0);
  const implied = answer && answer.terms.value === undefined ? Infinity : 0;
  const roughly = (value: number, digits: number): number | undefined =>
    Number.isNaN(value) ? undefined : Number(value.toPrecision(digits));
  return (
    <div class="stack">
      <Dial
        label="Within"
        about="Budget in per cent"
        unit="%"
        value={slack === undefined ? shifted(within ?? implied, 2) : roughly(100 * slack / best, 3)}
        most={30}
        step={0.5}
        onChange={(percent) => change({ within: shifted(percent, -2) }, "within")}
      />
      {plan.question === "alternativesWithTies"
        ? <p class="muted small">of the best mean rank</p>
        : (
          <p class="row wrap muted small">
            <span class="grow">of the best, a slack of</span>
            <NumberField
              label="Slack"
              value={slack ?? (within === undefined ? implied : roughly(within * best, 7))}
              onChange={(slack) => change({ slack }, "slack")}
            />
          </p>
        )}
    </div>
  );
}

function Price<E>({ board: { plan, answer, session } }: BoardProps<E>): JSX.Element {
  return (
    <p class="row wrap muted small">
      <span class="grow">for each {answer?.terms.unit[0] ?? "element"}</span>
      <NumberField label="Price" value={plan.request.price} onChange={(price) => session.change({ price }, "price")} />
    </p>
  );
}
