// All that the server gives out. No path of a request is ever looked up on the disk.

import { variantsOf } from "../assign/student-variants.js";
import { watchedOnce } from "../variants/calling.js";
import type { LiveSet } from "./live-set.js";
import script from "./page/page.browser.js" with { type: "text" };
import styles from "./page/page.css" with { type: "text" };
import page from "./page/page.html" with { type: "text" };
import { tryResponses } from "./try-responses.js";
import { copyFor, dataFilesOf, seatOf, viewOf, type Wish } from "./view.js";

export interface Reply {
  readonly status?: number;
  readonly type: string;
  readonly body: string | Uint8Array;
  /** What its content security policy allows. Everything else is forbidden. */
  readonly allows?: string;
  /** The name under which a browser saves it. */
  readonly fileName?: string;
}

const FIXED = new Map<string, Reply>(
  Object.entries({
    "/": {
      type: "text/html",
      body: page,
      allows: "script-src 'self'; style-src 'self'; connect-src 'self'; frame-src 'self'; img-src data:",
    },
    "/page.js": { type: "text/javascript", body: script },
    "/page.css": { type: "text/css", body: styles },
    // The page fills this frame with the sheet, whose formulas need inline styles. No script runs in it.
    "/frame": {
      type: "text/html",
      body: "<!doctype html><title>Sheet</title>",
      allows: "style-src 'unsafe-inline'; img-src data:; font-src data:",
    },
  }),
);

/** A refusal or a fault, as plain text. */
export function plainReply(status: number, body: string): Reply {
  return { status, type: "text/plain", body };
}

const NOT_FOUND = plainReply(404, "The preview has no such page, student or file.");

async function fileReply(live: LiveSet, wish: Wish, dataFile: string | undefined): Promise<Reply> {
  const loaded = await live.current();
  const seat = seatOf(loaded, wish.student);
  if (seat < 0) return NOT_FOUND;
  const copy = copyFor(loaded, seat, wish.answers ?? false);
  if (dataFile !== undefined) {
    const body = dataFilesOf(copy).get(dataFile);
    return body === undefined ? NOT_FOUND : { type: "text/csv", body, fileName: dataFile };
  }
  const { sheetToPdf } = await import("../render/pdf/writer.js");
  return {
    type: "application/pdf",
    body: await sheetToPdf(loaded.set.style, copy.sheet, live.options.reporter),
    // A browser's own viewer needs these.
    allows: "object-src 'self'; style-src 'unsafe-inline'",
    fileName: `${copy.fileName}${wish.answers ? "-solutions" : ""}.pdf`,
  };
}

async function markReply(live: LiveSet, wish: Wish, query: URLSearchParams): Promise<Reply> {
  const loaded = await live.current();
  const seat = loaded.seats[seatOf(loaded, wish.student)];
  const variants = seat ? watchedOnce(() => variantsOf(loaded.set, seat.given)) : [];
  const variant = variants.find(({ problem }) => problem.id === query.get("problem"));
  if (!variant) return NOT_FOUND;
  const typed = Object.fromEntries(
    Object.keys(variant.answers).map((name) => [name, query.get(`answer.${name}`) ?? ""]),
  );
  return { type: "application/json", body: JSON.stringify(tryResponses(variant, typed, loaded.set.style)) };
}

/** The reply to a request for this address. */
export async function replyTo(live: LiveSet, { pathname, searchParams: query }: URL): Promise<Reply> {
  const wish = {
    student: query.get("student") ?? undefined,
    answers: query.has("answers") ? query.get("answers") === "true" : undefined,
  };
  if (pathname === "/view")
    return { type: "application/json", body: JSON.stringify(await viewOf(live, wish)) };
  if (pathname === "/mark") return markReply(live, wish, query);
  if (pathname === "/sheet.pdf") return fileReply(live, wish, undefined);
  if (pathname === "/data.csv") return fileReply(live, wish, query.get("file") ?? "");
  return FIXED.get(pathname) ?? NOT_FOUND;
}
