import type { WrittenText } from "../losses.ts";

/** ABC text as .nft text. It loads the reader, and rejects with a `Refusal` if there is no tune, or past a limit. */
export const convertAbc = async (text: string): Promise<WrittenText> => (await import("./read.ts")).readAbc(text);
