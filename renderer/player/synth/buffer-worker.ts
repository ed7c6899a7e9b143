// Builds event buffers for the audio thread, over a port of their own, and tells the page how long each took.
import { BufferBuilder } from "../../../shared/playback/index.ts";
import { messageOf } from "../../../shared/syntax/index.ts";
import type { BuildResult } from "./messages.ts";

const builder = new BufferBuilder();

function answer(port: MessagePort, text: string): void {
  const started = performance.now();
  try {
    const buffer = builder.build(text);
    port.postMessage({ buffer } satisfies BuildResult, [buffer.events.buffer, buffer.bars.buffer]);
  } catch (error) {
    port.postMessage({ message: messageOf(error) } satisfies BuildResult);
  }
  self.postMessage(performance.now() - started);
}

self.onmessage = ({ data: port }: MessageEvent<MessagePort>): void => {
  port.onmessage = ({ data }: MessageEvent<string>): void => answer(port, data);
};
