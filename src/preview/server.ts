// The page shows answers, so only this computer, and in its browser only the page itself, may ask.
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { codeOf, InputError, messageOf } from "../support/errors.js";
import type { LiveSet } from "./live-set.js";
import { plainReply, type Reply, replyTo } from "./replies.js";

const LOOPBACK = "127.0.0.1";
/** The same from day to day if possible, so that an open tab finds the preview again. 0 is any free port. */
const USUAL_PORTS = [4747, 4748, 4749, 4750, 0];

async function listen(server: Server, asked: number | undefined): Promise<number> {
  let failure: unknown;
  for (const port of asked === undefined ? USUAL_PORTS : [asked]) {
    try {
      await once(server.listen(port, LOOPBACK), "listening");
      return (server.address() as AddressInfo).port;
    } catch (thrown) {
      failure = thrown;
    }
  }
  if (!asked) throw new InputError(`The preview cannot listen on this computer: ${messageOf(failure)}`);
  const why =
    codeOf(failure) === "EADDRINUSE" ? "is in use by another program" : `cannot be used (${codeOf(failure)})`;
  throw new InputError(`Port ${asked} ${why}. Choose another, or leave out --port.`);
}

/** A site can point its own name at this computer, or have the browser send requests here. */
function isOurs({ headers }: IncomingMessage, port: number): boolean {
  const { host, origin, "sec-fetch-site": site = "none" } = headers;
  const hosts = [LOOPBACK, "localhost"].map((name) => new URL(`http://${name}:${port}`).host);
  return (
    hosts.includes(host ?? "") &&
    (origin === undefined || origin === `http://${host}`) &&
    (site === "none" || site === "same-origin")
  );
}

function begin(
  response: ServerResponse,
  { status = 200, type, allows, fileName }: Omit<Reply, "body">,
): void {
  const policy = ["default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'self'", allows];
  response.writeHead(status, {
    "Content-Type": type.startsWith("text/") ? `${type}; charset=utf-8` : type,
    "Cache-Control": "no-store",
    "Content-Security-Policy": policy.filter(Boolean).join("; "),
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    ...(fileName && { "Content-Disposition": `inline; filename*=UTF-8''${encodeURIComponent(fileName)}` }),
  });
}

function send(response: ServerResponse, reply: Reply): void {
  begin(response, reply);
  response.end(reply.body);
}

/** Serves the page on the loopback address, and tells every open page of each change. */
export async function startServer(
  live: LiveSet,
  askedPort: number | undefined,
): Promise<{ url: string; close(): Promise<void> }> {
  const server = createServer();
  const port = await listen(server, askedPort);
  const url = `http://${LOOPBACK}:${port}/`;
  const pages = new Set<ServerResponse>();
  const tell = (page: ServerResponse): boolean => page.write("retry: 500\ndata: changed\n\n");
  live.on("change", () => pages.forEach(tell));

  const answer = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    if (!isOurs(request, port))
      return send(response, plainReply(403, `To see the preview, type ${url} into the address bar.`));
    if (request.method !== "GET") return send(response, plainReply(405, "The preview can only be read."));
    if (request.url !== "/changes")
      return send(response, await replyTo(live, new URL(request.url ?? "", url)));
    begin(response, { type: "text/event-stream" });
    pages.add(response.on("close", () => pages.delete(response)));
    // A page that connects may have missed any number of changes.
    tell(response);
  };
  server.on("request", (request, response) => {
    answer(request, response).catch((thrown) => send(response, plainReply(500, messageOf(thrown))));
  });
  return {
    url,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
