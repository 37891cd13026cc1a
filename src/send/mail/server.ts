// The connection to the instructor's mail server.
import { isIPv4 } from "node:net";
import { Readable } from "node:stream";
import SMTPConnection, { type SMTPConnectionOptions } from "nodemailer/lib/smtp-connection";
import { UsageError } from "../../support/errors.js";

export interface MailServer {
  readonly options: SMTPConnectionOptions & { readonly host: string };
  /** Empty if the URL names nobody. */
  readonly user: string;
}

export interface Login {
  readonly user: string;
  readonly pass: string;
}

function parsedUrl(text: string): { url: URL; user: string } | undefined {
  try {
    const url = new URL(text);
    return { url, user: decodeURIComponent(url.username) };
  } catch {
    return undefined;
  }
}

/** Reads `--smtp`. No message repeats it, since it might hold a password. */
export function mailServerOf(text: string): MailServer {
  const { url, user = "" } = parsedUrl(text) ?? {};
  if (url?.password) {
    throw new UsageError(
      "Leave the password out of --smtp, where your shell would remember it. You are asked for it, or set PROBLEMS_SMTP_PASSWORD.",
    );
  }
  if (
    !url?.hostname ||
    !/^smtps?:$/.test(url.protocol) ||
    url.search ||
    url.hash ||
    url.pathname.length > 1
  ) {
    throw new UsageError(
      "--smtp needs your login and the server, as in smtp://me@example.edu@smtp.example.edu:587, or smtps://... for port 465.",
    );
  }
  const host = url.hostname
    .toLowerCase()
    .replace(/^\[|\]$/g, "")
    .replace(/^localhost$/, "127.0.0.1");
  const isLoopback = host === "::1" || (isIPv4(host) && host.startsWith("127."));
  const secure = url.protocol === "smtps:" || url.port === "465";
  const options = {
    host,
    port: Number(url.port) || (secure ? 465 : 587),
    secure,
    requireTLS: !isLoopback,
    // A relay on this computer has no certificate that anyone vouches for, and nobody can listen in on it.
    tls: { rejectUnauthorized: !isLoopback },
    connectionTimeout: 20_000,
    greetingTimeout: 20_000,
    socketTimeout: 120_000,
  };
  return { options, user };
}

/** Connects when it is needed, and afresh after any failure. */
export class MailConnection {
  #open: SMTPConnection | undefined;
  #fail: (error: Error) => void = () => {};

  constructor(
    private readonly server: MailServer,
    private readonly login: Login | undefined,
  ) {}

  /** `onLeaving` is called when the server has taken the addresses and asks for the message itself. */
  async send(from: string, to: string, message: Buffer, onLeaving: () => void): Promise<void> {
    function* whenAsked(): Generator<Buffer> {
      onLeaving();
      yield message;
    }
    try {
      const connection = this.#open ?? (await this.#connect());
      const envelope = { from, to: [to], size: message.length };
      await this.#step((done) => connection.send(envelope, Readable.from(whenAsked()), done));
    } catch (thrown) {
      this.#open?.close();
      this.#open = undefined;
      throw thrown;
    }
  }

  close(): void {
    this.#open?.quit();
    this.#open?.close();
    this.#open = undefined;
  }

  async #connect(): Promise<SMTPConnection> {
    const connection = new SMTPConnection(this.server.options);
    this.#open = connection;
    const lose = (error: Error): void => {
      if (this.#open !== connection) return;
      this.#open = undefined;
      this.#fail(error);
    };
    connection.on("error", lose);
    connection.on("end", () => lose(new Error("The connection was closed")));
    await this.#step((done) => connection.connect(done));
    const { login } = this;
    if (login) await this.#step((done) => connection.login({ ...login }, done));
    return connection;
  }

  #step(start: (done: (error?: Error | null) => void) => void): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#fail = reject;
      start((error) => (error ? reject(error) : resolve()));
    });
  }
}
