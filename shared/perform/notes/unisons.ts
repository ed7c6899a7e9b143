import type { Sound } from "../performance.ts";
import { byTick } from "../time/ticks.ts";

/**
 * Puts sounds in order, with one key for each pitch of a channel, as on a piano. Notes struck together become one.
 * A note struck while its pitch sounds takes over, and lasts until both have ended. With `keepApart`, each
 * performer has keys of their own, and the louder comes first.
 */
export function joinUnisons(sounds: Sound[], keepApart: boolean): Sound[] {
  const latest = new Map<number, Sound>();
  const louderFirst = (a: Sound, b: Sound): number => (keepApart ? b.velocity - a.velocity : 0);
  sounds.sort((a, b) => byTick(a, b) || a.channel - b.channel || a.pitch - b.pitch || louderFirst(a, b));
  return sounds.filter((sound) => {
    const key = ((keepApart ? sound.performer * 16 : 0) + sound.channel) * 128 + sound.pitch;
    const held = latest.get(key);
    if (held?.tick === sound.tick) {
      held.end = Math.max(held.end, sound.end);
      held.velocity = Math.max(held.velocity, sound.velocity);
      return false;
    }
    if (held && held.end > sound.tick) {
      sound.end = Math.max(sound.end, held.end);
      held.end = sound.tick;
    }
    latest.set(key, sound);
    return true;
  });
}
