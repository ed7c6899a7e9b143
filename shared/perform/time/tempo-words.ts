// Words that bend the tempo: `rit.`, `rall.` and `accel.`, and `a tempo`, which ends them.
import { quartersPerMinute } from "../../music/meter.ts";
import type { Score } from "../../score/index.ts";
import { TICKS_PER_QUARTER } from "../performance.ts";
import { byTick, ticksOf } from "./ticks.ts";

const GRADUAL =
  /(?<!\p{L})(?:(rit|ritard|ritardando|riten|ritenuto|rall|rallent|rallentando)|accel|accelerando)(?!\p{L})/iu;
const RESUMES = /(?<!\p{L})(?:a tempo|(tempo (?:primo|I|1)))(?![\p{L}\d])/iu;

/** The share by which the tempo changes, where no tempo follows to aim at. */
const CHANGES = { poco: 0.15, usual: 0.3, molto: 0.45 };
/** In bars: how long a change takes if nothing ends it soon, and how far ahead its end may be. */
const [USUAL_BARS, MOST_BARS] = [4, 8];
const STEP = TICKS_PER_QUARTER / 2;

/** A tempo from a tick on. */
export interface TempoStep {
  readonly tick: number;
  readonly quartersPerMinute: number;
}

/** A typed tempo, a gradual change, or else a return to the last typed tempo. Ticks count through the bars as written. */
interface TempoSign {
  readonly tick: number;
  readonly typed?: number;
  readonly change?: { readonly factor: number; readonly barTicks: number };
}

function signOfWords(text: string, tick: number, barTicks: number, first: number): TempoSign[] {
  const [gradual, resumes] = [GRADUAL.exec(text), RESUMES.exec(text)];
  if (!gradual) return resumes ? [{ tick, typed: resumes[1] ? first : undefined }] : [];
  const size = CHANGES[/molto/i.test(text) ? "molto" : /poco(?! a poco)(?<!a poco)/i.test(text) ? "poco" : "usual"];
  return [{ tick, change: { factor: gradual[1] ? 1 - size : 1 + size, barTicks } }];
}

/** As players do, the tempo comes back at a new section, and after a repeat sign or a jump. */
function signsOf({ bars, options }: Score, starts: readonly number[]): TempoSign[] {
  const first = quartersPerMinute(bars[0]?.tempos?.find(({ start }) => start.n === 0)?.tempo ?? options.tempo);
  const signs: TempoSign[] = [{ tick: 0, typed: first }];
  bars.forEach(({ section, tempos = [], staves, meter }, index) => {
    const [tick = 0, before] = [starts[index], bars[index - 1]];
    const hasJumped = before?.jumps?.some((jump) => jump === "dc" || jump === "ds" || jump === "fine");
    if (section !== undefined || before?.repeatTimes || hasJumped) signs.push({ tick });
    for (const { start, tempo } of tempos) signs.push({ tick: tick + ticksOf(start), typed: quartersPerMinute(tempo) });
    for (const { remarks } of staves)
      for (const { start, text } of remarks)
        signs.push(...signOfWords(text, tick + ticksOf(start), ticksOf(meter.length), first));
  });
  return signs.sort(byTick);
}

/** The tempos of the score as written, whose bars are at `starts` and which lasts until `end`. The last at a tick holds. */
export function writtenTempos(score: Score, starts: readonly number[], end: number): TempoStep[] {
  const signs = signsOf(score, starts);
  const steps: TempoStep[] = [];
  let [typed, now] = [0, 0];
  signs.forEach(({ tick, change, ...sign }, index) => {
    if (!change) return void steps.push({ tick, quartersPerMinute: (now = typed = sign.typed ?? typed) });
    // Several staves may say it at once.
    if (signs[index + 1]?.tick === tick) return;
    const next = signs[index + 1];
    const until = next?.tick ?? end;
    const isNear = until - tick <= MOST_BARS * change.barTicks;
    const goal = signs.slice(index + 1, index + 3).find((one) => one.tick === until && one.typed)?.typed;
    const aims = isNear && goal !== undefined && (goal - now) * (change.factor - 1) > 0;
    const [from, to] = [now, aims ? goal : now * change.factor];
    const count = Math.ceil((isNear ? until - tick : USUAL_BARS * change.barTicks) / STEP);
    for (let step = 1; step <= count; step++)
      steps.push({ tick: tick + (step - 1) * STEP, quartersPerMinute: (now = from + ((to - from) * step) / count) });
  });
  return steps;
}
