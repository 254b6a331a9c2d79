/** Starts a page. */
import { type JSX, render } from "preact";
import type { PageData } from "../questions/solve.ts";
import { ClosuresPage } from "./closures/page.tsx";
import { CutsPage } from "./cuts/page.tsx";
import { MatchingsPage } from "./matchings/page.tsx";
import { MethodPage } from "./method/page.tsx";
import { joinHost } from "./shell/host.ts";

/** Set by the script before this one. */
declare const pageData: PageData;

function pageFor(data: PageData): JSX.Element {
  switch (data.kind) {
    case "cuts":
      return <CutsPage data={data} />;
    case "matchings":
      return <MatchingsPage data={data} />;
    case "closures":
      return <ClosuresPage data={data} />;
    case "method":
      return <MethodPage data={data} />;
  }
}

joinHost();
render(pageFor(pageData), document.body.appendChild(document.createElement("div")));
