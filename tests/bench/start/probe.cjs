// Loaded before an Electron app. It prints a line two frames after the first window has a canvas, and quits.
const { app } = require("electron");

// The app would take this file's name for a song to open.
process.argv.splice(process.argv.indexOf("--require"), 2);

const DRAWN = `(async () => {
  const frame = () => new Promise(requestAnimationFrame);
  while (!document.querySelector("#preview canvas")) await frame();
  await frame();
  await frame();
})()`;

app.once("browser-window-created", (_, { webContents }) =>
  webContents.once("dom-ready", async () => {
    await webContents.mainFrame.executeJavaScript(DRAWN);
    process.stdout.write("drawn\n", () => app.exit());
  }),
);
