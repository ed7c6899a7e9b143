import "./abc-offer.css";
import { convertAbc, encodeUtf8, importFormatOf, Refusal, START_BYTES } from "../../shared/formats/index.ts";
import type { Song } from "../song.ts";
import { createElement } from "../workspace.ts";
import { monaco } from "./monaco.ts";

/** Offers to convert ABC that is pasted, in a corner of the editor. The next edit withdraws the offer. */
export function offerToConvertAbc(editor: monaco.editor.ICodeEditor, song: Song): void {
  const line = createElement("p", { id: "abc-offer", role: "status" });
  const preference = monaco.editor.OverlayWidgetPositionPreference.BOTTOM_RIGHT_CORNER;
  const widget = { getId: () => line.id, getDomNode: () => line, getPosition: () => ({ preference }) };
  const withdraw = (): void => {
    if (line.isConnected) editor.removeOverlayWidget(widget);
  };
  const say = (words: string, ...buttons: HTMLElement[]): void => {
    const dismiss = createElement("button", { onclick: withdraw }, "Dismiss");
    line.replaceChildren(createElement("span", {}, words), ...buttons, dismiss);
    if (!line.isConnected) editor.addOverlayWidget(widget);
  };
  const convert = async (abc: string, range: monaco.Range): Promise<void> => {
    const before = song.text;
    try {
      const { text, warnings } = await convertAbc(abc);
      if (song.text !== before) return;
      // Beside other music, a tune is a piece of its own.
      const isAlone = before.trim() === abc.trim();
      editor.pushUndoStop();
      editor.executeEdits("nifty", [
        { range, text: isAlone ? text : `\n${text.startsWith("!piece") ? "" : "!piece\n"}${text}` },
      ]);
      editor.pushUndoStop();
      editor.focus();
      if (warnings.length > 0) say(`Converted, but ${warnings.map(({ message }) => message).join("; ")}.`);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      say(`Could not convert it: ${error.message}.`);
    }
  };
  editor.onDidChangeModelContent(withdraw);
  editor.onWillChangeModel(withdraw);
  editor.onDidPaste(({ range }) => {
    const pasted = editor.getModel()?.getValueInRange(range) ?? "";
    if (importFormatOf("", encodeUtf8(pasted.slice(0, START_BYTES))) !== "abc") return;
    say("This looks like ABC notation.", createElement("button", { onclick: () => convert(pasted, range) }, "Convert"));
  });
}
