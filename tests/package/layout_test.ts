import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import config from "../../deno.json" with { type: "json" };
import npm from "../../package.json" with { type: "json" };

const CORE = ["base", "graph", "poset", "flow", "convex", "potential", "space", "diverse", "alternatives", "problems"];
const LAYOUT = [...CORE, "mod.ts", "io", "ask", "plot", "explore", "cli"];
const IMPORT = /(?:^(?:import|export)\b[^;"]*?\bfrom |^import |\bimport\()"([^"]+)"/gm;

const ignore = Deno.permissions.querySync({ name: "read" }).state !== "granted";
const layerOf = (path: string) => LAYOUT.indexOf(path.replace(/^lib\//, "").split("/")[0]);

/** Every import of the library, with paths from the root of the project. */
function imports() {
  const root = new URL("../../", import.meta.url);
  const names = readdirSync(new URL("lib", root), { recursive: true, encoding: "utf8" });
  const paths = names.map((name) => `lib/${name.replaceAll("\\", "/")}`);
  return ["mod.ts", ...paths.filter((path) => /\.tsx?$/.test(path))].flatMap((file) => {
    const code = readFileSync(new URL(file, root), "utf8").replace(/\/\*\*.*?\*\//gs, "");
    return Array.from(code.matchAll(IMPORT), ([, name]) => {
      const isOurs = name.startsWith(".");
      return { file, isOurs, target: isOurs ? posix.join(posix.dirname(file), name) : name };
    });
  });
}

const isPublished = (path: string) => !config.publish.exclude.some((folder) => path.startsWith(`${folder}/`));

Deno.test("a folder imports only from those above it in the layout", { ignore }, () => {
  const ours = imports().filter(({ isOurs }) => isOurs);
  assert.ok(ours.length > 300);
  assert.deepEqual(ours.filter(({ file, target }) => layerOf(target) < 0 || layerOf(target) > layerOf(file)), []);
});

Deno.test("no two files import each other, by any way round", { ignore }, () => {
  const targetsOf = Map.groupBy(imports().filter(({ isOurs }) => isOurs), ({ file }) => file);
  function leadsBack(start: string) {
    const reached = new Set(targetsOf.get(start)!.map(({ target }) => target));
    for (const file of reached) for (const { target } of targetsOf.get(file) ?? []) reached.add(target);
    return reached.has(start);
  }
  assert.deepEqual([...targetsOf.keys()].filter(leadsBack), []);
});

Deno.test("the core imports nothing from outside", { ignore }, () => {
  assert.deepEqual(imports().filter(({ file, isOurs }) => !isOurs && layerOf(file) <= CORE.length), []);
});

Deno.test("what is published imports nothing that is not", { ignore }, () => {
  assert.ok(imports().some(({ file }) => file.endsWith(".tsx")));
  assert.deepEqual(imports().filter(({ file, target }) => isPublished(file) && !isPublished(target)), []);
});

Deno.test(
  "package.json lists just the packages that the published library imports, as deno.json has them",
  { ignore },
  () => {
    const outside = imports().filter(({ file, isOurs, target }) =>
      isPublished(file) && !isOurs && !target.startsWith("node:")
    );
    const names = outside.map(({ target }) => /^(@[^/]+\/)?[^/]+/.exec(target)![0] as keyof typeof config.imports);
    assert.deepEqual(
      npm.dependencies,
      Object.fromEntries(names.map((name) => [name, config.imports[name].split("@").at(-1)])),
    );
  },
);

Deno.test("package.json has the name, version and entry points of deno.json", () => {
  const compiled = (path: string) => path.replace(/\.\/(.*)\.ts/, "./dist/$1.js");
  const built = Object.entries(config.exports).map(([name, path]) => [name, compiled(path)]);
  assert.deepEqual([npm.name, npm.version, npm.exports], [config.name, config.version, Object.fromEntries(built)]);
});
