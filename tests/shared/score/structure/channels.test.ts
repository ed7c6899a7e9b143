import fc from "fast-check";
import { expect, test } from "vitest";
import { readScore } from "../../../../shared/score/reader.ts";
import { assignChannels } from "../../../../shared/score/structure/channels.ts";

const WINDS = ["Flute", "Oboe", "Clarinet", "Bassoon", "Horn", "Trumpet", "Trombone", "Tuba"];
const ORCHESTRA = [...WINDS, "Timpani", "Harp", "Piano", "Choir", "Violin", "Viola", "Cello"];

function read(names: readonly string[]) {
  const { score, diagnostics } = readScore(`# Symphony\n\n${names.map((name) => `# ${name}\n1C`).join("\n")}`);
  const sharing = (channel: number) =>
    score.staves.filter((staff) => staff.channel === channel).map(({ name }) => name);
  const groups = [...new Set(score.staves.map(({ channel }) => channel))].map(sharing);
  const said = diagnostics.filter(({ code }) => code === "shared-channel");
  return {
    shared: groups.filter(({ length }) => length > 1),
    said: said.map((one) => `${one.severity}: ${one.message}`),
  };
}

test("fifteen instruments have a channel each", () => {
  expect(read([...ORCHESTRA, "Drums"])).toEqual({ shared: [], said: [] });
});

test("a sixteenth makes two that are alike share, and says what is heard", () => {
  const { shared, said } = read([...ORCHESTRA, "Contrabass"]);
  expect(shared).toEqual([["Violin", "Viola"]]);
  expect(said).toEqual([
    'warning: MIDI has 15 channels for instruments, so "Viola" shares one with "Violin", and sounds as violin',
  ]);
});

test("parts of one instrument share first, and no more of them than must", () => {
  const { shared, said } = read([...ORCHESTRA.slice(1), "Violin 2", "Cello 2"]);
  expect([shared, said.map((one) => one.split(":")[0])]).toEqual([[["Violin", "Violin 2"]], ["info"]]);
});

test("parts that ask for one channel get it, with nothing said", () => {
  expect(read(["Flute { channel = 3 }", "Oboe { channel = 3 }"])).toEqual({ shared: [["Flute", "Oboe"]], said: [] });
});

test("no channel is shared while another is free, and one that is asked for is given", () => {
  const request = fc.record({ program: fc.nat(127), channel: fc.option(fc.nat(8), { nil: undefined, freq: 2 }) });
  const property = fc.property(fc.array(request, { maxLength: 40, size: "max" }), (parts) => {
    const staves = parts.map(({ program, channel }, part) => ({
      part,
      program,
      drums: false,
      channel: channel || undefined,
    }));
    const channels = assignChannels(staves);
    const wanted = new Set(staves.map(({ part, channel }) => channel ?? -part - 1)).size;
    expect(new Set(channels).size).toBe(Math.min(15, wanted));
    expect(channels).toEqual(staves.map(({ channel }, index) => channel ?? channels[index]));
    expect(channels).not.toContain(10);
  });
  fc.assert(property, { seed: 1 });
});
