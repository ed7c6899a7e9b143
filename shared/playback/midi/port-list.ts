/** The MIDI outputs, or inputs, at this moment. `none` means that MIDI works but nothing is connected. */
export type MidiPortList =
  | { readonly kind: "found"; readonly names: readonly string[] }
  | { readonly kind: "none" | "unavailable"; readonly message: string };

/** A key that goes down or up on a MIDI input. */
export interface PlayedKey {
  readonly pitch: number;
  readonly down: boolean;
}
