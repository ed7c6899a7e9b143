// Loaded before a MIDI process, this takes the place of jazz-midi, with the faults that it has on `STAND_IN_SYSTEM`.
// `STAND_IN_FOLDER` has what is plugged in (devices.json), and gets a line for each call (calls.jsonl).
// A file called key there is a press of middle C on the open input.
const fs = process.getBuiltinModule("node:fs");
const Module = process.getBuiltinModule("node:module");
const { STAND_IN_SYSTEM: system, STAND_IN_FOLDER: folder } = process.env;

const note = (call, value) =>
  fs.appendFileSync(`${folder}/calls.jsonl`, `${JSON.stringify({ pid: process.pid, call, value })}\n`);

let seen;
function devices() {
  // CoreMIDI answers with what was there when it was first asked.
  if (system !== "darwin" || !seen) seen = JSON.parse(fs.readFileSync(`${folder}/devices.json`, "utf8"));
  return seen;
}

function info(index) {
  if (index === 0) note("scan");
  return devices()[index] ? [devices()[index].name, "Maker", "1.0"] : [];
}

/** The driver answers with the name of the port that is open, which is empty after a failure. */
const open = (name) => (devices().some((device) => device.name === name && !device.busy) ? name : "");

function hearKey(receive) {
  if (!fs.existsSync(`${folder}/key`)) return;
  fs.rmSync(`${folder}/key`);
  receive(0, [144, 60, 80]);
}

class MIDI {
  MidiOutOpen = open;
  MidiOutRaw = (bytes) => note("send", Array.from(bytes));
  MidiOutClose = () => note("closeOutput");
  MidiInClose = () => note("closeInput");
  MidiInOpen(name, receive) {
    note("openInput", name);
    if (open(name)) setInterval(hearKey, 10, receive).unref();
    else if (system === "linux") process.kill(process.pid, "SIGKILL");
    return open(name);
  }
}

const [load, exists] = [Module._load, fs.existsSync];
Module._load = (name, ...rest) =>
  name === "jazz-midi" ? { MIDI, MidiOutInfo: info, MidiInInfo: info } : load(name, ...rest);
fs.existsSync = (path) => path === "/dev/snd/seq" || exists(path);
