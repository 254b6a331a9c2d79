import assert from "node:assert/strict";
import cli from "../../lib/cli/mod.ts" with { type: "text" };
import explore from "../../lib/explore/mod.ts" with { type: "text" };
import io from "../../lib/io/mod.ts" with { type: "text" };
import plot from "../../lib/plot/mod.ts" with { type: "text" };
import core from "../../mod.ts" with { type: "text" };
import recorded from "./exports.json" with { type: "json" };

/** Types count too, so this reads the text of an entry point. */
function namesIn(code: string) {
  const listed = [...code.matchAll(/^export (?:type )?\{([^}]*)\}/gm)].flatMap(([, names]) => names.split(","));
  const declarations = code.matchAll(/^export (?:async )?(?:function|class|const|interface|type) (\w+)/gm);
  const declared = Array.from(declarations, ([, name]) => name);
  return [...listed.map((name) => name.trim().split(" ").at(-1)!), ...declared].filter(Boolean);
}

for (
  const [entry, code] of [[".", core], ["./io", io], ["./plot", plot], ["./explore", explore], ["./cli", cli]] as const
) {
  Deno.test(`${entry} exports just the names on record`, () => {
    const names = namesIn(code);
    const record: string[] = recorded[entry];
    assert.deepEqual(record.filter((name) => !names.includes(name)), [], "An export is kept for good");
    assert.deepEqual(names.filter((name) => !record.includes(name)), [], "Record a new export in exports.json");
  });
}
