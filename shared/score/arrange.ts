// Gives every staff a bar for each bar of the score: its own, one that follows another staff's chords, or a rest.
import { transposeChord } from "../music/chord-name.ts";
import type { Fraction } from "../music/fraction.ts";
import { intervalFrom } from "../music/key.ts";
import { Memo } from "../syntax/memo.ts";
import { pickOptions } from "../syntax/option-table.ts";
import type { Options } from "../syntax/options.ts";
import { followBar, harmonyOf, voiceBar, type Accompanied } from "./accompany.ts";
import type { Member } from "./band.ts";
import { drumBeat } from "./drum-beat.ts";
import { fitBar, silentBar } from "./fit.ts";
import type { LaidBar } from "./laid.ts";
import type { ChordSymbol, StaffBar } from "./model.ts";
import { OF_THE_PLAYER } from "./outline.ts";
import { stanceOf, type Player, type Stance } from "./stance.ts";
import type { Timeline } from "./timeline.ts";

/** The staff whose chords hold in a bar, and the symbol that it holds over from the bar before. */
interface Lead {
  readonly laid: LaidBar;
  readonly bar: StaffBar;
  readonly held: ChordSymbol | undefined;
}

const accompanied = new WeakMap<Player, Memo<Accompanied>>();
const sheetChanges = new Memo<Partial<Options>>();

function memoOf(player: Player): Memo<Accompanied> {
  const memo = accompanied.get(player) ?? new Memo();
  accompanied.set(player, memo);
  return memo;
}

/** A symbol lasts until the next one, or until its staff's music stops. */
function findLeads({ tracks, lengths, pickups }: Timeline, staves: readonly number[]): (Lead | undefined)[] {
  let [leader, held]: [number | undefined, ChordSymbol | undefined] = [undefined, undefined];
  let heldAbove = 0;
  return lengths.map((length, index) => {
    leader = staves.find((staff) => tracks[staff]?.bars[index]?.bar.symbols.length) ?? leader;
    const laid = tracks[leader ?? staves[0] ?? 0]?.bars[index];
    const { setting, soundsAbove = 0 } = laid?.stance ?? {};
    // Under another capo, the same sound has another name.
    if (held && setting && soundsAbove !== heldAbove) {
      const by = intervalFrom(setting.key, heldAbove - soundsAbove);
      held = { ...held, chord: transposeChord(held.chord, by, setting.key) };
    }
    heldAbove = soundsAbove;
    const lead = laid && { laid, bar: fitBar(laid, length, pickups.has(index)), held: laid.chordal ? undefined : held };
    held = !lead || lead.laid.chordal ? undefined : (lead.bar.symbols.at(-1) ?? held);
    return lead;
  });
}

function arrangeStaff(
  member: Member,
  staff: number,
  timeline: Timeline,
  leads: readonly (Lead | undefined)[] | undefined,
  anyChords: boolean,
): StaffBar[] {
  const { player, accompanist, place, sharesSheet } = member;
  const { role, hasBass, topOfPart } = accompanist;
  const { meters, pickups } = timeline;
  const own = timeline.tracks[staff]?.bars ?? [];
  const memo = memoOf(player);
  let stance: Stance = own.find(Boolean)?.stance ?? stanceOf(player);
  let hand = "";

  const follow = ({ laid, bar, held }: Lead, length: Fraction): Accompanied => {
    const { changed } = laid.stance;
    if (sharesSheet)
      stance = stanceOf(
        player,
        sheetChanges.get(changed, [], () => pickOptions(changed, OF_THE_PLAYER, false)),
      );
    return memo.get(bar, [stance, role, hasBass, topOfPart, held?.chord, held?.place, hand], () => {
      const followed = followBar(bar, harmonyOf(bar, laid.chordal, held, length), laid.stance, accompanist, stance);
      return voiceBar(followed, accompanist, stance, laid.meter, length, hand);
    });
  };

  return timeline.lengths.map((length, index) => {
    const laid = own[index];
    const lead = leads?.[index];
    const meter = meters[index];
    let result: Accompanied;
    if (laid) {
      ({ stance } = laid);
      const bar = fitBar(laid, length, pickups.size > 0 && pickups.has(index));
      if (!laid.chordal) return bar;
      const changedRole = { ...accompanist, role: stance.changed.role ?? role };
      result = memo.get(bar, [changedRole.role, hasBass, hand], () =>
        voiceBar(bar, changedRole, stance, laid.meter, length, hand),
      );
    } else if (leads && role === "drums" && !anyChords && meter && !pickups.has(index)) {
      const bar = silentBar(stance, length, place);
      result = memo.get(bar, [meter.name], () => ({ bar: { ...bar, voices: [drumBeat(meter, length, place)] }, hand }));
    } else if (lead) result = follow(lead, length);
    else return silentBar(stance, length, place);
    ({ hand } = result);
    return result.bar;
  });
}

/** The bars of each staff. */
export function arrange(band: readonly Member[], timeline: Timeline): StaffBar[][] {
  const leads = new Map<string, (Lead | undefined)[]>();
  const anyChords =
    band.some(({ follows }) => follows) &&
    timeline.tracks.some(({ bars }) => bars.some((bar) => bar?.bar.symbols.length));
  return band.map((member, staff) => {
    const { follows } = member;
    if (follows && !leads.has(follows.join())) leads.set(follows.join(), findLeads(timeline, follows));
    return arrangeStaff(member, staff, timeline, follows && leads.get(follows.join()), anyChords);
  });
}
