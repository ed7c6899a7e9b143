// The least that an Electron app can be.
const { app, BrowserWindow } = require("electron");

const PAGE = 'data:text/html,<div id="preview"><canvas></canvas></div><p class="view-line"></p>';

void app.whenReady().then(() => new BrowserWindow({ width: 1280, height: 800 }).loadURL(PAGE));
