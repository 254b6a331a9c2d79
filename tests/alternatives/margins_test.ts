import assert from "node:assert/strict";
import * as kd from "../../mod.ts";
import { type Chance, forSeeds, refuses, upTo } from "../support/chance.ts";
import { smallMine } from "../support/pits.ts";
import { anyProblem, lookUp, lossOf, type ProblemCase, PROBLEMS } from "../support/problems.ts";

function pits(chance: Chance): ProblemCase {
  const { problem, pits } = smallMine(chance);
  const solutions = pits.map(({ blocks, value }) => ({ keys: blocks.map(String), value }));
  return { problem, solutions, unrestricted: solutions, isCut: false, keyOf: String, elementOf: String };
}

/** Checks every claim of a result against the list of all solutions, and says how many elements are undecided. */
function check(example: ProblemCase, slack: number, result: kd.MarginsResult<unknown>) {
  const { solutions, keyOf, problem } = example;
  const [optimum] = lookUp(example, [result.optimum]);
  const [first] = kd.ranked(problem);
  assert.deepEqual([result.optimum, result.best, optimum.value], [first.solution, first.value, solutions[0].value]);
  const margins = result.open.map(({ margin }) => margin);
  assert.deepEqual(margins, margins.toSorted((a, b) => a - b));

  const firm = result.firm.map(keyOf);
  const open = result.open.map(({ element }) => keyOf(element));
  const undecided = result.undecided.map(keyOf);
  const named = [...firm, ...open, ...undecided];
  assert.equal(new Set(named).size, named.length);
  for (const key of new Set([...named, ...solutions.flatMap(({ keys }) => keys)])) {
    if (undecided.includes(key)) continue;
    const isHeld = optimum.keys.includes(key);
    const others = solutions.filter(({ keys }) => keys.includes(key) !== isHeld);
    const losses = others.map(({ value }) => lossOf(example, value)).filter((loss) => loss <= slack);
    assert.deepEqual([firm.includes(key), open.includes(key)], [isHeld && !losses.length, losses.length > 0], key);
    if (losses.length === 0) continue;
    assert.ok(losses.includes(margins[open.indexOf(key)]));
    if (result.optimal) assert.equal(margins[open.indexOf(key)], losses[0]);
  }
  assert.ok(!result.optimal || undecided.length === 0);
  return undecided.length;
}

const slackFor = (chance: Chance, example: ProblemCase) =>
  chance.oneIn(8) ? Infinity : lossOf(example, chance.pick(example.solutions).value);

for (const [kind, draw] of Object.entries({ ...PROBLEMS, pits })) {
  Deno.test(`the margins of small problems are exact: ${kind}`, () =>
    forSeeds(200, (chance) => {
      const example = draw(chance);
      const slack = slackFor(chance, example);
      const result = kd.margins(example.problem, { slack });
      assert.ok(result.optimal);
      check(example, slack, result);
    }));
}

Deno.test("with little effort much stays undecided, and nothing that is claimed is false", () => {
  let undecided = 0;
  forSeeds(600, (chance) => {
    const example = chance.pick([anyProblem, anyProblem, pits])(chance);
    const slack = slackFor(chance, example);
    const effort = chance.pick([1e-9, 3e-7, 1e-6, 3e-6]);
    undecided += check(example, slack, kd.margins(example.problem, { slack, effort }));
  });
  assert.ok(undecided > 300, `${undecided}`);
});

Deno.test("the margins of a larger pit and image are those of forcing each element", () =>
  forSeeds(6, (chance) => {
    const values = upTo(180).map(() => chance.between(-9, 8) || 1);
    const problem = kd.closureProblem(
      chance.oneIn(2)
        ? { values, requires: kd.slopeRequirements({ size: [6, 6, 5], slope: 45 }) }
        : { values, bonds: kd.imageBonds({ size: [15, 12], weight: 3 }) },
    );
    const { best, optimum, open } = kd.margins(problem, { slack: 12 });
    for (const id of upTo(180).filter((id) => values[id] > 0)) {
      const forced = kd.restrict(problem, optimum.includes(id) ? { forbid: [id] } : { require: [id] });
      const loss = best - kd.optima(forced).value;
      assert.equal(open.find(({ element }) => element === id)?.margin, loss <= 12 ? loss : undefined);
    }
  }));

const path = kd.cutProblem({
  arcs: { from: ["s", "a", "b"], to: ["a", "b", "t"], capacity: [100, 104, 130] },
  source: "s",
  sink: "t",
});

Deno.test("a budget may be a share of the best, and with none only ties are open", () => {
  const { slack, open } = kd.margins(path, { within: 0.04 });
  assert.deepEqual([slack, open.map(({ element, margin }) => [element.index, margin])], [4, [[0, 4], [1, 4]]]);
  assert.deepEqual(kd.margins(path).firm.map(({ index }) => index), [0]);
  assert.deepEqual(kd.margins(kd.optima(path)).firm.map(({ index }) => index), [0]);
});

Deno.test("margins report progress, keep a time limit, and refuse bad options", () => {
  const stages = new Set<string>();
  kd.margins(path, { slack: 9, onProgress: ({ stage }) => stages.add(stage) });
  assert.ok(stages.has("finding margins"));
  assert.throws(() => kd.margins(path, { timeLimit: 0 }), kd.TimeLimitError);
  refuses(() => kd.margins(path, { within: 0.1, slack: 1 }), /one budget/);
  refuses(() => kd.margins(path, { effort: 0 }), /effort is 0/);
  refuses(() => kd.margins(path, { k: 2 } as never), /no option "k"/);
});

Deno.test("a result shows in Jupyter what it costs to avoid or include each element", () => {
  const shown = Reflect.get(kd.margins(path, { slack: 9 }), Symbol.for("Jupyter.display"))()["text/plain"];
  assert.match(shown, /s → a +avoid +4\n +a → b +include +4/);
});
