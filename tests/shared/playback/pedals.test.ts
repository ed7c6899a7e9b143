import { expect, test } from "vitest";
import { InputListener } from "../../../shared/playback/index.ts";

test("each press of a pedal is reported once, on any channel, and is no key", async () => {
  const events: unknown[] = [];
  let send: (bytes: readonly number[]) => void = () => {};
  const ports = {
    list: async () => ({ kind: "found", names: ["Piano"] }) as const,
    openInput: async (_name, receive) => ((send = receive), { close() {} }),
  };
  const record = (_port: string, event: unknown) => events.push(event);
  const clock = { now: () => 0, after: () => () => {} };
  await new InputListener(ports, clock, { played: record, pedalled: record, tried() {} }).listen(["Piano"]);

  for (const value of [20, 70, 127, 60, 66, 0, 127]) send([0xb0, 64, value]);
  for (const controller of [7, 66, 67]) send([0xb5, controller, 127]);
  expect(events).toEqual(["sustain", "sustain", "sostenuto", "soft"]);
});
