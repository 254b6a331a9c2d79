import assert from "node:assert/strict";
import { diverse, enumerate, minCuts, verify } from "../../mod.ts";
import { anyCase, signaturesOf } from "../support/cases.ts";
import { bad, forSeeds, refuses, upTo } from "../support/chance.ts";
import { fan, network } from "../support/inputs.ts";
import { question } from "../support/questions.ts";

Deno.test("any k solutions with honest figures pass exactly when they are optimal", () =>
  forSeeds(600, (chance) => {
    const made = anyCase(chance), { options, objective, diversity, best } = question(chance, made);
    const all = [...enumerate(made.space)], solutions = upTo(options.k).map(() => chance.pick(all));
    const keys = solutions.map((solution) => solution.map(made.keyOf));
    const figures = {
      diversity: diversity(keys),
      objective: objective(keys),
      distinct: new Set(signaturesOf(made, solutions)).size,
    };
    const check = () => verify(made.space, options, { ...diverse(made.space, options), solutions, ...figures });
    if (figures.objective === best()) assert.ok(check());
    else refuses(check, /not optimal/);
  }));

Deno.test("no flow proves a potential that is not optimal", () => {
  const space = minCuts(network("sa at")), [sa] = space.possible;
  const lie = { solutions: [[sa], [sa]], diversity: 0, objective: 0, distinct: 1, potential: [2, 0, 0] };
  for (const a of [-1, 0, 1, 2]) {
    for (const b of [-1, 0, 1, 2]) {
      refuses(
        () => verify(space, { k: 2 }, { ...lie, certificate: { method: "auto", flow: [a, b] } }),
        /does not prove/,
      );
    }
  }
});

Deno.test("each kind of tampering is named", () => {
  const space = minCuts(fan(2));
  const options = { k: 2 };
  const result = diverse(space, options);
  const [first, second] = result.solutions;
  const check = (change: object) => () => verify(space, options, bad({ ...result, ...change }));
  refuses(check({ solutions: [first] }), /1 solutions, and k is 2/);
  refuses(check({ solutions: [first.slice(1), second] }), /solutions\[0\]: it is no minimum cut/);
  refuses(check({ diversity: 5 }), /diversity is 5, but its solutions give 4/);
  refuses(check({ distinct: 1 }), /distinct is 1/);
  refuses(check({ potential: [2, 3, 1, 0] }), /no 2-potential/);
  refuses(check({ potential: [1, 1, 1, 0] }), /no 2-potential/);
  refuses(check({ potential: [2, 1, 1, 1] }), /no 2-potential/);
  refuses(check({ resolution: 0.1 }), /resolution is 0.1, but the input needs no rounding/);
  refuses(check({ certificate: { method: "auto", flow: [0.5, 0.5, 0.5, 0.5] } }), /another problem/);
  refuses(check({ potential: [2, 0.5, 1, 0] }), /p\(0\) is 0.5/);
  refuses(check({ certificate: undefined }), /the certificate is undefined/);
  refuses(check({ certificate: { method: "auto", flow: [0] } }), /another problem/);
});
