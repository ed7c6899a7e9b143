/** How many results one owner keeps: enough for a line that several staves play, or that two rounds of layout see. */
const RESULTS_PER_OWNER = 6;

interface Entry<Value> {
  readonly inputs: readonly unknown[];
  readonly value: Value;
  /** Most owners have one result, and a chain spares them a list. */
  older: Entry<Value> | undefined;
}

function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/** Remembers the results of a pure function for as long as the object that they were made from lives. */
export class Memo<Value> {
  private readonly entries = new WeakMap<object, Entry<Value>>();

  /** `inputs` are compared by identity. `stillFits` can turn down a result for a reason that they cannot express. */
  get(owner: object, inputs: readonly unknown[], compute: () => Value, stillFits?: (value: Value) => boolean): Value {
    const latest = this.entries.get(owner);
    let lastKept: Entry<Value> | undefined;
    for (let entry = latest, count = 1; entry; entry = entry.older, count++) {
      if (sameItems(entry.inputs, inputs) && (!stillFits || stillFits(entry.value))) return entry.value;
      if (count < RESULTS_PER_OWNER) lastKept = entry;
    }
    const value = compute();
    if (lastKept) lastKept.older = undefined;
    this.entries.set(owner, { inputs, value, older: latest });
    return value;
  }
}
