// Each style by its name, and its grooves in any meter.
import type { Meter } from "../../music/meter.ts";
import type { StyleName } from "../../syntax/index.ts";
import type { Grooves, Style } from "./style.ts";
import { BALLAD } from "./styles/ballad.ts";
import { BLUES } from "./styles/blues.ts";
import { BOSSA } from "./styles/bossa.ts";
import { COUNTRY } from "./styles/country.ts";
import { FOLK } from "./styles/folk.ts";
import { POP } from "./styles/pop.ts";
import { REGGAE } from "./styles/reggae.ts";
import { ROCK } from "./styles/rock.ts";
import { SWING } from "./styles/swing.ts";
import { WALTZ } from "./styles/waltz.ts";

export const BAND_STYLES: Readonly<Record<StyleName, Style | undefined>> = {
  none: undefined,
  folk: FOLK,
  pop: POP,
  rock: ROCK,
  ballad: BALLAD,
  country: COUNTRY,
  blues: BLUES,
  waltz: WALTZ,
  swing: SWING,
  bossa: BOSSA,
  reggae: REGGAE,
};

/** For any meter: kick and snare in turn, the hi-hat between them, and the bass with the kick. */
function plainBeat({ beats, unit }: Meter): Grooves {
  const sizes = beats.map(({ n, d }) => (n * unit) / d);
  const parts = sizes.every((size) => size === 1) ? 2 : 1;
  const row = (sign: (beat: number) => string, between: string): string =>
    sizes.map((size, beat) => sign(beat).padEnd(size * parts, between)).join("");
  const isLow = (beat: number): boolean => beat === 0 || (beat % 2 === 0 && beat < beats.length - 1);
  const drums = {
    hihat: row(() => "x", "o"),
    snare: row((beat) => (isLow(beat) ? "." : "x"), "."),
    kick: row((beat) => (isLow(beat) ? "x" : "."), "."),
  };
  const bass = row((beat) => (beat === 0 ? "1" : isLow(beat) ? "5" : "-"), "-");
  const fill = {
    snare: row((beat) => (beat === beats.length - 1 ? "x".repeat((sizes[beat] ?? 1) * parts) : "."), "."),
  };
  return {
    verse: { drums, bass, keys: row(() => "x", "-") },
    chorus: { guitar: row(() => "D", "-") },
    fills: [fill],
  };
}

/** Cut time is played as 4/4. */
export function groovesOf({ meters }: Style, meter: Meter): Grooves {
  const name = `${meter.counts.join("+")}/${meter.unit}`;
  if (name === "4/4" || name === "2/2") return meters["4/4"];
  return name === "3/4" || name === "6/8" ? meters[name] : plainBeat(meter);
}
