/** In bytes or characters. About 100 chord sheets, or 4,000 bars of piano. */
const LONG_INPUT = 250_000;

/**
 * Keeps V8 from letting garbage grow to four times what is in use, if the input is long. It must come before reading,
 * since it counts from the next collection. It holds for the whole process, so the library does not call it.
 */
export async function limitHeapGrowth(inputSize: number): Promise<void> {
  if (inputSize > LONG_INPUT) (await import("node:v8")).setFlagsFromString("--heap-growing-percent=50");
}
