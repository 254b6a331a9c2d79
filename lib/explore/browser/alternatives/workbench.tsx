/** The layout of every page of alternatives. */
import type { ComponentChildren, JSX } from "preact";
import type { AnyElement } from "../../../ask/request.ts";
import { Frame } from "../shell/frame.tsx";
import type { Board } from "./board.ts";
import { Controls } from "./controls.tsx";
import { Table, type TableColumn } from "./table.tsx";
import { Takeaway } from "./takeaway.tsx";
import { Verdict } from "./verdict.tsx";

interface WorkbenchProps<E> {
  board: Board<E>;
  subtitle: string;
  prompt?: string;
  /** The values that `compareBy` may take. */
  weights?: string[];
  /** Those of this kind of page, which follow the common ones. */
  controls: ComponentChildren;
  columns: (TableColumn<E> | false)[];
  /** A picture, which stands beside the controls. The answer then goes below both. */
  stage?: ComponentChildren;
  /** What follows the table. */
  children?: ComponentChildren;
}

export function Workbench<E extends AnyElement>(props: WorkbenchProps<E>): JSX.Element {
  const { board, subtitle, prompt, weights, controls, columns, stage, children } = props;
  const results = (
    <div class="stack results">
      <Verdict board={board} />
      <Table board={board} columns={columns} />
      {children}
    </div>
  );
  return (
    <Frame title={board.data.title} subtitle={subtitle} session={board.session} prompt={prompt}>
      <div class="workbench">
        <div class="stack panel">
          <Controls board={board} weights={weights} />
          {controls}
        </div>
        {stage ? <div class="stage">{stage}</div> : results}
      </div>
      {stage && results}
      <Takeaway board={board} />
    </Frame>
  );
}
