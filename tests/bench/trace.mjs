// Counts a page's work from Chromium's own trace, which misses nothing that is put off or sent to a worker.
const CATEGORIES = ["devtools.timeline", "disabled-by-default-devtools.timeline", "v8.execute", "blink.user_timing"];
/** Every way into script. Layout that script forces, and garbage collected meanwhile, lie inside these. */
const SCRIPT = new Set([
  "EventDispatch",
  "FunctionCall",
  "TimerFire",
  "FireAnimationFrame",
  "FireIdleCallback",
  "RunMicrotasks",
  "HandlePostMessage",
  "EvaluateScript",
]);

/** Those that no other of the same thread holds. */
function outermost(events) {
  const ends = new Map();
  return events
    .toSorted((a, b) => a.ts - b.ts || b.dur - a.dur)
    .filter(({ tid, ts, dur }) => ts >= (ends.get(tid) ?? 0) && ends.set(tid, ts + dur));
}

const total = (events, field) => events.reduce((sum, event) => sum + (event[field] ?? 0), 0) / 1000;

function workIn(events, mainThread) {
  const script = outermost(events.filter(({ name }) => SCRIPT.has(name)));
  const threads = new Set([mainThread, ...script.map(({ tid }) => tid)]);
  const tasks = outermost(events.filter(({ name, tid }) => name === "RunTask" && threads.has(tid)));
  return {
    scriptMs: total(script, "dur"),
    scriptCpuMs: total(script, "tdur"),
    tasksMs: total(tasks, "dur"),
    longestMs: tasks.reduce((most, { dur }) => Math.max(most, dur), 0) / 1000,
    longestCpuMs: tasks.reduce((most, { tdur = 0 }) => Math.max(most, tdur), 0) / 1000,
    events,
  };
}

/**
 * Runs `work(span)`, and gives what the page and its workers did during each `span(action)`, in order. `tasksMs` is
 * `scriptMs` with the browser's own style, layout and paint. `scriptCpuMs` leaves out waiting for a busy machine.
 */
export async function traced(session, work) {
  const events = [];
  const collect = ({ value }) => value.forEach((event) => events.push(event));
  const mark = (name) => session.send("Runtime.evaluate", { expression: `void performance.mark("${name}")` });
  session.on("Tracing.dataCollected", collect);
  await session.send("Tracing.start", { traceConfig: { includedCategories: CATEGORIES, excludedCategories: ["*"] } });
  await work(async (action) => {
    await mark("span-from");
    await action();
    await mark("span-to");
  });
  const complete = new Promise((done) => session.once("Tracing.tracingComplete", done));
  await session.send("Tracing.end");
  if ((await complete).dataLossOccurred) throw new Error("The trace was too long to keep.");
  session.off("Tracing.dataCollected", collect);

  // The synth sounds a typed note for as long as it rings, on the audio thread. That is no part of drawing.
  const audio = events.find(({ name, args }) => name === "FunctionCall" && args.data?.functionName === "process");
  const marks = (wanted) => events.filter(({ name }) => name === wanted).sort((a, b) => a.ts - b.ts);
  const ends = marks("span-to");
  return marks("span-from").map((from, index) => {
    const during = ({ ph, pid, ts, dur }) =>
      ph === "X" && pid === from.pid && ts > from.ts && ts + dur < ends[index].ts;
    return workIn(
      events.filter((event) => during(event) && (event.tid === from.tid || event.tid !== audio?.tid)),
      from.tid,
    );
  });
}
