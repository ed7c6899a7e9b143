// Takes page numbers, headers and footers off the pages of a PDF file.
import { isMadeOfSectionWords } from "../../../syntax/index.ts";
import { groupBy } from "../../../util/lists.ts";
import { areChords, textOf, type Row } from "../glyphs.ts";

const PAGE_NUMBER = /^(?:(?:page|seite|p[aá]gina|p)\.? )?[-– ]*\d{1,4}(?: ?(?:\/|\p{L}{2,3}) ?\d{1,4})?[-– ]*$/iu;

/** A page's first and last rows, if they stand apart from the rest. */
function outerRows(rows: readonly Row[], lineHeight: number): Row[] {
  const isApart = (row: Row, inner: Row | undefined): boolean =>
    inner !== undefined && Math.abs(row.y - inner.y) > 1.5 * lineHeight && !areChords(row.words);
  return rows.filter(
    (row, at) => (at === 0 && isApart(row, rows[1])) || (at === rows.length - 1 && isApart(row, rows[at - 1])),
  );
}

/** The first page keeps a header, which is often the title. */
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
  const running = new Set([...repeated.filter((row) => row !== pages[0]?.[0] && !isLabel(row)), ...numbers]);
  return pages.map((rows) => rows.filter((row) => !running.has(row)));
}
