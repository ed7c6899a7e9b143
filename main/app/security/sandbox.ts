import { readFile } from "node:fs/promises";
import { app, protocol, session } from "electron";
import { ORIGIN, CONTENT_SECURITY_POLICY, SCHEME, pageFileAt } from "./page-files.ts";

async function serve(root: string, address: string): Promise<Response> {
  const file = pageFileAt(root, address);
  const bytes = file && (await readFile(file.path).catch(() => undefined));
  if (!file || !bytes) return new Response(null, { status: 404 });
  const headers = {
    "Content-Type": file.type,
    "Content-Security-Policy": CONTENT_SECURITY_POLICY,
    "X-Content-Type-Options": "nosniff",
  };
  return new Response(bytes, { headers });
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
    protocol.handle(SCHEME, ({ url }) => serve(root, url));
    defaultSession.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !url.startsWith(`${ORIGIN}/`) }));
    defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
    defaultSession.setPermissionCheckHandler(() => false);
    // The spelling checker would download its dictionaries.
    defaultSession.setSpellCheckerLanguages([]);
    defaultSession.setSpellCheckerEnabled(false);
  });
}
