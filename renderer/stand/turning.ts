// The ways to turn a page: keys, which a Bluetooth page turner sends too, a finger, and a MIDI pedal.
import type { Host } from "../../shared/ipc.ts";

export type Turn = (step: 1 | -1) => void;

const KEY_STEPS: Partial<Record<string, 1 | -1>> = {
  " ": 1,
  Enter: 1,
  ArrowRight: 1,
  ArrowDown: 1,
  PageDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
};
/** In CSS pixels: a finger that moves further has swiped. */
const SWIPE_DISTANCE = 30;
/** A tap on this much of the left side goes back. */
const BACK_SHARE = 0.3;

export function turnByKeys(stand: HTMLElement, turn: Turn): void {
  stand.addEventListener("keydown", (event) => {
    const { key, target } = event;
    const step = key === " " && event.shiftKey ? -1 : KEY_STEPS[key];
    const pressesButton = target instanceof HTMLButtonElement && (key === " " || key === "Enter");
    if (!step || pressesButton || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    // A foot may rest on the switch.
    if (!event.repeat) turn(step);
  });
}

export function turnByTouch(music: HTMLElement, turn: Turn): void {
  let press: PointerEvent | undefined;
  music.addEventListener("pointerdown", (event) => {
    press = event.isPrimary && event.button === 0 ? event : undefined;
  });
  music.addEventListener("pointerup", ({ clientX, clientY }) => {
    if (!press) return;
    const [across, down] = [clientX - press.clientX, clientY - press.clientY];
    const moved = Math.abs(across) > Math.abs(down) ? across : down;
    const goesBack = Math.abs(moved) > SWIPE_DISTANCE ? moved > 0 : clientX < music.clientWidth * BACK_SHARE;
    press = undefined;
    turn(goesBack ? -1 : 1);
  });
  // Chromium lets a swipe coast even where nothing scrolls, and would spend the next tap on stopping it.
  music.addEventListener("touchmove", (event) => event.preventDefault(), { passive: false });
}

/**
 * The soft pedal goes back, and the others on. Once a key has been played, the sustain pedal is the pianist's own.
 * Gives the function that forgets those keys.
 */
export function turnByPedals(host: Host, turn: Turn): () => void {
  let isPlaying = false;
  host.on("midiKey", () => (isPlaying = true));
  host.on("midiPedal", (pedal) => {
    if (pedal !== "sustain" || !isPlaying) turn(pedal === "soft" ? -1 : 1);
  });
  return () => (isPlaying = false);
}
