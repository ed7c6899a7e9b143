import type { PlayerCommand } from "./commands.ts";

type Check = (value: unknown) => boolean;

const string: Check = (value) => typeof value === "string";
const boolean: Check = (value) => typeof value === "boolean";
const between = (least: number, most: number): Check => {
  return (value) => typeof value === "number" && value >= least && value <= most;
};
const whole = (least: number, most = Number.MAX_SAFE_INTEGER): Check => {
  return (value) => Number.isInteger(value) && between(least, most)(value);
};
const optional = (check: Check): Check => {
  return (value) => value === undefined || check(value);
};
const list = (check: Check): Check => {
  return (value) => Array.isArray(value) && value.every(check);
};
const fields = (checks: Readonly<Record<string, Check>>): Check => {
  return (value) =>
    typeof value === "object" &&
    value !== null &&
    Object.entries(checks).every(([name, check]) => check(Reflect.get(value, name)));
};

const moment = fields({ bar: whole(0), start: between(0, Number.MAX_VALUE), pass: whole(0) });
const practice = fields({
  speed: between(0.25, 2),
  loop: optional(fields({ from: whole(0), to: whole(0) })),
  countIn: boolean,
  metronome: boolean,
  parts: list(optional(fields({ mute: boolean, solo: boolean, volume: between(0, 127) }))),
});
const audition = fields({ channel: whole(1, 16), program: whole(0, 127), pitches: list(whole(0, 127)) });

const SHAPES: Readonly<Record<PlayerCommand["kind"], Readonly<Record<string, Check>>>> = {
  play: { text: string, practice, from: optional(moment) },
  pause: {},
  resume: {},
  stop: {},
  seek: { to: moment },
  edit: { text: string },
  practice: { practice },
  audition: { audition },
};

/** Whether something from another process is a cue, with every number in its range. */
export const isPlayerCommand = (value: unknown): value is PlayerCommand =>
  Object.entries(SHAPES).some(([kind, checks]) => fields({ kind: (given) => given === kind, ...checks })(value));
