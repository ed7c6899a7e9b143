/** Holds one value, and makes it anew when what it depends on changes. */
export class Kept<T> {
  private key: string | undefined;
  private value: T | undefined;

  for(key: string, make: () => T): T {
    if (this.value === undefined || key !== this.key) [this.key, this.value] = [key, make()];
    return this.value;
  }
}
