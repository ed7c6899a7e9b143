// Takes page numbers, headers and footers off the pages of a PDF file.
import { isMadeOfSectionWords } from "../../../syntax/index.ts";
import { groupBy } from "../../../util/lists.ts";
import { areChords, textOf, type Row } from "../glyphs.ts";

const PAGE_NUMBER = /^(?:(?:page|seite|p[aá]gina|p)\.? )?[-– ]*\d{1,4}(?: ?(?:\/|\p{L}{2,3}) ?\d{1,4})?[-– ]*$/iu;

/** What a browser prints: the date and time before a page's title, and its address before the page's number. */
const BROWSER_TEXT =
  /^\d{1,4}([./-]) ?\d\d?\1 ?\d{1,4}\.?,? \d\d?[:.]\d\d|^(?:https?|file|about):\S+ (?:\S+ )?\d+ ?(?:\/|\p{L}{2,3}) ?\d+$/u;

const sizeOf = (row: Row | undefined): number => row?.words[0]?.size ?? 0;

/** A page's first and last rows, if they stand apart from the rest. */
function outerRows(rows: readonly Row[], lineHeight: number): Row[] {
  const isApart = (row: Row, inner: Row | undefined): boolean =>
    inner !== undefined && Math.abs(row.y - inner.y) > 1.5 * lineHeight && !areChords(row.words);
  return rows.filter(
    (row, at) => (at === 0 && isApart(row, rows[1])) || (at === rows.length - 1 && isApart(row, rows[at - 1])),
  );
}

/** The first page keeps a header, which is often the title, unless larger words follow it. */
export function withoutRunningText(pages: readonly (readonly Row[])[], lineHeight: number): Row[][] {
  const outer = pages.flatMap((rows) => outerRows(rows, lineHeight));
  const alike = groupBy(outer, ({ y, words }) => `${Math.round(y)} ${textOf(words).replace(/\d+/g, "0")}`);
  const isLabel = ({ words }: Row): boolean =>
    isMadeOfSectionWords(
      textOf(words)
        .replace(/[^\p{L} ]/gu, "")
        .trim(),
    );
  const repeated = [...alike.values()].filter(({ length }) => length > Math.max(1, pages.length / 2)).flat();
  const numbers = outer.filter(({ words }) => PAGE_NUMBER.test(textOf(words)));
  const stamps = pages
    .flatMap((rows) => [...rows.slice(0, 1), ...rows.slice(-1)])
    .filter(({ words }) => BROWSER_TEXT.test(textOf(words)));
  const [first, second] = pages[0] ?? [];
  const title = sizeOf(second) > 1.2 * sizeOf(first) ? second : first;
  const running = new Set([...repeated.filter((row) => row !== title && !isLabel(row)), ...numbers, ...stamps]);
  return pages.map((rows) => rows.filter((row) => !running.has(row)));
}
