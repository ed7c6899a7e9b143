import type { IpcMainInvokeEvent, WebContents } from "electron";
import { type AnswerTo, type ArgumentsOf, parseRequest, type RequestName } from "../../../shared/ipc.ts";
import { PAGE_URL } from "./page-files.ts";

/** How one window's requests are answered. */
export type RequestHandlers = {
  readonly [Name in RequestName]: (...args: ArgumentsOf<Name>) => AnswerTo<Name> | Promise<AnswerTo<Name>>;
};

/** Whether a message comes from the top frame of Nifty's own page. */
export const isAppFrame = (frame: IpcMainInvokeEvent["senderFrame"]): boolean =>
  frame?.url === PAGE_URL && !frame.parent;

/** The listener for every page's requests. It throws unless one is well-formed and from one of our windows. */
export function createRequestRouter(handlersOf: (sender: WebContents) => RequestHandlers | undefined) {
  return ({ sender, senderFrame }: IpcMainInvokeEvent, name: unknown, ...args: unknown[]): unknown => {
    const handlers = isAppFrame(senderFrame) ? handlersOf(sender) : undefined;
    if (!handlers) throw new Error("Refused a request that is not from a Nifty window");
    const request = parseRequest(name, args);
    if (!request) throw new Error("Refused a request of the wrong shape");
    return (handlers[request.name] as (...checked: unknown[]) => unknown)(...request.args);
  };
}
