/** The Worker: it is sent a page's data once, and then answers one request at a time. */
import { ask } from "../../ask/ask.ts";
import { InputError } from "../../base/errors.ts";
import type { PageData } from "../data.ts";
import { solveMethod } from "../method.ts";
import type { WorkerReport } from "./shell/solver.ts";

let page: PageData;

function report(news: WorkerReport<unknown>): void {
  postMessage(news);
}

addEventListener("message", ({ data: message }: MessageEvent<Partial<PageData>>) => {
  page = { ...page, ...message } as PageData;
  try {
    if ("input" in page) {
      report({ answer: ask(page.input, page.request, { onProgress: (progress) => report({ progress }) }) });
    } else report({ answer: solveMethod(page, page.request) });
  } catch (error) {
    report({ refusal: error instanceof InputError ? error.reason : String(error) });
  }
});
