import assert from "node:assert/strict";
import { readNetwork } from "../../../lib/io/mod.ts";
import { arcs, asks, feature, map, withColumn } from "./support.ts";

Deno.test("rows that may be out of use are a question", async () => {
  for (
    const [heading, on, off] of [["in_service", "True", "False"], ["status", "open", "planned"], [
      "state",
      "open",
      "shut",
    ], ["is closed", "", "1"]]
  ) {
    const text = withColumn(heading, on, off, on);
    assert.deepEqual(await asks(text), [
      [{ omit: [`${heading}=${off}`] }, "a>b:2 c>d:4"],
      [{ ignore: heading }, "a>b:2 b>c:3 c>d:4"],
    ]);
    assert.deepEqual((await readNetwork(text, { omit: `${heading}=${off.toUpperCase()}` })).lines, [2, 4]);
    assert.equal(await arcs(withColumn(heading, on, on)), "a>b:2 b>c:3");
  }
  assert.equal(await arcs(withColumn("state", "NY", "NJ")), "a>b:2 b>c:3");
  assert.equal((await asks(withColumn("status", "A", "B"))).length, 3);
});

Deno.test("a condition that no row meets settles nothing", async () => {
  assert.equal((await asks(withColumn("status", "open", "closed"), { omit: "status=clsoed" })).length, 2);
  assert.match(
    (await readNetwork(withColumn("kind", "x", "y"), { omit: "kind=z" })).warnings.join(),
    /no row has "kind=z".*"x", "y"/,
  );
  assert.match((await readNetwork("a b", { ignore: "kind" })).warnings.join(), /no "kind" to ignore/);
});

Deno.test("an omitted row needs no capacity, and its ends stay vertices", async () => {
  assert.equal(
    await arcs("from,to,capacity,status\na,b,2,open\nb,c,,closed", { omit: "status=closed", sink: "c" }),
    "a>b:2",
  );
});

Deno.test("arcs that come again for another year are a question", async () => {
  const text = "from,to,capacity,year\na,b,2,2020\na,b,3,2030";
  assert.deepEqual((await asks(text)).map(([, arcs]) => arcs), ["a>b:2", "a>b:3", "a>b:2 a>b:3"]);
  assert.equal(await arcs(withColumn("year", "1990", "2005")), "a>b:2 b>c:3");
});

Deno.test("streams and fences are no roads, and ways closed to cars are one question", async () => {
  const tags = [{ highway: "primary", railway: "tram" }, { waterway: "stream" }, { barrier: "fence" }, {
    highway: "footway",
  }, {
    highway: "service",
    access: "private",
  }, {}];
  const lines = tags.map((tags, i) => feature(`0 0, ${i + 1} 1`, tags));
  assert.equal(await arcs(map(...lines.slice(0, 3))), "(0, 0)>(1, 1):1");
  assert.equal((await readNetwork(map(...lines.slice(1, 3)))).lines.length, 2);
  assert.equal((await readNetwork(map(lines[3]))).lines.length, 1);
  assert.deepEqual(await asks(map(...lines)), [
    [{ omit: ["highway=footway", "highway=", "access=private"] }, "(0, 0)-(1, 1):1"],
    [{ ignore: ["highway", "access"] }, "(0, 0)-(1, 1):1 (0, 0)-(4, 1):1 (0, 0)-(5, 1):1 (0, 0)-(6, 1):1"],
  ]);
  assert.equal((await asks(withColumn("highway", "primary", `"['steps', 'service']"`)))[0][1], "a>b:2");
  assert.equal((await asks(withColumn("allowed_uses", "auto;bike", "walk")))[0][1], "a>b:2");
});
