// What the desktop's stored files and the browser's stored records have in common. Each is JSON with a `version`.
import * as v from "valibot";
import { type Encoding, ENCODINGS } from "../formats/index.ts";

const jsonSchema = v.fallback(v.pipe(v.string(), v.parseJson()), undefined);

/** The value in some JSON, or nothing if that is missing or damaged. */
export const parseStored = (json: string | undefined): unknown => v.parse(jsonSchema, json);

/** Whether a value was stored by a later Nifty, and so must be left as it is. */
export const isNewerThan = (version: number, stored: unknown): boolean =>
  v.is(v.object({ version: v.pipe(v.number(), v.gtValue(version)) }), stored);

export const textFormSchema = v.object({
  encoding: v.picklist(Object.keys(ENCODINGS) as Encoding[]),
  bom: v.boolean(),
  lineEnd: v.picklist(["\n", "\r\n", "\r"]),
});
