// The band's choices. They depend only on where they are made, so a file always sounds the same.

/** A number from 0 up to 1 that is always the same for the same whole numbers. */
export function seeded(...seeds: readonly number[]): number {
  let hash = 0x9e3779b9;
  for (const seed of seeds) {
    hash = Math.imul(hash ^ seed, 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 15), 0xc2b2ae35);
    hash ^= hash >>> 13;
  }
  return (hash >>> 0) / 2 ** 32;
}

export const seededChoice = <T>(choices: readonly T[], ...seeds: readonly number[]): T | undefined =>
  choices[Math.floor(seeded(...seeds) * choices.length)];
