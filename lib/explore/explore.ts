/** The page for any input and request. The command writes its pages through this, and so does every `explore…`. */
import type { Input, Request } from "../ask/request.ts";
import { checkInteger } from "../base/checks.ts";
import { Clock, type RunOptions } from "../base/progress.ts";
import { NumberedGraph } from "../plot/networks/graph.ts";
import { MOST_ON_A_PAGE } from "./data.ts";
import { layoutOf } from "./layout.ts";
import { type Page, pageOf } from "./page.ts";
import { plainInput, plainRequest } from "./plain_input.ts";

const FAILURE = "Cannot make the page";

/** A page that opens on a request. `command` has the words of a command that reads the input. It solves nothing. */
export function explore(
  given: Input,
  request: Request,
  { title, command, ...run }: { title: string; command: readonly string[] } & RunOptions,
): Page {
  checkInteger(FAILURE, "k", request.k ?? 1, 1, MOST_ON_A_PAGE);
  const clock = new Clock(run);
  clock.begin("laying out the page");
  const input = plainInput(FAILURE, given);
  const layout = "network" in input ? layoutOf(new NumberedGraph(FAILURE, input.network, input)) : undefined;
  clock.begin("writing the page");
  return pageOf({ title, input, request: plainRequest(request), command, layout });
}
