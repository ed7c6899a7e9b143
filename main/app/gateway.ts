import type { IpcMainInvokeEvent, WebContents } from "electron";
import { isRequest, type RequestName, type Requests } from "../../shared/ipc.ts";
import { PAGE_URL } from "./site.ts";

type Answer<Name extends RequestName> = ReturnType<Requests[Name]>;

/** How one window's requests are answered. */
export type Handlers = {
  readonly [Name in RequestName]: (...args: Parameters<Requests[Name]>) => Answer<Name> | Promise<Answer<Name>>;
};

export const isPage = (frame: IpcMainInvokeEvent["senderFrame"]): boolean => frame?.url === PAGE_URL && !frame.parent;

/** The one way in from a page. It lets through a well-formed request from the top frame of one of our windows. */
export function gateway(handlersOf: (sender: WebContents) => Handlers | undefined) {
  return ({ sender, senderFrame }: IpcMainInvokeEvent, name: unknown, ...args: unknown[]): unknown => {
    const handlers = isPage(senderFrame) ? handlersOf(sender) : undefined;
    if (!handlers) throw new Error("Refused a request that is not from a Nifty window");
    if (!isRequest(name, args)) throw new Error("Refused a request of the wrong shape");
    return (handlers[name] as (...checked: unknown[]) => unknown)(...args);
  };
}
