// Sends letters one by one, at a steady rate, so that nobody gets one twice.
import { codeOf, InputError, messageOf } from "../../support/errors.js";
import { counted } from "../../support/phrases.js";
import type { Reporter } from "../../support/reporter.js";
import { tidy } from "../../support/text.js";
import type { Journal } from "./journal.js";
import { bytesOf, type Letter } from "./letters.js";
import { type Login, MailConnection, type MailServer } from "./server.js";

export interface PostJob {
  readonly server: MailServer;
  readonly login: Login | undefined;
  readonly journal: Journal;
  /** The most messages in any minute. */
  readonly rate: number;
  readonly reporter: Required<Reporter>;
  /** The passing of time, in milliseconds. */
  readonly wait: (ms: number) => Promise<void>;
  readonly onFailure: (letter: Letter, why: string) => void;
}

export const IN_DOUBT =
  "sending was cut off, and their message may or may not have arrived (to send it again, add --again and --student)";

const MINUTE_MS = 60_000;
const PAUSES_MS = [1_000, 4_000, 15_000];
/** So many failures in a row are the account's fault, such as a daily limit, and not the addresses'. */
const MOST_IN_A_ROW = 5;

interface Failure {
  /** `refused` and `put off` are about one message; after `broken`, no other would get through. */
  readonly kind: "refused" | "put off" | "in doubt" | "unreachable" | "broken";
  readonly text: string;
  /** Whether the server objected to the address. */
  readonly isAboutAddress?: boolean;
}

function failureOf(thrown: unknown, hasLeft: boolean, { login }: PostJob): Failure {
  const { responseCode = 0, command = "" } = thrown as { responseCode?: number; command?: string };
  const said = tidy(messageOf(thrown));
  const text = (login?.pass ? said.replaceAll(login.pass, "...") : said).slice(0, 300).replace(/\.$/, "");
  const isPassing = responseCode >= 400 && responseCode < 500;
  if (hasLeft && responseCode < 400) return { kind: "in doubt", text };
  if (codeOf(thrown) === "ETLS" || /certificate|ssl/i.test(responseCode ? "" : text)) {
    return {
      kind: "broken",
      text: `No encrypted connection could be made, and mail is not sent without one (${text}). Check the server and the port in --smtp`,
    };
  }
  if (codeOf(thrown) === "EAUTH" && !isPassing)
    return {
      kind: "broken",
      text: `The server did not take the login (${text}). Many providers need an app password`,
    };
  if (responseCode === 530)
    return {
      kind: "broken",
      text: `The server wants a login (${text}). Put yours in --smtp, as in smtp://me@server`,
    };
  if (hasLeft || command === "RCPT TO" || command === "DATA" || codeOf(thrown) === "EMESSAGE")
    return {
      kind: isPassing ? "put off" : "refused",
      text,
      isAboutAddress: command === "RCPT TO" && !isPassing,
    };
  if (responseCode >= 500)
    return {
      kind: "broken",
      text: `The server takes no mail from you (${text}). Check --from and the login`,
    };
  return {
    kind: "unreachable",
    text: `The mail server did not take the message (${text}). Check --smtp and your connection`,
  };
}

async function attempt(
  letter: Letter,
  connection: MailConnection,
  job: PostJob,
): Promise<Failure | undefined> {
  const message = await bytesOf(letter, "final");
  let hasLeft = false;
  try {
    await connection.send(letter.from.address, letter.to, message, () => {
      job.journal.add(letter, "leaving");
      hasLeft = true;
    });
  } catch (thrown) {
    if (thrown instanceof InputError) throw thrown;
    const failure = failureOf(thrown, hasLeft, job);
    if (hasLeft && failure.kind !== "in doubt") job.journal.add(letter, "refused");
    return failure;
  }
  job.journal.add(letter, "sent");
  return undefined;
}

async function withPatience(
  letter: Letter,
  connection: MailConnection,
  job: PostJob,
): Promise<Failure | undefined> {
  let failure = await attempt(letter, connection, job);
  for (const pause of PAUSES_MS) {
    if (failure?.kind !== "put off" && failure?.kind !== "unreachable") break;
    job.reporter.note(`${failure.text}. Trying again ...`);
    await job.wait(pause);
    failure = await attempt(letter, connection, job);
  }
  return failure;
}

/** Returns those that the server took. It goes on past a refused address, and throws if nothing more can be sent. */
export async function post(letters: readonly Letter[], job: PostJob): Promise<Letter[]> {
  const connection = new MailConnection(job.server, job.login);
  const sent: Letter[] = [];
  const times: number[] = [];
  let inARow = 0;
  try {
    for (const [at, letter] of letters.entries()) {
      const due = at < job.rate ? 0 : (times[at - job.rate] ?? 0) + MINUTE_MS - Date.now();
      if (at === job.rate)
        job.reporter.note(`Keeping to ${counted(job.rate, "message")} a minute (--rate) ...`);
      if (due > 0) await job.wait(due);
      const failure = await withPatience(letter, connection, job);
      times.push(Date.now());
      job.reporter.progress("Sending", at + 1, letters.length);
      if (!failure) sent.push(letter);
      inARow = failure && !failure.isAboutAddress ? inARow + 1 : 0;
      if (!failure) continue;
      if (failure.kind === "broken" || failure.kind === "unreachable" || inARow === MOST_IN_A_ROW) {
        throw new InputError(
          `${failure.text}. ${counted(sent.length, "message")} of ${letters.length} had gone. ` +
            "The same command sends the rest, and none twice.",
        );
      }
      job.onFailure(letter, failure.kind === "in doubt" ? IN_DOUBT : `the server said: ${failure.text}`);
    }
  } finally {
    connection.close();
  }
  return sent;
}
