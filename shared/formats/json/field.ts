import { parseFraction, type Fraction } from "../../music/fraction.ts";
import { isOneOf } from "../../music/marks.ts";
import type { Place } from "../../syntax/index.ts";

/** A JSON file that is not a score, with the path of the field at fault. */
export class BadField extends Error {}

/** A value in a JSON file that knows its path. Each reader gives the value as a type, or throws `BadField`. */
export class Field {
  constructor(
    readonly value: unknown,
    private readonly parent?: Field,
    private readonly name: string | number = "",
  ) {}

  get path(): string {
    const above = this.parent?.path ?? "";
    return typeof this.name === "number" ? `${above}[${this.name}]` : above ? `${above}.${this.name}` : this.name;
  }

  fail(expected: string): never {
    throw new BadField(
      `${this.path || "the file"} ${this.value === undefined ? "is missing, and " : ""}should be ${expected}`,
    );
  }

  object(): Readonly<Record<string, unknown>> {
    const { value } = this;
    return typeof value === "object" && value !== null && !Array.isArray(value)
      ? (value as Record<string, unknown>)
      : this.fail("an object");
  }

  get(name: string): Field {
    return new Field(this.object()[name], this, name);
  }

  /** The field, unless it is absent or null. */
  maybe(name: string): Field | undefined {
    const value = this.object()[name];
    return value === undefined || value === null ? undefined : new Field(value, this, name);
  }

  list(): Field[] {
    return Array.isArray(this.value)
      ? this.value.map((item: unknown, index) => new Field(item, this, index))
      : this.fail("a list");
  }

  text(): string {
    return typeof this.value === "string" ? this.value : this.fail("text");
  }

  integer(low: number, high: number): number {
    const { value } = this;
    return typeof value === "number" && Number.isInteger(value) && value >= low && value <= high
      ? value
      : this.fail(`a whole number from ${low} to ${high}`);
  }

  flag(name: string): true | undefined {
    return this.object()[name] === true || undefined;
  }

  oneOf<Word extends string>(words: readonly Word[]): Word {
    const text = this.text();
    return isOneOf(words, text) ? text : this.fail(`one of ${words.join(", ")}`);
  }

  parsed<T>(parse: (text: string) => T | undefined, expected: string): T {
    return (
      (typeof this.value === "string" || typeof this.value === "number" ? parse(String(this.value)) : undefined) ??
      this.fail(expected)
    );
  }

  fraction(): Fraction {
    return this.parsed(parseFraction, 'a fraction such as "3/4"');
  }

  /** The `line` and `column` of an object. */
  place(): Place {
    const from = (this.maybe("column")?.integer(1, 2 ** 31) ?? 1) - 1;
    return { line: this.maybe("line")?.integer(1, 2 ** 31) ?? 1, from, to: from + 1 };
  }
}
