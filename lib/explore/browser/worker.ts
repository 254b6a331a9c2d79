/** The Worker: it is sent a page's data once, and then answers one request at a time. */
import { ask } from "../../ask/ask.ts";
import { hasBudget } from "../../ask/request.ts";
import { InputError } from "../../base/errors.ts";
import type { AskingData, PageData } from "../data.ts";
import { solveMethod } from "../method.ts";
import type { Report } from "./shell/session.ts";

/** A first look gets this much effort, which usually comes close to the full search. */
const HASTY_EFFORT = 0.03;

const report: (news: Report<unknown>) => void = postMessage;
let page: PageData;

addEventListener("message", ({ data: message }: MessageEvent<Partial<PageData>>) => {
  page = { ...page, ...message } as PageData;
  try {
    if ("input" in page && hasBudget(page.request)) takeFirstLook(page);
    const onProgress = (progress: Report<unknown>["progress"]): void => report({ progress });
    report({
      answer: "input" in page ? ask(page.input, page.request, { onProgress }) : solveMethod(page, page.request),
    });
  } catch (error) {
    report({ refusal: error instanceof InputError ? error.reason : String(error) });
  }
});

/** A search can take seconds, so a hastier one is shown meanwhile. If that gives up, the full one may not. */
function takeFirstLook({ input, request }: AskingData): void {
  const effort = Math.min(HASTY_EFFORT, request.effort ?? 1);
  try {
    report({ answer: ask(input, { ...request, effort, margins: false, curve: false }), isFirstLook: true });
  } catch (error) {
    if (!(error instanceof InputError && error.code === "gave-up")) throw error;
  }
}
