// The real MIDI processes, bundled and run under Node. Electron's side of them is driven in the end-to-end tests.
import { fork } from "node:child_process";
import { join } from "node:path";
import { bundleForNode } from "../../../scripts/build/bundle.mjs";
import { writeFiles } from "../../../scripts/build/output.mjs";
import { inProject } from "../../../scripts/project.mjs";

const ENTRIES = { midi: "process", "midi-ports": "ports-process", "buffer-thread": "buffer-thread" };

export async function bundleProcesses(folder) {
  for (const [name, entry] of Object.entries(ENTRIES))
    writeFiles(folder, (await bundleForNode(name, `main/midi/${entry}.ts`)).files);
}

/** What a `MidiClient` starts its processes with. Each one is added to `children`. */
export function startersIn(folder, children, env, execArgv = []) {
  const starter = (script) => () => {
    const child = fork(join(folder, script), {
      env: { ...process.env, NODE_PATH: inProject("node_modules"), ...env },
      execArgv,
    });
    children.push(child);
    return Object.assign(child, { postMessage: (request) => child.send(request, () => undefined) });
  };
  return { player: starter("midi.cjs"), ports: starter("midi-ports.cjs") };
}
