import assert from "node:assert/strict";
import { count, diverse, fromPoset, fromRingFamily, fromSublattice, Poset, restrict } from "../../mod.ts";
import { bad, Chance, forSeeds, refuses, upTo } from "../support/chance.ts";

const poset = new Poset(["a", "b", "c"], [["a", "b"]]);

Deno.test("a map whose e⁺ is not below its e⁻ is refused, with the element's name", () => {
  const map = (enters: string, leaves: string) => () =>
    fromPoset({ poset, elements: [{ element: "x", enters, leaves }] });
  refuses(map("b", "a"), /element "x" enters at "b", which is not below "a"/);
  refuses(map("a", "c"), /element "x" enters at "a", which is not below "c".* can hold "c" without "a"/);
  refuses(map("a", "z"), /"z" is not one of its items/);
  refuses(() => fromPoset({ poset, elements: bad(["x"]) }), /elements\[0\] is "x"/);
  refuses(() => fromPoset({ poset, elements: bad([{ element: "x", enter: "a" }]) }), /"enter".*did you mean "enters"/);
  refuses(() => fromPoset({ poset: bad({}), elements: [] }), /need a Poset/);
});

Deno.test("users' elements compare as the keys of a Map do", () => {
  const object = { name: "x" }, elements = [object, 1, "1", NaN].map((element) => ({ element, enters: "a" }));
  const space = fromPoset<unknown>({ poset, elements });
  assert.deepEqual(restrict(space, { require: [object, NaN] }).certain, [object, 1, "1", NaN]);
  assert.equal(restrict(space, { require: [{ ...object }] }).certain[0], object);
  const twins = fromPoset({ poset, elements: [{ element: object }, { element: { ...object } }] });
  refuses(() => restrict(twins, { require: [{ ...object }] }), /pass the object itself/);
  refuses(() => fromPoset({ poset, elements: [{ element: 1 }, { element: 1 }] }), /1 is listed twice/);
});

Deno.test("a ring family with no set says why", () => {
  const read = (family: object) => () =>
    fromRingFamily(bad({ implications: [["a", "b"], ["b", "c"]], elements: [], ...family }));
  refuses(read({ always: ["a"], never: ["c"] }), /"a" is in always and implies, through "b", "c", which is in never/);
  refuses(read({ always: ["b"], never: ["b"] }), /"b" is in always and is in never too/);
  refuses(read({ implications: [["a"]] }), /implications\[0\]/);
  refuses(read({ allways: ["a"] }), /did you mean "always"/);
});

Deno.test("a bad sublattice is refused by name", () => {
  const read = (generators: string[][], chains = [["a", "b"], ["c"]]) => () => fromSublattice({ chains, generators });
  refuses(read([]), /generators is \[\]/);
  refuses(read([["a"]]), /generators\[0\]: it has no element of chains\[1\]/);
  refuses(read([["a", "b"]]), /"b" is its second from chains\[0\]/);
  refuses(read([["a", "z"]]), /"z" is not one of the elements/);
  refuses(read([["a", "a"]], [["a"], ["a"]]), /"a" is listed twice/);
});

Deno.test("a near miss for a field is refused, and a caller's own field is not", () => {
  const elements = [{ element: "x" }];
  const chains = [["a"]];
  refuses(() => fromPoset(bad({ poset, elments: elements })), /"elments"; did you mean "elements"/);
  refuses(() => fromPoset(bad({ Poset: poset, elements })), /did you mean "poset"/);
  refuses(() => fromSublattice(bad({ chain: chains, generators: chains })), /did you mean "chains"/);
  refuses(() => fromSublattice(bad({ chains, solutions: chains })), /did you mean "generators"/);
  assert.equal(count(fromPoset(bad({ poset, elements, name: "mine" }))), 1n);
  assert.equal(count(fromSublattice(bad({ chains, generators: chains, name: "mine" }))), 1n);
});

/** Asserts that one element's block lies above another's just when each generator that reaches it reaches the other. */
function checkOrder(chains: number[][], generators: number[][], pairs: number, chance: Chance) {
  const { poset, blocks } = fromSublattice({ chains, generators });
  const length = chains[0].length;
  const reaches = (generator: number[], e: number) => generator[Math.floor(e / length)] >= e;
  const implies = (e: number, f: number) => generators.every((one) => !reaches(one, e) || reaches(one, f));
  const inner = blocks.slice(1, -1) as number[][];
  for (const _ of upTo(inner.length > 0 ? pairs : 0)) {
    const upper = chance.pick(inner), lower = chance.pick(inner);
    assert.equal(poset.leq(lower[0], upper[0]), implies(chance.pick(upper), chance.pick(lower)));
  }
  return poset;
}

function randomSublattice(chance: Chance, count: number, length: number, generatorCount: number) {
  const chains = upTo(count).map((c) => upTo(length).map((rank) => c * length + rank));
  return [chains, upTo(generatorCount).map(() => chains.map((chain) => chance.pick(chain)))] as const;
}

Deno.test("a sublattice's order is that of the generators which reach each element", () =>
  forSeeds(12, (chance) => {
    const [count, length, generators] = chance.pick([[30, 4, 6], [12, 40, 40], [2, 3000, 400]]);
    checkOrder(...randomSublattice(chance, count, length, generators), 400, chance);
  }));

Deno.test("many chains get few relations besides their covers", () => {
  const chance = new Chance(1);
  const poset = checkOrder(...randomSublattice(chance, 200, 4, 12), 400, chance);
  assert.ok(poset.relations.length < 1.2 * poset.covers().length);
});

Deno.test("a sublattice may have many chains, and elements of any type", () => {
  const chains = upTo(5000).map((c) => upTo(3).map((rank) => ({ c, rank })));
  const space = fromSublattice({ chains, generators: upTo(3).map((rank) => chains.map((chain) => chain[rank])) });
  assert.deepEqual([count(space), space.poset.items], [3n, ["0:1", "0:2"]]);
  assert.equal(diverse(space, { k: 2, measure: "abs" }).diversity, 10_000);
});
