// Takes the title and the artist from the lines over a pasted sheet.
import { readWebsiteOption, wordingOf, type Place } from "../../../syntax/index.ts";
import { isMusicStep, textsOf, type StaffStep } from "../passages.ts";
import { artistIn, pairOfLines } from "./artist.ts";
import { describesSheet, isSentenceCase, mentionsSheet, plain } from "./names.ts";
import { splitTitle } from "./split-title.ts";
import { SungText, wordsOnly } from "./sung-text.ts";
import { firstLine, titleLine, withoutOptions } from "./title-line.ts";
import type { Clues } from "./title-or-name.ts";

type TextStep = Extract<StaffStep, { type: "text" }>;

/** A line that was taken for the title or the artist. */
export interface CreditLine {
  readonly place: Place;
  readonly kind: "title" | "artist";
  /** The two could well be the other way round. */
  readonly unsure: boolean;
  /** The title's line gave the artist too. */
  readonly hasBoth?: boolean;
}

/** What the opening lines name, and the steps that are left without those lines. */
interface TakenCredits {
  readonly credits: { readonly title?: string; readonly artist?: string };
  readonly creditLines: readonly CreditLine[];
  readonly rest: StaffStep[];
}

/** An album and whose it is, as the first line: `ALBUM: Ferry Band/Wet Week`. */
const ALBUM_FIELD = /^\p{Lu}{4,}: \p{Lu}[^/:]*\/[^/]+$/u;
/** Fewer lines with no music are no song, but perhaps a book's title page. */
const SHORTEST_LYRIC = 10;

/** In a sheet that is all in capitals, they say nothing of a name. */
const isShouted = (opening: readonly StaffStep[]): boolean =>
  opening.length > 3 && textsOf(opening).every(({ text }) => !/\p{Ll}/u.test(text));

const isUnmarked = (step: StaffStep | undefined): step is TextStep => step?.type === "text" && !step.marked;

const creditLine = ({ text }: TextStep, kind: CreditLine["kind"], unsure = false): CreditLine => ({
  place: text.place,
  kind,
  unsure,
});

/** The lines before a song's first music or section. */
class Opening {
  private readonly lines: readonly StaffStep[];

  constructor(private readonly steps: readonly StaffStep[]) {
    const music = steps.findIndex((step) => step.type === "section" || isMusicStep(step));
    this.lines = music < 0 ? steps : steps.slice(0, music);
  }

  /** A line that repeats a given title is dropped, unless `>` says that it is words. */
  underTitle(title: string, wantsArtist: boolean): TakenCredits {
    const repeat = this.find(title, ({ forced }) => !forced);
    const under = this.lines.find((step) => step !== repeat);
    const artist = wantsArtist && isUnmarked(under) && !under.forced ? this.artistOn(under) : undefined;
    const lines = repeat ? [creditLine(repeat, "title")] : [];
    // The text under a heading is more often a remark, so a name must be marked as one.
    const isMarked = artist?.isCredited || (isUnmarked(under) && under.text.style === "heading");
    return artist?.isWholeLine && isMarked && isUnmarked(under) && artist.name.includes(" ")
      ? this.take({ title, artist: artist.name }, [...lines, creditLine(under, "artist")])
      : this.take({ title }, lines);
  }

  /** With no title given, it is on the first line as a rule, and the artist on that line or the next. */
  guess(wantsArtist: boolean): TakenCredits {
    const first = firstLine(this.lines, this.steps[this.lines.length]) ?? "";
    const isAlbum = ALBUM_FIELD.test(first);
    const text =
      first && !isAlbum && !this.isUpbeat ? titleLine(this.lines, first, this.sungUnder(this.find(first))) : undefined;
    const head = this.find(text ?? (isAlbum ? first : undefined));
    const title = text === undefined ? {} : { title: text };
    const titleLines = head && text ? [creditLine(head, "title")] : [];
    if (!head || !wantsArtist) return this.take(title, titleLines);

    const next = this.lines[this.lines.indexOf(head) + 1];
    const under = isUnmarked(next) && !next.forced && !isShouted(this.lines) ? next : undefined;
    const named = under && this.artistOn(under);
    const both = text && this.hasSong ? this.bothOn(head, text, named?.name) : undefined;
    const pair = !both && text && under && !named?.isCredited ? this.pairOn(head, text, under) : undefined;
    const found = both ?? pair;
    if (found) return found;
    const artistLines = under && named?.isWholeLine ? [creditLine(under, "artist")] : [];
    return this.take({ ...title, ...(named && { artist: named.name }) }, [...titleLines, ...artistLines]);
  }

  /** A title without the `Chords` or `tab` that a site puts after it. In `Three Chords`, the word may be sung. */
  withoutSheetWord(title: string): string {
    const [, own = "", before = "", word = ""] = /^(.*?(\S+?))(?:,| -)? (\p{L}+)$/u.exec(title) ?? [];
    const isSheetWord = mentionsSheet(word) && wordingOf(word).terms > 0;
    // `Bass Tab` says more.
    return isSheetWord && !describesSheet(before) && !this.sungUnder(undefined).has(title) ? own : title;
  }

