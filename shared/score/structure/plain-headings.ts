// Pasted sheets use # for sections, remarks and rules, and not for parts.
import { instrumentNamed } from "../../music/instruments.ts";
import type { Dialect } from "../../syntax/dialect.ts";
import { isSectionName, labelOf } from "../../syntax/label.ts";
import { lookAt, type Look } from "../../syntax/look.ts";
import { Memo } from "../../syntax/memo.ts";
import type { Scan } from "../../syntax/scan.ts";
import { wordsOf } from "../../syntax/words.ts";

const sectionName = ({ heading }: Scan): string | undefined => {
  if (!heading || heading.list || heading.name.length > 80) return undefined;
  const name = heading.name.replace(/^[*_]{1,3}(.*?)[*_]{1,3}$/, "$1").replace(/^\[(.*)\]$|:$/, "$1");
  const withoutRemark = name.replace(/ \([^()]*\)$/, "");
  return isSectionName(labelOf(withoutRemark, heading.place, 0, "marked").name) ? name : undefined;
};

/** Whether the file has a line of notes, as far as can be told before its staves are known. */
function hasNoteLine(scans: readonly Scan[], dialect: Dialect): boolean {
  let [letters, slow, sheet, chords] = [false, false, false, false];
  for (const scan of scans) {
    const { music, body, label } = lookAt(scan, dialect);
    if (music?.leaning === "notes" && !scan.row) return true;
    letters ||= music?.leaning === "letters";
    slow ||= music?.leaning === "slow";
    chords ||= music?.leaning === "chords";
    sheet ||= label !== undefined || sectionName(scan) !== undefined || (letters && body === "words");
  }
  return !chords && (slow || (letters && !sheet));
}

/** The headings that are really sections or text. */
export function plainHeadings(scans: readonly Scan[], dialect: Dialect): Scan[] {
  const headings = scans.filter((scan) => scan.heading);
  const first = headings.find(
    (scan) =>
      scan.heading?.level === 1 &&
      !sectionName(scan) &&
      !/^[^\p{L}\d{]*$|^[-=*#]{3}/u.test(scan.heading.name || (scan.heading.list ? "{" : "")),
  );
  const before = first ? scans.slice(0, scans.indexOf(first)) : [];
  const isTitle =
    first && !instrumentNamed(first.heading?.name ?? "") && !before.some((scan) => lookAt(scan, dialect).music);
  const others = headings.filter((scan) => !isTitle || scan !== first);
  const sections = others.filter(sectionName);
  const hasParts = others.some(({ heading }) => heading?.list ?? instrumentNamed(heading?.name ?? ""));
  if (others.length === 0 || (hasParts && sections.length === 0) || hasNoteLine(scans, dialect)) return [];
  return hasParts ? sections : others;
}

const looks = new Memo<Look>();

/** A plain heading as the section or the text that it is. Any other line is in a comment. */
export function headingAsLine(scan: Scan): Look {
  return looks.get(scan, [], () => {
    const { line, heading } = scan;
    const name = sectionName(scan);
    if (heading && name)
      return { scan, body: "nothing", label: labelOf(name, heading.place, line.text.length, "marked") };
    if (!/[\p{L}\d]/u.test(line.text)) return { scan, body: "nothing" };
    const from = line.text.search(/[^# =*-]/);
    const words = { ...wordsOf(line, from, true), to: Math.max(from, line.text.replace(/[ #=*-]{1,200}$/, "").length) };
    return { scan, body: "heading", words };
  });
}
