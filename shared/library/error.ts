/** Why a score could not be read, engraved or written. The message is for a person, and the code for a program. */
export class NiftyError extends Error {
  override readonly name = "NiftyError";

  constructor(
    readonly code: "bad-file" | "bad-score" | "bad-option" | "no-fonts" | "unsupported",
    message: string,
  ) {
    super(message);
  }
}
