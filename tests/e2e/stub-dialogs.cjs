// Electron loads this before the app, so that not even the app's first dialog is a native one.
const { dialog } = require("electron");

// The app would take this file for a song.
process.argv.splice(process.argv.indexOf("--require"), 2);

const dialogs = (globalThis.dialogs = { answers: [], shown: [] });

function show(kind, args) {
  const { message, detail, defaultPath, buttons } = args.at(-1);
  dialogs.shown.push({ kind, message, detail, defaultPath });
  return { buttons, answer: kind === "message" && !buttons ? null : dialogs.answers.shift() };
}

Object.assign(dialog, {
  async showOpenDialog(...args) {
    const { answer } = show("open", args);
    return { canceled: !answer, filePaths: answer ? [answer] : [] };
  },
  async showSaveDialog(...args) {
    const { answer } = show("save", args);
    return { canceled: !answer, filePath: answer ?? "" };
  },
  async showMessageBox(...args) {
    const { answer, buttons = ["Cancel"] } = show("message", args);
    if (!answer) return { response: args.at(-1).cancelId ?? 0 };
    if (!buttons.includes(answer)) throw new Error(`The dialog has no button "${answer}"`);
    return { response: buttons.indexOf(answer) };
  },
});
