// A note with no length is a whole note. Among shorter ones, in a bar that it overfills, the length was forgotten.
import { add, compare, subtract, WHOLE_NOTE, type Fraction } from "../../music/fraction.ts";
import { warning, type Problem, type TypedSound } from "../../syntax/index.ts";

const lengthName = ({ n, d }: Fraction): string => (n === 1 ? `${d}` : n === 3 && d > 2 ? `${d / 2}.` : `${n}/${d}`);

/** Checks the sounds typed up to a bar line, which have `room` to fill. */
export function checkForgottenLength(sounds: readonly TypedSound[], room: Fraction): Problem | undefined {
  const bare = sounds.find(({ length, marking }) => !length && !marking?.grace);
  if (!bare || bare.type === "chord" || bare.doublings !== 0 || bare.isDots || bare.lowerCase) return undefined;
  const others = sounds.filter((sound) => sound !== bare && !sound.marking?.grace);
  const lengths = others.flatMap(({ length }) => length ?? []);
  if (lengths.length === 0 || lengths.length < others.length) return undefined;
  const left = subtract(room, lengths.reduce(add));
  if (left.n <= 0 || compare(left, WHOLE_NOTE) >= 0) return undefined;
  const text = lengthName(left);
  const message = `this ${bare.type === "notes" ? "note" : "rest"} has no length, and a whole one does not fit in its bar`;
  const place = { ...bare.place, to: bare.place.from };
  const problem = warning("missing-length", place, message, `put a length in front: ${text} fills the bar`);
  return { ...problem, fix: { title: `Add the length ${text}`, text } };
}
