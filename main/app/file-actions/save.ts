import { basename } from "node:path";
import type { BaseWindow } from "electron";
import { NEW_FILE_FORM } from "../../../shared/formats/index.ts";
import { describeError } from "../../files/errors.ts";
import { isSameFile } from "../../files/paths.ts";
import { digestAt, fileInfoOf, type SongFile, writeSongFile } from "../../files/song-file.ts";
import { askQuestion, showError, confirmLoss } from "../dialogs.ts";

class Declined extends Error {}

/** Writes `text` to `path` in the form of the `old` file, asking before anything is lost. No result means no save. */
export async function saveSong(
  window: BaseWindow,
  path: string,
  text: string,
  old: SongFile | undefined,
): Promise<SongFile | undefined> {
  const name = basename(path);
  if (old?.damaged && old.path === path) {
    const detail = "Some of its bytes could not be read, and are shown as �. Saving puts that sign in their place.";
    if ((await askQuestion(window, `Save over “${name}”?`, detail, "Save")) !== 0) return undefined;
  }
  const lastCheck = async (): Promise<void> => {
    if (!old || !isSameFile(old.path, path)) return;
    const digest = await digestAt(path);
    if (digest === undefined || digest === old.digest) return;
    const detail = "Another program has changed it. Saving puts your text in place of those changes.";
    if (!(await confirmLoss(window, `Replace the changed “${name}”?`, detail, "Replace", "Cancel")))
      throw new Declined();
  };
  try {
    const saved = await writeSongFile(path, text, old?.form ?? NEW_FILE_FORM, lastCheck);
    if (!("lacking" in saved)) return saved;
    if (!old) return undefined;
    const detail = `Its encoding, ${fileInfoOf(old).encoding}, cannot hold ${saved.lacking.slice(0, 12).join(" ")}`;
    if ((await askQuestion(window, `Save “${name}” as UTF-8?`, detail, "Save as UTF-8")) !== 0) return undefined;
    return await saveSong(window, path, text, { ...old, damaged: false, form: { ...old.form, encoding: "utf-8" } });
  } catch (error) {
    if (error instanceof Declined) return undefined;
    await showError(window, `Could not save “${name}”`, `${describeError(error)}. Your text is still in the window`);
    return undefined;
  }
}
