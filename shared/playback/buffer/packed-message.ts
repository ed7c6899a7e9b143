// A MIDI message as one number, with its first byte lowest, so that it fits in a typed array.

export const packMessage = ([status = 0, first = 0, second = 0]: readonly number[]): number =>
  status | (first << 8) | (second << 16);

export function unpackMessage(message: number): number[] {
  const [status, first, second] = [message & 0xff, (message >> 8) & 0x7f, message >> 16];
  return (status & 0xf0) === 0xc0 ? [status, first] : [status, first, second];
}

/** What a control message sets: the message without its value. */
export const controlOf = (message: number): number => message & ((message & 0xf0) === 0xb0 ? 0xffff : 0xff);
