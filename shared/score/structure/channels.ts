const DRUM_CHANNEL = 10;

/** What decides a staff's MIDI channel. `channel` is one that its options ask for. */
export interface ChannelRequest {
  readonly part: number;
  readonly program: number;
  readonly drums: boolean;
  readonly channel: number | undefined;
}

/** A channel for each staff: one to a part, and 10 for drums alone. When they run out, parts of one instrument share. */
export function assignChannels(staves: readonly ChannelRequest[]): number[] {
  const taken = new Set([DRUM_CHANNEL, ...staves.map(({ channel }) => channel)]);
  const free = Array.from({ length: 16 }, (_, index) => index + 1).filter((channel) => !taken.has(channel));
  const unplaced = staves.filter(({ drums, channel }) => !drums && channel === undefined);
  const byPart = ({ part, program }: ChannelRequest): string => `${part} ${program}`;
  const byProgram = ({ program }: ChannelRequest): string => `${program}`;
  const byFamily = ({ program }: ChannelRequest): string => `${Math.floor(program / 8)}`;
  const keyOf = [byPart, byProgram].find((one) => new Set(unplaced.map(one)).size <= free.length) ?? byFamily;
  const keys = [...new Set(unplaced.map(keyOf))];
  return staves.map(
    (staff) => staff.channel ?? (staff.drums ? DRUM_CHANNEL : (free[keys.indexOf(keyOf(staff)) % free.length] ?? 1)),
  );
}
