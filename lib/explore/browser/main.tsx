/** Starts a page. */
import { type JSX, render } from "preact";
import type { PageData } from "../data.ts";
import { ClosuresPage } from "./closures/page.tsx";
import { CutsPage } from "./cuts/page.tsx";
import { MatchingsPage } from "./matchings/page.tsx";
import { MethodPage } from "./method/page.tsx";
import { joinHost } from "./shell/host.ts";

/** Set by the script before this one. */
declare const pageData: PageData;

function pageFor(data: PageData): JSX.Element {
  if (!("input" in data)) return <MethodPage data={data} />;
  const { input } = data;
  if ("network" in input) return <CutsPage data={{ ...data, input }} />;
  return "market" in input ? <MatchingsPage data={{ ...data, input }} /> : <ClosuresPage data={{ ...data, input }} />;
}

joinHost();
render(pageFor(pageData), document.body.appendChild(document.createElement("div")));
