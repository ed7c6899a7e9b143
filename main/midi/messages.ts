// The messages to and from the MIDI processes. A reply carries the `id` of the request that it answers.
import type { MidiPortList, PlayerCommand, PlayerReport, PortDirection } from "../../shared/playback/index.ts";

/** The part of Electron's `UtilityProcess` that is used. */
export interface MidiProcess<Request, Reply> {
  postMessage(request: Request): void;
  on(event: "message", listener: (reply: Reply) => void): unknown;
  on(event: "exit", listener: () => void): unknown;
  kill(): unknown;
}

export const CRASHED = "The MIDI driver stopped unexpectedly.";
/** How long a driver may take to list or open ports, in milliseconds, before its process is ended. */
export const DRIVER_TIMEOUT = 15_000;

export type PlayerRequest =
  /** The commands of one performance, from its `play` on, have one `id`. */
  | { readonly kind: "command"; readonly id: number; readonly port: string; readonly command: PlayerCommand }
  | { readonly kind: "outputs"; readonly list: MidiPortList }
  | { readonly kind: "silence"; readonly port: string }
  | { readonly kind: "quit" };

export type PlayerReply =
  { readonly kind: "report"; readonly id: number; readonly report: PlayerReport } | { readonly kind: "outputsWanted" };

export type PlayerProcess = MidiProcess<PlayerRequest, PlayerReply>;

export type Scan = Readonly<Record<PortDirection, MidiPortList>>;

export type PortsRequest = { readonly kind: "scan" } | { readonly kind: "openInput"; readonly port: string };

export type PortsReply =
  | { readonly kind: "scan"; readonly scan: Scan }
  | { readonly kind: "opened" | "refused" }
  | { readonly kind: "received"; readonly bytes: readonly number[] };

export type PortsProcess = MidiProcess<PortsRequest, PortsReply>;
