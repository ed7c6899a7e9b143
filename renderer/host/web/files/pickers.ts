// The files that the user picks or drops, each with the handle that writes it, where the browser gives one.
import { createElement } from "../../../workspace.ts";
import type { Source } from "../tab.ts";

export const isCancelled = (error: unknown): boolean => error instanceof DOMException && error.name === "AbortError";

function pickWithInput(): Promise<Source[]> {
  // With a list of extensions, a phone would offer no .nft file, since it does not know the type.
  const input = createElement("input", { id: "picker", type: "file", multiple: true, hidden: true });
  // Outside the document, it might be collected while the user chooses.
  document.getElementById(input.id)?.remove();
  return new Promise((resolve) => {
    input.onchange = input.oncancel = (): void => resolve([...(input.files ?? [])].map((file) => ({ file })));
    document.body.appendChild(input).click();
  });
}

export async function pickSources(): Promise<Source[]> {
  if (!window.showOpenFilePicker) return pickWithInput();
  try {
    const handles = await window.showOpenFilePicker({ multiple: true });
    return await Promise.all(handles.map(async (handle) => ({ file: await handle.getFile(), handle })));
  } catch (error) {
    // A page in another site's frame is refused the picker.
    return isCancelled(error) ? [] : pickWithInput();
  }
}

/** Call it during the drop, after which the browser empties the list. */
export function droppedSources({ items }: DataTransfer): Promise<Source[]> {
  const sourceOf = async (file: File, item: DataTransferItem): Promise<Source> => {
    const handle = await item.getAsFileSystemHandle?.().catch(() => undefined);
    return { file, handle: handle?.kind === "file" ? (handle as FileSystemFileHandle) : undefined };
  };
  return Promise.all(
    [...items].flatMap((item) => {
      const file = item.getAsFile();
      return file ? sourceOf(file, item) : [];
    }),
  );
}
