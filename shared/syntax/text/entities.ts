// The named characters of HTML that songs on web pages use.

const NAMED = new Map(
  Object.entries({
    ...{
      nbsp: " ",
      ensp: " ",
      emsp: " ",
      thinsp: " ",
      shy: "\u00ad",
      amp: "&",
      lt: "<",
      gt: ">",
      quot: '"',
      apos: "'",
    },
    ...{ lsquo: "‘", rsquo: "’", ldquo: "“", rdquo: "”", bdquo: "„", laquo: "«", raquo: "»", acute: "´" },
    ...{ ndash: "–", mdash: "—", minus: "−", hellip: "…", middot: "·", bull: "•", times: "×", copy: "©", rarr: "→" },
    ...{ iexcl: "¡", iquest: "¿", deg: "°", ordm: "º", ordf: "ª", sharp: "♯", flat: "♭", natural: "♮", Delta: "Δ" },
    ...{ szlig: "ß", aelig: "æ", AElig: "Æ", oelig: "œ", OElig: "Œ", oslash: "ø", Oslash: "Ø" },
    ...{ eth: "ð", ETH: "Ð", thorn: "þ", THORN: "Þ" },
  }),
);

const ACCENTS = new Map(
  Object.entries({
    ...{ grave: "\u0300", acute: "\u0301", circ: "\u0302", tilde: "\u0303" },
    ...{ uml: "\u0308", ring: "\u030a", caron: "\u030c", cedil: "\u0327" },
  }),
);

/** The character that `&name;` stands for. An accented letter is named by its letter and its accent. */
export function namedEntity(name: string): string | undefined {
  const accent = ACCENTS.get(name.slice(1));
  return NAMED.get(name) ?? (accent && (name.charAt(0) + accent).normalize());
}
