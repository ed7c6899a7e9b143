/** How many results one owner keeps: enough for a line that several staves play, or that two rounds of layout see. */
const RESULTS_PER_OWNER = 6;

interface Entry<Value> {
  readonly inputs: readonly unknown[];
  readonly value: Value;
}

function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/** Remembers the results of a pure function for as long as the object that they were made from lives. */
export class Memo<Value> {
  private readonly entries = new WeakMap<object, Entry<Value>[]>();

  /** `inputs` are compared by identity. `stillFits` can turn down a result for a reason that they cannot express. */
  get(owner: object, inputs: readonly unknown[], compute: () => Value, stillFits?: (value: Value) => boolean): Value {
    const entries = this.entries.get(owner);
    for (let index = 0, entry = entries?.[0]; entry; entry = entries?.[++index]) {
      if (sameItems(entry.inputs, inputs) && (!stillFits || stillFits(entry.value))) return entry.value;
    }
    const value = compute();
    if (!entries) this.entries.set(owner, [{ inputs, value }]);
    else if (entries.unshift({ inputs, value }) > RESULTS_PER_OWNER) entries.pop();
    return value;
  }
}