  /** A word or two between the options and the first chords, with no gap under them, are the first that are sung. */
  private get isUpbeat(): boolean {
    const [only, next] = this.steps;
    if (!isUnmarked(only) || only.isRemark || !only.isUnderOptions || next?.type !== "passage" || !next.words)
      return false;
    return !only.text.text.trim().includes(" ") || isSentenceCase(only.text.text.trim());
  }

  private get hasSong(): boolean {
    return this.lines.length < this.steps.length || this.lines.length >= SHORTEST_LYRIC;
  }

  private find(text: string | undefined, fits: (step: TextStep) => boolean = () => true): TextStep | undefined {
    const sought = text?.toLowerCase();
    return this.lines
      .filter(isUnmarked)
      .find((step) => fits(step) && withoutOptions(plain(step.text.text)).toLowerCase() === sought);
  }

  private sungUnder(line: StaffStep | undefined): SungText {
    return new SungText(this.steps.slice(line ? this.steps.indexOf(line) + 1 : this.lines.length));
  }

  private endsParagraph(line: TextStep): boolean {
    const next = this.lines[this.lines.indexOf(line) + 1];
    return next?.type !== "text" || next.text.gap === true;
  }

  private artistOn(line: TextStep): ReturnType<typeof artistIn> {
    const next = this.steps[this.steps.indexOf(line) + 1];
    const place = { endsParagraph: this.endsParagraph(line), isOverSection: next?.type === "section" };
    return artistIn(line.text, place, this.sungUnder(line));
  }

  private cluesUnder(line: TextStep, named?: string): Clues {
    const others = wordsOnly(
      textsOf(this.lines.slice(this.lines.indexOf(line) + 1))
        .map(({ text }) => text)
        .join(" "),
    );
    return {
      song: this.sungUnder(line),
      isCredited: (phrase) => phrase === named || others.includes(wordsOnly(`by ${phrase}`)),
    };
  }

  /** Over a name on the next line, a line is parted only if it has that name too. */
  private bothOn(head: TextStep, text: string, named: string | undefined): TakenCredits | undefined {
    const clues = this.cluesUnder(head, named);
    // A wide gap parts two phrases as a slash does.
    const spaced = plain(head.text.text.trim().replace(/ {3,}/, " / "));
    const both = splitTitle(text, clues) ?? (spaced === text ? undefined : splitTitle(spaced, clues));
    if (!both || (named && both.artist !== named && both.unsure)) return undefined;
    const { unsure, ...credits } = both;
    return this.take(credits, [{ ...creditLine(head, "title", unsure), hasBoth: true }]);
  }

  private pairOn(head: TextStep, text: string, under: TextStep): TakenCredits | undefined {
    // A title that is sung passes for a line of the song, unless a section starts under it.
    const isOverSection = this.steps[this.steps.indexOf(under) + 1]?.type === "section";
    const standsAlone =
      this.hasSong &&
      (under.isRemark === true || isOverSection) &&
      this.endsParagraph(under) &&
      under.text.style !== "grid";
    const pair = standsAlone ? pairOfLines(text, plain(under.text.text), this.cluesUnder(under)) : undefined;
    if (!pair) return undefined;
    const { unsure, ...credits } = pair;
    const [title, artist] = pair.title === text ? [head, under] : [under, head];
    return this.take(credits, [creditLine(title, "title", unsure), creditLine(artist, "artist", unsure)]);
  }

  private take(credits: TakenCredits["credits"], creditLines: readonly CreditLine[]): TakenCredits {
    const isTaken = (step: StaffStep): boolean =>
      step.type === "text" &&
      creditLines.some(({ place }) => place === step.text.place) &&
      !readWebsiteOption(step.text.text)?.saysMore;
    return { credits, creditLines, rest: this.steps.filter((step) => !isTaken(step)) };
  }
}

/** The title and the artist of some steps. `given` is a title that an option or, if `isHeading`, a heading has set. */
export function takeCredits(
  steps: readonly StaffStep[],
  given: string | undefined,
  wantsArtist: boolean,
  isHeading: boolean,
): TakenCredits {
  const opening = new Opening(steps);
  if (given === undefined) {
    const guessed = opening.guess(wantsArtist);
    const { title } = guessed.credits;
    return title ? { ...guessed, credits: { ...guessed.credits, title: opening.withoutSheetWord(title) } } : guessed;
  }
  const taken = opening.underTitle(given, wantsArtist);
  if (!wantsArtist || !isHeading || taken.credits.artist || !/ [-–—] /.test(given)) return taken;
  // A heading was typed as the title, and so is parted only where there is no doubt.
  const both = splitTitle(given, { song: new SungText(steps), isCredited: () => false });
  return both && !both.unsure ? { ...taken, credits: { title: both.title, artist: both.artist } } : taken;
}
