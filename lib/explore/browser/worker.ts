/** The Worker: it is sent a page's data once, and then answers one request at a time. */
import { type PageData, solve } from "../questions/solve.ts";
import type { WorkerReport } from "./shell/solver.ts";

let page: PageData;

addEventListener("message", ({ data: message }: MessageEvent<Partial<PageData>>) => {
  page = { ...page, ...message } as PageData;
  const report = (news: WorkerReport<unknown>): void => postMessage(news);
  try {
    report({ answer: solve(page, { onProgress: (progress) => report({ progress }) }) });
  } catch (error) {
    report({ refusal: error instanceof Error ? error.message : String(error) });
  }
});
