import { spawn } from "node:child_process";

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: "open", win32: "explorer.exe" };

/** Asks the system to open an address. If it cannot, the user still has the printed one. */
export function openBrowser(url: string): void {
  // Detached, so that Ctrl-C here does not close a browser that we started.
  spawn(OPENERS[process.platform] ?? "xdg-open", [url], { stdio: "ignore", detached: true })
    .on("error", () => {})
    .unref();
}
