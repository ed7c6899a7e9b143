import { HIGHEST_CAPO, LARGEST_KEY_SHIFT, signed, type PlayerView } from "../../shared/app/player-view.ts";
import { chartStaffOf } from "../../shared/engrave/index.ts";
import type { Piece } from "../../shared/score/index.ts";
import type { Workspace } from "../workspace.ts";
import { Stepper } from "./controls.ts";
import { isSameSong } from "./same-song.ts";

type Choice = Pick<PlayerView, "keyShift" | "capo">;

interface SongChoice {
  readonly piece: Piece;
  readonly choice: Partial<Choice>;
}

/** The stand's key and capo buttons. What they set is for one song, and holds only while the stand shows it. */
export class KeyAndCapo {
  readonly key = new Stepper("Key", (by) => this.stepKey(by));
  readonly capo = new Stepper("Capo", (by) => this.stepCapo(by));
  /** What was chosen off the stand, which goes for the whole book. */
  private usual: Choice;
  private chosen: SongChoice[] = [];
  private isApplying = false;

  constructor(private readonly workspace: Workspace) {
    const { song, preferences } = workspace;
    this.usual = this.current;
    preferences.onChange(({ keyShift, capo }) => {
      if (this.isApplying || (keyShift ?? capo) === undefined) return;
      if (capo !== undefined && capo !== "written") this.forgetCapos();
      this.usual = { keyShift: keyShift ?? this.usual.keyShift, capo: capo ?? this.usual.capo };
    });
    song.on("opened", () => {
      this.usual = this.current;
      this.chosen = [];
    });
  }

  /** Takes up the key and capo of the piece at the cursor. */
  followPiece(): void {
    this.choose({});
  }

  /** Gives back the view from before the stand. */
  leave(): void {
    this.apply(this.usual);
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
    const piece = this.workspace.song.reading;
    const earlier = this.choiceFor(piece);
    const choice = { ...earlier?.choice, ...change };
    this.chosen = [...this.chosen.filter((one) => one !== earlier), { piece, choice }];
    this.apply({ ...this.usual, ...choice });
  }

  /** Another song takes over a piece's identity when it is pasted in its place, and a moved piece may get a new one. */
  private choiceFor(piece: Piece): SongChoice | undefined {
    const text = piece.source.text.trim();
    return (
      this.chosen.find((one) => one.piece.id === piece.id && isSameSong(one.piece, piece)) ??
      this.chosen.find((one) => one.piece.source.text.trim() === text)
    );
  }

  /** A capo that is chosen for the whole book replaces those of its songs. */
  private forgetCapos(): void {
    this.chosen = this.chosen.map(({ piece, choice: { keyShift } }) => ({
      piece,
      choice: keyShift === undefined ? {} : { keyShift },
    }));
  }

  private apply(choice: Choice): void {
    if (choice.keyShift === this.current.keyShift && choice.capo === this.current.capo) return;
    this.isApplying = true;
    this.workspace.preferences.change(choice);
    this.isApplying = false;
  }
}
