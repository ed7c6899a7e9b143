// Text that leaves or enters by the clipboard or the address bar.
import type { LinkedView } from "../../../../shared/app/settings.ts";
import type { TextPosition } from "../../../../shared/edit/index.ts";
import { messageOf } from "../../../../shared/syntax/index.ts";
import type { Song } from "../../../song.ts";
import { showTextToCopy, showMessage } from "../dialogs.ts";
import { isSongLink, type LinkedSong, makeSongLink, readSongLink } from "./link.ts";
import type { BrowserTab } from "../tab.ts";

/** Chat and mail programs may cut a link that is longer. */
const SAFE_LENGTH = 4000;

export async function copyLink(tab: BrowserTab, view: LinkedView): Promise<void> {
  const link = await makeSongLink(tab.song.text, view).catch((error: unknown) =>
    showMessage("Could not make a link", messageOf(error)),
  );
  if (!link) return;
  try {
    await navigator.clipboard.writeText(link);
    tab.showStatus(link.length > SAFE_LENGTH ? "Link copied. It is long, and some apps may cut it" : "Link copied");
  } catch {
    await showTextToCopy("Copy this link", link);
  }
}

/** Takes the song out of the address, so that a reload shows the edits made to it since. */
export async function linkedSong(): Promise<LinkedSong | undefined> {
  const { hash, pathname, search } = location;
  if (!isSongLink(hash)) return undefined;
  history.replaceState(null, "", pathname + search);
  try {
    return await readSongLink(hash);
  } catch (error) {
    void showMessage("Could not open the link", messageOf(error));
    return undefined;
  }
}

function selectedText({ text, selection }: Song): string {
  const lines = text.split("\n");
  const offsetOf = ({ line, column }: TextPosition): number =>
    lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, column);
  return text.slice(offsetOf(selection.start), offsetOf(selection.end));
}

/** For the Edit menu. A touch screen has no other way, as the editor's lines are not a text field. */
export async function useClipboard(song: Song, action: "Cut" | "Copy" | "Paste"): Promise<void> {
  const replace = (text: string): void => song.editing?.change([{ range: song.selection, text }]);
  song.editing?.focus();
  try {
    if (action === "Paste") return replace(await navigator.clipboard.readText());
    const text = selectedText(song);
    if (text) await navigator.clipboard.writeText(text);
    if (action === "Cut") replace("");
  } catch {
    const detail = "The browser keeps the clipboard from this page. Use the keyboard.";
    await showMessage(`Could not ${action.toLowerCase()}`, detail);
  }
}
