// A performance as a .wav file, played by the built-in synth.
import { SoundBankLoader, SpessaSynthProcessor } from "spessasynth_core";
import { midiBytes, performanceEvents, secondsAt, type Performance } from "../../perform/index.ts";
import { Limiter } from "../../playback/index.ts";
import { Refusal } from "../refusal.ts";
import { encodeUtf8 } from "../text/encodings.ts";

const SAMPLE_RATE = 44_100;
const BLOCK_FRAMES = 128;
const HEADER_BYTES = 44;
/** Two channels of 16 bits. */
const FRAME_BYTES = 4;
/** In seconds: the time for the last notes to die away, and the longest file, which is 635 MB. */
const TAIL_SECONDS = 2;
const LONGEST_SECONDS = 3600;

function emptyFile(frames: number): DataView {
  const file = new DataView(new ArrayBuffer(HEADER_BYTES + frames * FRAME_BYTES));
  const name = (at: number, text: string): void => new Uint8Array(file.buffer).set(encodeUtf8(text), at);
  name(0, "RIFF");
  file.setUint32(4, file.byteLength - 8, true);
  name(8, "WAVEfmt ");
  // The size of this chunk; plain samples in two channels; frames and bytes a second; the size of a frame and a sample.
  [16, 1 | (2 << 16), SAMPLE_RATE, SAMPLE_RATE * FRAME_BYTES, FRAME_BYTES | (16 << 16)].forEach((field, index) =>
    file.setUint32(16 + 4 * index, field, true),
  );
  name(36, "data");
  file.setUint32(40, frames * FRAME_BYTES, true);
  return file;
}

/** `bank` is a SoundFont. `onProgress` hears each whole per cent. */
export async function writeWav(
  performance: Performance,
  bank: ArrayBuffer,
  onProgress?: (percent: number) => void,
): Promise<Uint8Array> {
  const seconds = secondsAt(performance.tempos, performance.end);
  if (seconds > LONGEST_SECONDS)
    throw new Refusal(
      `the music lasts ${Math.ceil(seconds / 60)} minutes, and the limit for a .wav file is ${LONGEST_SECONDS / 60}`,
    );
  const synth = new SpessaSynthProcessor(SAMPLE_RATE, { eventsEnabled: false });
  synth.soundBankManager.addSoundBank(SoundBankLoader.fromArrayBuffer(bank), "main");
  await synth.processorInitialized;

  const frames = Math.ceil((seconds + TAIL_SECONDS) * SAMPLE_RATE);
  const file = emptyFile(frames);
  const [left, right] = [new Float32Array(BLOCK_FRAMES), new Float32Array(BLOCK_FRAMES)];
  const limiter = new Limiter(BLOCK_FRAMES);
  let [done, percent] = [0, 0];
  const renderTo = (end: number): void => {
    for (; done < end; done += BLOCK_FRAMES) {
      limiter.process(synth.process, [left, right]);
      for (let index = 0; index < BLOCK_FRAMES && done + index < frames; index++) {
        file.setInt16(HEADER_BYTES + (done + index) * FRAME_BYTES, Math.round((left[index] ?? 0) * 0x7fff), true);
        file.setInt16(HEADER_BYTES + (done + index) * FRAME_BYTES + 2, Math.round((right[index] ?? 0) * 0x7fff), true);
      }
      if ((100 * done) / frames >= percent + 1) onProgress?.((percent = Math.floor((100 * done) / frames)));
    }
  };
  for (const event of performanceEvents(performance)) {
    renderTo(secondsAt(performance.tempos, event.tick) * SAMPLE_RATE - BLOCK_FRAMES / 2);
    synth.processMessage(midiBytes(event));
  }
  renderTo(frames);
  return new Uint8Array(file.buffer);
}
