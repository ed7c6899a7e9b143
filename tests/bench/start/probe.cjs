// Loaded before an Electron app. It prints a line two frames after the first window has a canvas, and another two
// frames after it has the editor's text, and quits.
const { app } = require("electron");

// The app would take this file's name for a song to open.
process.argv.splice(process.argv.indexOf("--require"), 2);

const shown = (selector) => `(async () => {
  const frame = () => new Promise(requestAnimationFrame);
  while (!document.querySelector("${selector}")) await frame();
  await frame();
  await frame();
})()`;

app.once("browser-window-created", (_, { webContents }) =>
  webContents.once("dom-ready", async () => {
    await webContents.mainFrame.executeJavaScript(shown("#preview canvas"));
    process.stdout.write("drawn\n");
    await webContents.mainFrame.executeJavaScript(shown(".view-line"));
    process.stdout.write("editable\n", () => app.exit());
  }),
);
