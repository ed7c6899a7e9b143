import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { type DecodedText, decodeText } from "../../../../shared/formats/text/decode.ts";
import { encodeText } from "../../../../shared/formats/text/encode.ts";
import type { Encoding, TextForm } from "../../../../shared/formats/text/encodings.ts";

function stored(text: string, encoding: Encoding, form: Partial<TextForm> = {}) {
  const encoded = encodeText(text, { encoding, bom: false, lineEnd: "\n", ...form });
  if (!("bytes" in encoded)) throw new Error(`${encoding} lacks ${encoded.lacking}`);
  return encoded.bytes;
}

const read = (bytes: Uint8Array, encoding?: Encoding) => decodeText(bytes, encoding) as DecodedText;
const sheet = (words: string) => `[Verse]\nAm      F       C       G\n${words}\nDm   E7   Am\n`;

describe("Unicode", () => {
  const forms = (["utf-8", "utf-16le", "utf-16be"] as const).flatMap((encoding) =>
    [true, false].flatMap((bom) => (["\n", "\r\n", "\r"] as const).map((lineEnd) => ({ encoding, bom, lineEnd }))),
  );

  test.each(forms)("$encoding, mark $bom, is read and written back byte for byte", (form) => {
    for (const text of [sheet("plain words"), sheet("Во поле берёза 𝄞"), sheet("さくら さくら 一")]) {
      const whole = (form.bom ? "\ufeff" : "") + text.replaceAll("\n", form.lineEnd);
      const bytes = Buffer.from(whole, form.encoding === "utf-8" ? "utf8" : "utf16le");
      if (form.encoding === "utf-16be") bytes.swap16();
      expect(decodeText(bytes)).toEqual({
        text,
        form,
        guessed: !form.bom && form.encoding !== "utf-8",
        damaged: false,
      });
      expect(stored(text, form.encoding, form)).toEqual(new Uint8Array(bytes));
    }
  });

  test("an empty file is empty text", () => {
    expect(read(new Uint8Array())).toMatchObject({ text: "", form: { encoding: "utf-8", lineEnd: "\n" } });
  });

  test("mixed line ends all count, and the commonest is kept", () => {
    expect(read(Buffer.from("a\r\nb\r\nc\nd\re"))).toMatchObject({ text: "a\nb\nc\nd\ne", form: { lineEnd: "\r\n" } });
  });

  test.each([
    "é",
    "BM7 Em\nolé",
    "ID3 é",
    "C+7 +AOk- ~{ C ~}",
    "C\x1a",
    "// coding: koi8-r\né",
    `${"C ".repeat(200_000)}é`,
  ])("UTF-8 is never taken for something else: %#", (text) =>
    expect(read(Buffer.from(text))).toMatchObject({ text, form: { encoding: "utf-8" }, guessed: false }),
  );

  test("a bad byte is damage, and a U+FFFD in the file is not", () => {
    const bytes = Buffer.concat([Buffer.from("\ufeffВо поле берёза "), Buffer.of(0xff)]);
    expect(read(bytes, "utf-8")).toMatchObject({ text: "Во поле берёза \ufffd", damaged: true });
    expect(read(Buffer.from("Во поле").subarray(0, -1))).toMatchObject({ text: "Во пол\ufffd", damaged: true });
    expect(read(Buffer.from("a \ufffd b"))).toMatchObject({ text: "a \ufffd b", damaged: false });
  });
});

