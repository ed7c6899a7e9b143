// A performance as a .wav file, played by the built-in synth.
import { SoundBankLoader, SpessaSynthProcessor } from "spessasynth_core";
import { bytesOf, eventsOf } from "../../perform/events.ts";
import { Limiter } from "../../perform/limiter.ts";
import type { Performance } from "../../perform/performance.ts";
import { secondsAt } from "../../perform/time.ts";
import { Refusal } from "../refusal.ts";

const RATE = 44_100;
const BLOCK = 128;
const HEADER = 44;
/** Two channels of 16 bits. */
const FRAME = 4;
/** In seconds: the time for the last notes to die away, and the longest file, which is 635 MB. */
const TAIL = 2;
const LONGEST = 3600;

function emptyFile(frames: number): DataView {
  const file = new DataView(new ArrayBuffer(HEADER + frames * FRAME));
  const name = (at: number, text: string): void =>
    [...text].forEach((letter, index) => file.setUint8(at + index, letter.charCodeAt(0)));
  name(0, "RIFF");
  file.setUint32(4, file.byteLength - 8, true);
  name(8, "WAVEfmt ");
  // The size of this chunk; plain samples in two channels; frames and bytes a second; the size of a frame and a sample.
  [16, 1 | (2 << 16), RATE, RATE * FRAME, FRAME | (16 << 16)].forEach((field, index) =>
    file.setUint32(16 + 4 * index, field, true),
  );
  name(36, "data");
  file.setUint32(40, frames * FRAME, true);
  return file;
}

/** `bank` is a SoundFont. `onProgress` hears each whole per cent. */
export async function writeWav(
  performance: Performance,
  bank: ArrayBuffer,
  onProgress?: (percent: number) => void,
): Promise<Uint8Array> {
  const seconds = secondsAt(performance.tempos, performance.end);
  if (seconds > LONGEST)
    throw new Refusal(
      `the music lasts ${Math.ceil(seconds / 60)} minutes, and the limit for a .wav file is ${LONGEST / 60}`,
    );
  const synth = new SpessaSynthProcessor(RATE, { eventsEnabled: false });
  synth.soundBankManager.addSoundBank(SoundBankLoader.fromArrayBuffer(bank), "main");
  await synth.processorInitialized;

  const frames = Math.ceil((seconds + TAIL) * RATE);
  const file = emptyFile(frames);
  const [left, right] = [new Float32Array(BLOCK), new Float32Array(BLOCK)];
  const limiter = new Limiter(BLOCK);
  let [done, percent] = [0, 0];
  const renderTo = (end: number): void => {
    for (; done < end; done += BLOCK) {
      limiter.pass(synth.process, [left, right]);
      for (let index = 0; index < BLOCK && done + index < frames; index++) {
        file.setInt16(HEADER + (done + index) * FRAME, Math.round((left[index] ?? 0) * 0x7fff), true);
        file.setInt16(HEADER + (done + index) * FRAME + 2, Math.round((right[index] ?? 0) * 0x7fff), true);
      }
      if ((100 * done) / frames >= percent + 1) onProgress?.((percent = Math.floor((100 * done) / frames)));
    }
  };
  for (const event of eventsOf(performance)) {
    renderTo(secondsAt(performance.tempos, event.tick) * RATE - BLOCK / 2);
    synth.processMessage(bytesOf(event));
  }
  renderTo(frames);
  return new Uint8Array(file.buffer);
}
