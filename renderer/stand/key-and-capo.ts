import { HIGHEST_CAPO, LARGEST_KEY_SHIFT, type PlayerView } from "../../shared/app/player-view.ts";
import { chartStaffOf } from "../../shared/engrave/index.ts";
import type { Workspace } from "../workspace.ts";
import { Stepper } from "./controls.ts";

type Choice = Pick<PlayerView, "keyShift" | "capo">;

const signed = (semitones: number): string => (semitones > 0 ? `+${semitones}` : `${semitones}`.replace("-", "−"));

/** The stand's key and capo buttons. They change the view and not the text, and what they set stays with its song. */
export class KeyAndCapo {
  readonly key = new Stepper("Key", (by) => this.stepKey(by));
  readonly capo = new Stepper("Capo", (by) => this.stepCapo(by));
  /** What was chosen off the stand, which goes for the whole book. */
  private usual: Choice;
  /** By the piece's identity. */
  private chosen = new WeakMap<object, Choice>();
  private isApplying = false;

  constructor(private readonly workspace: Workspace) {
    const { song, preferences } = workspace;
    this.usual = this.current;
    preferences.onChange(({ keyShift, capo }) => {
      if (this.isApplying || (keyShift ?? capo) === undefined) return;
      this.usual = { keyShift: keyShift ?? this.usual.keyShift, capo: capo ?? this.usual.capo };
      this.chosen = new WeakMap();
    });
    song.on("opened", () => {
      this.usual = this.current;
      this.chosen = new WeakMap();
    });
  }

  /** Takes up the key and capo of the piece at the cursor. */
  followPiece(): void {
    this.apply(this.chosen.get(this.workspace.song.reading.id) ?? this.usual);
  }

  show(): void {
    const { keyShift, showFor } = this.workspace.preferences.settings;
    this.key.show(signed(keyShift));
    this.capo.show(`${this.fret}`);
    // Only chord names depend on a capo.
    this.capo.element.hidden = showFor !== "written";
  }

  private get current(): Choice {
    const { keyShift, capo } = this.workspace.preferences.settings;
    return { keyShift, capo };
  }

  private get fret(): number {
    const { capo } = this.current;
    const { score } = this.workspace.song.reading;
    return typeof capo === "number" ? capo : (score.staves[chartStaffOf(score)] ?? score).options.capo;
  }

  /** An octave comes back to the written key. */
  private stepKey(by: 1 | -1): void {
    const keyShift = this.current.keyShift + by;
    this.choose({ keyShift: Math.abs(keyShift) > LARGEST_KEY_SHIFT ? 0 : keyShift });
  }

  private stepCapo(by: 1 | -1): void {
    this.choose({ capo: Math.max(0, Math.min(HIGHEST_CAPO, this.fret + by)) });
  }

  private choose(change: Partial<Choice>): void {
    const choice = { ...this.current, ...change };
    this.chosen.set(this.workspace.song.reading.id, choice);
    this.apply(choice);
  }

  private apply(choice: Choice): void {
    if (choice.keyShift === this.current.keyShift && choice.capo === this.current.capo) return;
    this.isApplying = true;
    this.workspace.preferences.change(choice);
    this.isApplying = false;
  }
}
