import { app, protocol, type ProtocolResponse, session } from "electron";
import { ORIGIN, CONTENT_SECURITY_POLICY, SCHEME, pageFileAt } from "./page-files.ts";

/** Chromium's `net::ERR_FILE_NOT_FOUND`. */
const NOT_FOUND = -6;

function responseTo(root: string, address: string): ProtocolResponse {
  const file = pageFileAt(root, address);
  if (!file) return { error: NOT_FOUND };
  const headers = {
    "Content-Type": file.type,
    "Content-Security-Policy": CONTENT_SECURITY_POLICY,
    "X-Content-Type-Options": "nosniff",
  };
  return { path: file.path, headers };
}

/** Serves the page from `root`, and shuts every window off from anything else. Call it before the app is ready. */
export function confinePages(root: string): void {
  const privileges = { standard: true, secure: true, supportFetchAPI: true, codeCache: true };
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges }]);

  app.on("web-contents-created", (_event, contents) => {
    contents.on("will-frame-navigate", (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: "deny" }));
  });

  app.once("ready", () => {
    const { defaultSession } = session;
    // Deprecated for `handle`, which would hold up the first window while Node loads its whole `fetch`.
    // `registerSource` is as quick, but Electron 41 lacks it.
    protocol.registerFileProtocol(SCHEME, ({ url }, answer) => answer(responseTo(root, url)));
    defaultSession.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !url.startsWith(`${ORIGIN}/`) }));
    defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
    defaultSession.setPermissionCheckHandler(() => false);
    // The spelling checker would download its dictionaries.
    defaultSession.setSpellCheckerLanguages([]);
    defaultSession.setSpellCheckerEnabled(false);
  });
}
