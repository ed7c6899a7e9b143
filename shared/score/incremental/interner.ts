/** Gives back the object that an equal value had before, so that later steps can compare by identity. */
export class Interner {
  private current = new Map<string, unknown>();
  private previous = new Map<string, unknown>();

  readonly intern = <T>(value: T): T => {
    const key = JSON.stringify(value);
    const kept = this.current.get(key) ?? this.previous.get(key) ?? value;
    this.current.set(key, kept);
    return kept as T;
  };

  /** Forgets the values that have not been asked for since the last call. */
  dropUnused(): void {
    [this.previous, this.current] = [this.current, new Map<string, unknown>()];
  }
}
