// Pasted sheets use # for sections, remarks and rules, and not for parts.
import { instrumentNamed } from "../../music/instruments/instruments.ts";
import {
  classifyLine,
  isMadeOfSectionWords,
  makeSectionLabel,
  wordingOf,
  wordRangeOf,
  type Dialect,
  type LineContent,
  type ScannedLine,
} from "../../syntax/index.ts";
import { Memo } from "../../util/memo.ts";

const sectionName = ({ heading }: ScannedLine): string | undefined => {
  if (!heading || heading.list || heading.name.length > 80) return undefined;
  const name = heading.name.replace(/^[*_]{1,3}(.*?)[*_]{1,3}$/, "$1").replace(/^\[(.*)\]$|:$/, "$1");
  const withoutRemark = name.replace(/ \([^()]*\)$/, "");
  return isMadeOfSectionWords(makeSectionLabel(withoutRemark, heading.place, 0, "marked").name) ? name : undefined;
};

/** Whether the file has a line of notes, as far as can be told before its staves are known. */
function hasNoteLine(scans: readonly ScannedLine[], dialect: Dialect): boolean {
  let [letters, longLengths, sheet, chords] = [false, false, false, false];
  for (const scan of scans) {
    const { music, body, label } = classifyLine(scan, dialect);
    if (music?.guess === "notes" && !scan.row) return true;
    letters ||= music?.guess === "letters";
    longLengths ||= music?.guess === "long-lengths";
    chords ||= music?.guess === "chords";
    sheet ||= label !== undefined || sectionName(scan) !== undefined || (letters && body === "words");
  }
  return !chords && (longLengths || (letters && !sheet));
}

/** The headings that are really sections or text. */
export function plainHeadings(scans: readonly ScannedLine[], dialect: Dialect): ScannedLine[] {
  const headings = scans.filter((scan) => scan.heading);
  const first = headings.find(
    (scan) =>
      scan.heading?.level === 1 &&
      !sectionName(scan) &&
      !/^[^\p{L}\d{]*$|^[-=*#]{3}/u.test(scan.heading.name || (scan.heading.list ? "{" : "")),
  );
  const before = first ? scans.slice(0, scans.indexOf(first)) : [];
  const isTitle =
    first &&
    !instrumentNamed(first.heading?.name ?? "") &&
    !before.some((scan) => classifyLine(scan, dialect).music ?? scan.label) &&
    // Under a title, `#play it twice,` is a comment as programs write them.
    !(/^#\S.*,$|^#\p{Ll}/u.test(first.line.text) && before.some((scan) => scan.form === "music-or-words"));
  const others = headings.filter((scan) => !isTitle || scan !== first);
  const sections = others.filter(sectionName);
  const hasParts = others.some(({ heading }) => heading?.list ?? instrumentNamed(heading?.name ?? ""));
  if (others.length === 0 || (hasParts && sections.length === 0) || hasNoteLine(scans, dialect)) return [];
  return hasParts ? sections : others;
}

/** A sentence, a field or an address names nothing. */
const isComment = (text: string): boolean =>
  text.split(" ").length > (/^\p{Ll}/u.test(text) ? 3 : 8) ||
  /^\p{L}+: \S.* /u.test(text) ||
  wordingOf(text).isNeverSung;

const looks = new Memo<LineContent>();

/** A plain heading as the section or the text that it is. Any other line is in a comment. */
export function headingAsLine(scan: ScannedLine): LineContent {
  return looks.get(scan, [], () => {
    const { line, heading } = scan;
    const name = sectionName(scan);
    if (heading && name)
      return { scan, body: "nothing", label: makeSectionLabel(name, heading.place, line.text.length, "marked") };
    if (!/[\p{L}\d]/u.test(line.text)) return { scan, body: "nothing" };
    const from = line.text.search(/[^# =*-]/);
    const to = Math.max(from, line.text.replace(/[ #=*-]{1,200}$/, "").length);
    // `#F` may be meant for a chord, and keeps its sign.
    const body = /^#[A-G] /.test(line.text) || isComment(line.text.slice(from, to)) ? "remark" : "heading";
    return { scan, body, words: { ...wordRangeOf(line, from, true), to } };
  });
}
