import type { Scan } from "./scan.ts";

const opens = ({ line }: Scan): boolean => line.text.trimStart().startsWith("<!--");

const found = new WeakMap<readonly Scan[], ReadonlySet<Scan>>();

/** The lines from a `<!--` that starts one to the `-->` that ends one. An unclosed comment is text. */
export function htmlComments(scans: readonly Scan[]): ReadonlySet<Scan> {
  const known = found.get(scans);
  if (known) return known;
  const hidden = new Set<Scan>();
  let from = -1;
  scans.forEach((scan, index) => {
    if (from < 0 && opens(scan)) from = index;
    if (from < 0 || !scan.line.text.includes("-->")) return;
    // Words after the comment's end must not be lost with it.
    const to = scan.line.text.indexOf("-->") === scan.line.text.length - 3 ? index + 1 : index;
    for (const inside of scans.slice(from, to)) if (inside.form !== "blank") hidden.add(inside);
    from = -1;
  });
  found.set(scans, hidden);
  return hidden;
}