describe("code pages", () => {
  test("have their true bytes", () => {
    expect(read(Uint8Array.of(0x93, 0x63, 0x61, 0x66, 0xe9, 0x94, 0x20, 0x96), "windows-1252").text).toBe("“café” –");
    expect([...stored("Да", "windows-1251")]).toEqual([0xc4, 0xe0]);
    expect([...stored("Łódź", "windows-1250")]).toEqual([0xa3, 0xf3, 0x64, 0x9f]);
    expect([...stored("さ", "shift_jis")]).toEqual([0x82, 0xb3]);
  });

  test.each<[Encoding, string]>([
    ["windows-1252", "café"],
    ["windows-1252", "“Come home” – she said…"],
    ["windows-1252", "© 1901"],
    ["windows-1252", "É... é, é"],
    ["windows-1252", "non c'è"],
    ["windows-1252", "don´t"],
    ["windows-1252", "a\xa0b\xa0\xa0c"],
    ["windows-1252", "Schön ist die Jugend, süße Grüße"],
    ["windows-1252", "À la claire fontaine, j'ai trouvé l'eau où mon cœur"],
    ["windows-1252", "¿Dónde está el niño? ¡Ay!"],
    ["windows-1252", "Meu coração não é só"],
    ["windows-1252", "Vem kan segla förutan vind, utan åror"],
    ["windows-1252", "Hyvää päivää"],
    ["windows-1252", "Sofðu unga ástin mín, þú"],
    ["windows-1251", "Припев"],
    ["windows-1251", "Во поле берёза стояла"],
    ["windows-1251", "ой мороз мороз не морозь меня"],
    ["windows-1251", "Ніч яка місячна, зоряна, ясная"],
    ["koi8-r", "Во поле берёза стояла"],
    ["ibm866", "Во поле берёза стояла"],
    ["windows-1250", "Szła dzieweczka do laseczka"],
    ["windows-1250", "Płonie ognisko w lesie, pieśń już się"],
    ["windows-1250", "Běží liška k Táboru, nese pytel zázvoru, ježek za ní pospíchá, že jí pytel rozpíchá, kůň, řeka"],
    ["windows-1250", "Tavaszi szél vizet áraszt, erdő, gyűrű"],
    ["iso-8859-2", "Płonie ognisko, pieśń płynącą"],
    ["windows-1254", "Üsküdar'a gider iken aldı da bir yağmur, uykudan uyanmış"],
    ["windows-1253", "Φεγγαράκι μου λαμπρό, φέγγε μου να περπατώ"],
    ["windows-1255", "הבה נגילה הבה נגילה ונשמחה, עורו אחים בלב שמח"],
    ["gbk", "好一朵美丽的茉莉花，芬芳美丽满枝桠，又香又白人人夸"],
    ["big5", "好一朵美麗的茉莉花，芬芳美麗滿枝椏，又香又白人人誇"],
    ["euc-kr", "아리랑 아리랑 아라리요 아리랑 고개로 넘어간다"],
  ])("%s is recognised from one line: %s", (encoding, words) => {
    expect(read(stored(sheet(words), encoding))).toMatchObject({ text: sheet(words), guessed: true });
  });

  test.each<[Encoding, string]>([
    ["windows-1252", "It’s a long way"],
    ["windows-1252", "Perché così è la città"],
    ["windows-1251", "КАЛИНКА МОЯ"],
    ["shift_jis", "さくら さくら やよいの空は 見わたす限り"],
  ])("%s from too few words is called a guess, and reads right when given: %s", (encoding, words) => {
    const bytes = stored(sheet(words), encoding);
    expect([read(bytes).guessed, read(bytes, encoding).text]).toEqual([true, sheet(words)]);
  });

  test("a given encoding overrules the guess", () => {
    expect(read(stored("café", "windows-1252"), "windows-1251")).toMatchObject({ text: "cafй", guessed: false });
  });

  test("characters that do not fit are reported, each once", () => {
    const form = { encoding: "windows-1252", bom: false, lineEnd: "\n" } as const;
    expect(encodeText("B♭ да B♭ cafe\u0301", form)).toEqual({ lacking: ["♭", "д", "а"] });
  });
});

describe("what is not text", () => {
  test.each([
    ["\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01", "a binary file"],
    ["\0".repeat(100), "a binary file"],
    ["MThd\0\0\0\x06\0\x01", "a MIDI file"],
    ["%PDF-1.3\n", "a PDF file"],
    ["{\\rtf1\\ansi C G}", "a rich text (RTF) file"],
  ])("%j is named as %s", (start, kind) => {
    const error = { code: "not-text", message: `this is ${kind}, not plain text` };
    expect(decodeText(Buffer.from(start, "latin1"))).toMatchObject({ error });
  });

  test("any bytes give an error, or text with plain line ends", () => {
    const law = fc.property(fc.uint8Array({ maxLength: 200 }), (bytes) => {
      const decoded = decodeText(bytes);
      return "error" in decoded || !/[\r\0]/.test(decoded.text);
    });
    fc.assert(law, { seed: 1, numRuns: 300 });
  });
});
