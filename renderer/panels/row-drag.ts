// Dragging a row of a list onto another. Rows come and go as the list scrolls, so the list's body has the listeners.
import { createElement } from "../workspace.ts";

const ROW_TYPE = "application/x-nifty-row";

/** Calls `drop` with the indexes of both rows, and meanwhile draws a line where the row would go. */
export function acceptRowDrags(body: HTMLElement, rowHeight: number, drop: (from: number, onto: number) => void): void {
  const line = createElement("div", { className: "drop-line" });
  let from: number | undefined;
  function indexAt({ clientY }: DragEvent): number {
    const { top, height } = body.getBoundingClientRect();
    return Math.floor(Math.max(0, Math.min(height - 1, clientY - top)) / rowHeight);
  }
  function end(): void {
    from = undefined;
    line.remove();
  }
  body.addEventListener("dragstart", ({ target, dataTransfer }) => {
    if (!(target instanceof HTMLElement) || !dataTransfer) return;
    from = Number(target.ariaRowIndex) - 1;
    // Firefox starts no drag without data, and the editor would take plain text.
    dataTransfer.setData(ROW_TYPE, "");
    dataTransfer.effectAllowed = "move";
    target.addEventListener("dragend", end, { once: true });
  });
  // The space under the last row takes a drop too.
  const area = body.parentElement ?? body;
  for (const type of ["dragenter", "dragover"] as const)
    area.addEventListener(type, (event) => {
      if (from === undefined) return;
      event.preventDefault();
      const onto = indexAt(event);
      line.style.top = `${(onto + (onto > from ? 1 : 0)) * rowHeight}px`;
      if (!line.isConnected) body.append(line);
    });
  area.addEventListener("drop", (event) => {
    event.preventDefault();
    if (from !== undefined) drop(from, indexAt(event));
    end();
  });
}
