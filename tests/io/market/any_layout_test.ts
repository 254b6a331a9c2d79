/** Properties of the readers, over random markets in every layout. */
import assert from "node:assert/strict";
import { alternativesWithTies, InputError } from "../../../mod.ts";
import { type Random, seededRandom } from "../../../lib/base/random.ts";
import type { Content, ReadMarketOptions } from "../../../lib/io/mod.ts";
import { damage } from "../damage.ts";
import { randomWriting, type Writing } from "./layouts.ts";
import { read } from "./support.ts";

const ROUNDS = 300;

async function forSeeds(property: (random: Random) => Promise<void>): Promise<void> {
  for (let seed = 0; seed < ROUNDS; seed++) {
    await property(seededRandom(seed)).catch((cause) => {
      throw new Error(`The property fails for seed ${seed}`, { cause });
    });
  }
}

/** The market as plain data in which every id is text, or the error that it is refused with. */
async function outcome(content: Content, options: ReadMarketOptions): Promise<Record<string, object> | InputError> {
  try {
    const { market } = await read(content, { ...options, ties: "order" });
    return JSON.parse(JSON.stringify(market), (_, value) => typeof value === "number" ? String(value) : value);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function isRight(market: Record<string, object>, { holds }: Writing): boolean {
  const sorted = (part: object) => JSON.stringify(Object.entries(part ?? {}).sort());
  return Object.entries(holds).every(([name, part]) => sorted(market[name]) === sorted(part));
}

/** Checks that a writing is read rightly or is a question, that every fix gives an answer, and one the right answer. */
async function isAsked(writing: Writing): Promise<boolean> {
  const { content, options } = writing;
  const first = await outcome(content, options);
  const story = JSON.stringify(
    { content, options, first: first instanceof InputError ? first.message : first },
  );
  if (!(first instanceof InputError)) {
    assert.ok(isRight(first, writing), story);
    return false;
  }
  assert.equal(first.code, "ambiguous", story);
  const answers = await Promise.all(first.fixes!.map((fix) => outcome(content, { ...options, ...fix.options })));
  // Choices that share no name with the rest are not offered, and must be named.
  const asksForChoices = (answer: unknown) => answer instanceof InputError && answer.option === "choices";
  if ([first, ...answers].some(asksForChoices)) {
    answers.push(await outcome(content, { ...options, ...writing.choices }));
  }
  assert.ok(answers.every((answer) => !(answer instanceof InputError) || asksForChoices(answer)), story);
  assert.ok(answers.some((answer) => isRight(answer as Record<string, object>, writing)), story);
  return true;
}

Deno.test("a market under known headings is read as itself, and is seldom a question", async () => {
  let asked = 0;
  await forSeeds(async (random) => {
    if (await isAsked(randomWriting(random, {}))) asked++;
  });
  assert.ok(asked < ROUNDS / 20, `${asked} were questions`);
});

Deno.test("columns of the user's own give the same answer or a question", () =>
  forSeeds(async (random) => void await isAsked(randomWriting(random, { ownColumns: true }))));

Deno.test("under unknown headings, every fix of a question gives an answer, and one the right answer", async () => {
  let asked = 0;
  await forSeeds(async (random) => {
    const writing = randomWriting(random, { unknownHeadings: true });
    if (await isAsked(writing)) asked++;
  });
  assert.ok(asked > ROUNDS / 5, `${asked} were questions`);
});

Deno.test("damaged files give a market that can be solved, or an InputError", async () => {
  let solved = 0;
  await forSeeds(async (random) => {
    const { content, options } = randomWriting(random, { ownColumns: random(2) === 0 });
    const files: Record<string, unknown> = { content, ...options };
    const names = Object.keys(files).filter((name) => typeof files[name] === "string" && name !== "format");
    const name = names[random(names.length)];
    if (name) files[name] = damage(files[name] as string, random);
    const { content: first, ...further } = files;
    const market = await outcome(first as Content, further);
    if (market instanceof InputError) return;
    solved +=
      alternativesWithTies((await read(first as Content, further)).market, { k: 1, effort: 0.01 }).solutions.length;
  });
  assert.ok(solved > ROUNDS / 10, `only ${solved} were read`);
});
