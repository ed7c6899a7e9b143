// Tells from the words of a remark how printed music sets it.

/** A change of loudness, which stands with the dynamics. */
const LOUDNESS =
  /^(?:(?:poco|a|un|molto|sempre|più|piu|subito) )*(?:cresc(?:endo)?|decresc(?:endo)?|dim(?:in|inuendo)?|p{1,4}|f{1,4}|m[pf]|[sr]?fz|sf|rf|sfp|rinf)(?![\p{L}'’-])/u;

const MANNER =
  /^(?:(?:e|ma|poco|molto|sempre|più|ben) )*(?:dolc|espr|legg?[ai]|cantab|marc|sotto voce|mezza voce|subito|sempre|grazios)/u;

/** Whether words say how to play, and are short enough to follow a dynamic, as in "p dolce". */
export const followsDynamic = (text: string): boolean => text.length <= 20 && MANNER.test(text);

const TEMPO_WORDS =
  "grave largo larghetto lento adagio adagietto andante andantino moderato allegretto allegro vivace vivo presto " +
  "prestissimo maestoso agitato animato sostenuto tranquillo mosso moto marcia ruhig tempo langsam mässig massig mäßig lebhaft schnell geschwind bewegt rasch lent modéré animé vif vite " +
  "unruhig munter gehend getragen fließend fliessend feierlich breit lentement modérément allant " +
  "slow slowly moderately fast lively";
const DEGREES =
  "a molto poco alla con un più meno non sehr etwas ziemlich nicht zu leicht très assez peu plus very rather not too";
const oneOf = (words: string): string => `(?:${words.replaceAll(" ", "|")})`;
const STARTS_WITH_TEMPO = new RegExp(`^(?:${oneOf(DEGREES)} )*${oneOf(TEMPO_WORDS)}(?!\\p{L})`, "iu");

/** Whether words name a tempo, as "Adagio" and "meno mosso" do. */
export const isTempoText = (text: string): boolean => text.length <= 60 && STARTS_WITH_TEMPO.test(text);

/** What words are about. Words of tempo start with a capital, as "Allegro" and "Sehr langsam" do. */
export function directionOf(text: string): "loudness" | "tempo" | undefined {
  if (text.length > 60) return undefined;
  if (LOUDNESS.test(text)) return "loudness";
  return /^\p{Lu}/u.test(text) && isTempoText(text) ? "tempo" : undefined;
}
