export { StepCounter as Work } from "./step_counter.ts";
