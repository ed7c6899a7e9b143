import type { Settings } from "../shared/app/settings.ts";
import type { Host } from "../shared/ipc.ts";

/** The settings of one window. The host remembers each change, for the windows that open later. */
export class Preferences {
  private readonly listeners: ((change: Partial<Settings>) => void)[] = [];

  constructor(
    private readonly host: Host,
    public settings: Settings,
  ) {}

  change(change: Partial<Settings>): void {
    this.settings = { ...this.settings, ...change };
    for (const listener of this.listeners) listener(change);
    void this.host.changeSettings(change);
  }

  onChange(listener: (change: Partial<Settings>) => void): void {
    this.listeners.push(listener);
  }
}
