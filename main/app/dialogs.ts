import { existsSync } from "node:fs";
import { basename } from "node:path";
import { app, type BaseWindow, dialog } from "electron";
import { IMPORT_FORMATS } from "../../shared/formats/index.ts";
import { withExtension } from "../files/paths.ts";
import { appIcon } from "./icon.ts";

const SONG_FILTER = { name: "Songs", extensions: ["nft", "txt", "md"] };
const OPEN_FILTERS = [
  SONG_FILTER,
  ...Object.values(IMPORT_FORMATS)
    .filter(({ extensions }) => extensions.length > 0)
    .map(({ label, extensions }) => ({ name: label, extensions })),
];

/** Asks a question, and gives the index of the answer. The first answer is the default; `Cancel` is added last. */
export async function askQuestion(
  window: BaseWindow,
  message: string,
  detail: string,
  ...answers: string[]
): Promise<number> {
  const buttons = [...answers, "Cancel"];
  const options = { message, detail, buttons, defaultId: 0, cancelId: answers.length, noLink: true };
  return (await dialog.showMessageBox(window, { type: "warning", ...options })).response;
}

/** Asks whether to do something that loses text. Enter and Escape both refuse, since the user may be typing. */
export async function confirmLoss(
  window: BaseWindow,
  message: string,
  detail: string,
  yes: string,
  no: string,
): Promise<boolean> {
  const options = { message, detail, buttons: [yes, no], defaultId: 1, cancelId: 1, noLink: true };
  return (await dialog.showMessageBox(window, { type: "warning", ...options })).response === 0;
}

const messageDialog =
  (type: "error" | "warning") =>
  async (window: BaseWindow | undefined, message: string, cause: string): Promise<void> => {
    const detail = cause.charAt(0).toUpperCase() + cause.slice(1) + (cause.endsWith(".") ? "" : ".");
    const options = { type, message, detail };
    await (window && !window.isDestroyed() ? dialog.showMessageBox(window, options) : dialog.showMessageBox(options));
  };

/** Says what failed and why, and waits until the user has read it. */
export const showError = messageDialog("error");
export const showWarning = messageDialog("warning");

/** Electron's own panel cannot show an icon that is inside the package's archive. */
export function showAbout(): void {
  const detail = "A notepad for music, free under the MIT licence.";
  void dialog.showMessageBox({ title: "About", message: `${app.name} ${app.getVersion()}`, detail, icon: appIcon() });
}

/** Asks which files to open, starting in `folder`. Left to itself, Electron would start in Downloads each time. */
export async function chooseFilesToOpen(window: BaseWindow | undefined, folder: string): Promise<string[]> {
  const options: Electron.OpenDialogOptions = {
    defaultPath: folder,
    filters: [
      { name: "All music", extensions: OPEN_FILTERS.flatMap(({ extensions }) => extensions) },
      ...OPEN_FILTERS,
      { name: "All files", extensions: ["*"] },
    ],
    properties: ["openFile", "multiSelections"],
  };
  const chosen = await (window ? dialog.showOpenDialog(window, options) : dialog.showOpenDialog(options));
  return chosen.canceled ? [] : chosen.filePaths;
}

/** Asks where to write a file of some kind. A name that has none of its extensions gets the first. */
export async function chooseSavePath(
  window: BaseWindow,
  defaultPath: string,
  kind = SONG_FILTER,
): Promise<string | undefined> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath,
    filters: [kind],
    properties: ["createDirectory", "showOverwriteConfirmation"],
  });
  if (canceled || !filePath) return undefined;
  const path = withExtension(filePath, kind.extensions);
  // The dialog asked only about the name as it was typed.
  if (path === filePath || !existsSync(path)) return path;
  const [question, detail] = [`Replace “${basename(path)}”?`, "A file of that name already exists."];
  return (await askQuestion(window, question, detail, "Replace")) === 0 ? path : undefined;
}
