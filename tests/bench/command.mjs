// Times the whole `nft` process, beside MuseScore, LilyPond and abcm2ps where the peers' folder is given.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { madeBy, MUSIC, piano, realBook } from "./inputs.mjs";
import { songbook } from "./songbook.mjs";

const NFT = [process.execPath, "dist/cli/nft.cjs"];
const PEERS = {
  MuseScore: ["musicxml", (input, output) => ["mscore3", "-o", `${output}.pdf`, input]],
  LilyPond: ["ly", (input, output) => ["lilypond", "-dno-point-and-click", "-o", output, input]],
  abcm2ps: [
    "abc",
    (input, output) => ["sh", "-c", 'abcm2ps -O "$1.ps" "$0" && ps2pdf "$1.ps" "$1.pdf"', input, output],
  ],
};

/** The median of up to `runs` runs, fewer if they are slow. Nothing, if the program is missing or fails. */
function time(command, runs, figures) {
  // Extra certificates slow the start of any Node process, which would flatter our ratio to a bare one.
  const [seconds, env] = [[], { ...process.env, QT_QPA_PLATFORM: "offscreen", NODE_EXTRA_CA_CERTS: undefined }];
  while (seconds.length < runs && seconds.reduce((sum, one) => sum + one, 0) < 6) {
    const started = performance.now();
    if (spawnSync("time", ["-qf", "%M", "-o", figures, ...command], { env, stdio: "ignore" }).status !== 0)
      return undefined;
    seconds.push((performance.now() - started) / 1000);
  }
  const megabytes = Number(fs.readFileSync(figures, "utf8")) / 1024;
  return { seconds: seconds.sort((a, b) => a - b)[(seconds.length - 1) >> 1], megabytes };
}

const shown = (run) => (run ? `${run.seconds.toFixed(run.seconds < 1 ? 3 : 2)} s` : "not run");

/** With `faster` the goal is a least ratio of theirs to ours, and without it a greatest ratio of ours to theirs. */
function row(measure, ours, name, theirs, goal, faster) {
  const ratio = theirs && (faster ? theirs.seconds / ours.seconds : ours.seconds / theirs.seconds);
  return {
    measure,
    ours: shown(ours),
    peer: `${name} ${shown(theirs)}`,
    ratio: ratio ? `${ratio.toFixed(1)}×${faster ? " faster" : ""}` : "",
    goal: goal ? (faster ? `${goal}× faster` : `at most ${goal}×`) : "",
    met: ratio && goal ? (faster ? ratio >= goal : ratio <= goal) : undefined,
  };
}

const memoryRow = (measure, { megabytes }) => ({
  measure,
  ours: `${Math.round(megabytes)} MB`,
  goal: "under 500 MB",
  met: megabytes < 500,
});

export async function benchCommand({ peers }) {
  const folder = fs.mkdtempSync(join(tmpdir(), "nifty-bench-"));
  const [output, figures] = [join(folder, "out"), join(folder, "time")];
  const saved = (text, format) => {
    fs.writeFileSync(join(folder, `in.${format}`), text);
    return join(folder, `in.${format}`);
  };
  const convert = (text, format, runs = 3) =>
    time([...NFT, saved(text, "nft"), "-o", `${output}.${format}`], runs, figures);
  const nft = (bars, format) => convert(piano(bars), format, bars > 32 ? 3 : 15);
  const peer = (name, bars) => {
    const [format, command] = PEERS[name];
    return peers && time(command(saved(madeBy("make-score.mjs", `${bars}`, format), format), output), 3, figures);
  };
  /** Ten times the music should take about ten times as long. */
  const scaled = (name, make, size) => {
    const text = make(size);
    if (!text) return [];
    const [measure, whole] = [`PDF, ${size.toLocaleString("en")} ${name}`, convert(text, "pdf")];
    return [row(measure, whole, "a tenth", convert(make(size / 10), "pdf"), 12), memoryRow("  memory", whole)];
  };
  try {
    const [short, long, bare] = [nft(320, "pdf"), nft(3200, "pdf"), time([process.execPath, "-e", "0"], 15, figures)];
    return [
      row("PDF, 320 bars", short, "MuseScore", peer("MuseScore", 320), 2, true),
      row("PDF, 320 bars", short, "LilyPond", peer("LilyPond", 320), 4, true),
      row("PDF, 320 bars", short, "abcm2ps", peer("abcm2ps", 320)),
      row("PDF, 3,200 bars", long, "MuseScore", peer("MuseScore", 3200), 4, true),
      row("PDF, 3,200 bars", long, "abcm2ps", peer("abcm2ps", 3200), 1.5),
      row("PDF, 3,200 bars", long, "320 bars", short, 10),
      memoryRow("  memory", long),
      ...scaled("bars of marked piano", MUSIC["marked piano"], 3200),
      ...scaled("bars of song", MUSIC.song, 3200),
      ...scaled("generated songs", songbook, 500),
      ...scaled("real sheets", realBook, 500),
      ...["json", "mid"].flatMap((format) => [
        row(`.${format}, 32 bars`, nft(32, format), "bare Node", bare),
        row(`.${format}, 3,200 bars`, nft(3200, format), "320 bars", nft(320, format), 10),
      ]),
    ];
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
