// Makes rolls for the audio thread, over a port of their own, and tells the page how long each took.
import { Puncher } from "../../shared/perform/puncher.ts";
import { messageOf } from "../../shared/syntax/diagnostic.ts";
import type { Punched } from "./messages.ts";

const puncher = new Puncher();

function answer(port: MessagePort, text: string): void {
  const started = performance.now();
  try {
    const roll = puncher.rollOf(text);
    port.postMessage({ roll } satisfies Punched, [roll.holes.buffer, roll.bars.buffer]);
  } catch (error) {
    port.postMessage({ message: messageOf(error) } satisfies Punched);
  }
  self.postMessage(performance.now() - started);
}

self.onmessage = ({ data: port }: MessageEvent<MessagePort>): void => {
  port.onmessage = ({ data }: MessageEvent<string>): void => answer(port, data);
};
