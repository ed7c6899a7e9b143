import type { TokenKind } from "../../../shared/edit/index.ts";

/** Monaco gives colour N the class `mtkN`, which syntax-highlighting.css styles. A theme's own ids are far lower. */
export const TOKEN_COLOUR_IDS: Readonly<Record<TokenKind, number>> = {
  chord: 101,
  note: 102,
  fret: 102,
  rest: 103,
  length: 104,
  value: 104,
  mark: 105,
  lyric: 106,
  text: 107,
  section: 108,
  heading: 109,
  option: 110,
  bar: 111,
  string: 111,
  comment: 112,
};
