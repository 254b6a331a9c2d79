import assert from "node:assert/strict";
import { count, diverse, fromPoset, fromRingFamily, fromSublattice, Poset, restrict } from "../../mod.ts";
import { bad, refuses, upTo } from "../support/chance.ts";

const poset = new Poset(["a", "b", "c"], [["a", "b"]]);

Deno.test("a map whose e⁺ is not below its e⁻ is refused, with the element's name", () => {
  const map = (enters: string, leaves: string) => () =>
    fromPoset({ poset, elements: [{ element: "x", enters, leaves }] });
  refuses(map("b", "a"), /element "x" enters at "b", which is not below "a"/);
  refuses(map("a", "c"), /element "x" enters at "a", which is not below "c"/);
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

Deno.test("a sublattice may have many chains, and elements of any type", () => {
  const chains = upTo(5000).map((c) => upTo(3).map((rank) => ({ c, rank })));
  const space = fromSublattice({ chains, generators: upTo(3).map((rank) => chains.map((chain) => chain[rank])) });
  assert.deepEqual([count(space), space.poset.items], [3n, ["0:1", "0:2"]]);
  assert.equal(diverse(space, { k: 2, measure: "abs" }).diversity, 10_000);
});
