/** How a MIDI process talks to the one that started it. */
interface Parent<Request, Reply> {
  on(event: "message", listener: (message: { readonly data: Request }) => void): void;
  postMessage(reply: Reply): void;
}

/** The parent of an Electron utility process, or of one that Node forked. */
export function connectToParent<Request, Reply extends object>(): Parent<Request, Reply> {
  const { parentPort } = process as { parentPort?: Parent<Request, Reply> };
  if (parentPort) return parentPort;
  process.on("disconnect", () => process.kill(process.pid));
  return {
    on: (event, listener) => process.on(event, (data) => listener({ data: data as Request })),
    postMessage: (reply) => process.send?.(reply, () => undefined),
  };
}
