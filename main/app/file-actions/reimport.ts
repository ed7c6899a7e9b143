import { basename } from "node:path";
import type { Encoding } from "../../../shared/formats/index.ts";
import { describeError } from "../../files/errors.ts";
import { askQuestion, showError } from "../dialogs.ts";
import { showEncodingMenu } from "../menus.ts";
import type { ImportedFile } from "../window/song-state.ts";
import type { SongWindow } from "../window/song-window.ts";
import { importSong } from "./import.ts";

async function reimport(song: SongWindow, source: ImportedFile, encoding: Encoding): Promise<void> {
  const { page, state } = song;
  const { text } = await importSong(source.path, source.format, encoding);
  if (page.window.isDestroyed()) return;
  const shown = await page.askForText("textWanted", undefined);
  const [question, detail] = [`Reopen “${basename(source.path)}”?`, "Your changes will be lost."];
  if (shown?.text !== source.text && (await askQuestion(page.window, question, detail, "Reopen")) !== 0) return;
  // It may have been saved or replaced meanwhile.
  if (state.source === source && !state.file) song.show({ text, unsaved: true, source: { ...source, text, encoding } });
}

/** Lets the user pick an encoding, and makes a window's text again from the file that it was imported from. */
export function chooseImportEncoding(song: SongWindow, source: ImportedFile): void {
  const { window } = song.page;
  showEncodingMenu(window, source.encoding, (encoding) => {
    reimport(song, source, encoding).catch((error) =>
      showError(window, `Could not reopen “${basename(source.path)}”`, describeError(error)),
    );
  });
}
