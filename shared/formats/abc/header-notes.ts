/** The fields of a tune's header that are printed under the music, each with its label there. */
export const HEADER_NOTES: Readonly<Record<string, string>> = {
  R: "Rhythm: ",
  O: "Origin: ",
  A: "Area: ",
  B: "Book: ",
  S: "Source: ",
  D: "Discography: ",
  F: "File: ",
  G: "Group: ",
  H: "History: ",
  N: "Notes: ",
  Z: "Transcription: ",
};
