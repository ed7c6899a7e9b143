/** In milliseconds. Frames stop while the page is hidden, and the music must not leap when they come back. */
const LONGEST_FRAME = 250;

/** Calls `move` before each frame with the seconds since the last, until the function that it gives is called. */
export function eachFrame(move: (seconds: number) => void): () => void {
  let last: number | undefined;
  let frame = requestAnimationFrame(function step(now) {
    frame = requestAnimationFrame(step);
    move(Math.min(now - (last ?? now), LONGEST_FRAME) / 1000);
    last = now;
  });
  return () => cancelAnimationFrame(frame);
}
