import { mkdir, rm } from "node:fs/promises";
import { dirname } from "node:path";
import { writeAtomically } from "./atomic.ts";

const writing = new Set<Promise<void>>();

/** Waits until every stored file is on the disk. */
export async function finishStoring(): Promise<void> {
  while (writing.size > 0) await Promise.all(writing);
}

/** A JSON file of the app's own. Of the values that come while it is being written, only the last is kept. */
export class StoredFile {
  private next: { value: object | undefined } | undefined;
  private busy = false;
  private failing = false;

  /** `report` hears of the first write that fails, and again only after one has worked. */
  constructor(
    private readonly path: string,
    private readonly report: (error: unknown) => void,
  ) {}

  /** With no value, the file is removed. */
  store(value: object | undefined): void {
    this.next = { value };
    if (this.busy) return;
    this.busy = true;
    const work: Promise<void> = this.catchUp().finally(() => writing.delete(work));
    writing.add(work);
  }

  private async catchUp(): Promise<void> {
    while (this.next) {
      const { value } = this.next;
      this.next = undefined;
      // A file that cannot be removed loses nothing.
      await (value ? this.write(value) : rm(this.path, { force: true }).catch(() => undefined));
    }
    this.busy = false;
  }

  private async write(value: object): Promise<void> {
    try {
      await mkdir(dirname(this.path), { recursive: true, mode: 0o700 });
      await writeAtomically(this.path, Buffer.from(`${JSON.stringify(value, null, 2)}\n`));
      this.failing = false;
    } catch (error) {
      if (!this.failing) this.report(error);
      this.failing = true;
    }
  }
}
