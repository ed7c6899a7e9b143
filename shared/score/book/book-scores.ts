// A book as the later stages take it, whether it was read from a text or from the JSON form.
import type { Diagnostic } from "../../syntax/index.ts";
import type { Score } from "../model.ts";
import { findPart, partsOf, scoreOfPart } from "../query/players-part.ts";

export interface PieceScore {
  readonly score: Score;
  /** It has `!page` before it. */
  readonly startsPage: boolean;
  readonly diagnostics?: readonly Diagnostic[];
  /** Where a text is being edited: the same through all edits and moves of the piece. */
  readonly id?: object;
  /** Likewise: the same until the piece itself changes. */
  readonly source?: object;
}

export interface BookScores {
  /** Absent for a single song. */
  readonly head?: { readonly score: Score };
  readonly pieces: readonly [PieceScore, ...PieceScore[]];
}

export const singleSong = (score: Score): BookScores => ({ pieces: [{ score, startsPage: false }] });

/** What lists call a piece. `index` counts from 0. */
export const pieceTitle = (title: string | undefined, index: number): string => title || `No. ${index + 1}`;

/** One player's book. */
export interface BookPart {
  readonly name: string;
  /** The pieces that have the part, each cut down to it. */
  book(): BookScores;
}

/** The parts of all pieces. Those of one name are one player's. */
export function partsOfBook({ head, pieces }: BookScores): BookPart[] {
  const players: { name: string; pieces: (() => PieceScore)[] }[] = [];
  for (const { score, startsPage, diagnostics } of pieces) {
    for (const part of partsOf(score)) {
      const piece = (): PieceScore => ({ score: scoreOfPart(score, part), startsPage, diagnostics });
      const player = findPart(players, part.name);
      if (player) player.pieces.push(piece);
      else players.push({ name: part.name, pieces: [piece] });
    }
  }
  return players.map(({ name, pieces: own }) => ({
    name,
    book: () => ({ head, pieces: own.map((piece) => piece()) as [PieceScore] }),
  }));
}
