import { SENDABLE, type Sendable } from "../send/parcels.js";
import { isWhole } from "../support/arguments.js";
import { UsageError } from "../support/errors.js";
import {
  CLASS_OPTIONS,
  type ClassOptions,
  checkApiOptions,
  checkChoices,
  type OptionKinds,
  SET_OPTIONS,
  type SetOptions,
} from "../support/options.js";
import type { Reporter } from "../support/reporter.js";

export interface SendOptions extends SetOptions, Omit<ClassOptions, "copies"> {
  readonly what: Sendable;
  /** A Moodle assignment's grading worksheet. */
  readonly moodle?: string;
  /** The zip of all submissions from Canvas or Brightspace. */
  readonly submissions?: string;
  /** One message to each student: drafts, unless `smtp` is given. */
  readonly email?: boolean;
  /** The sender's address. */
  readonly from?: string;
  /** A Handlebars pattern in place of the roster's addresses: `{{student.id}}@example.edu`. */
  readonly to?: string;
  /** A Handlebars template: a line `Subject: ...`, and then the body. */
  readonly message?: string;
  /** The mail server: `smtp://me@example.edu@smtp.example.edu:587`. */
  readonly smtp?: string;
  /** The most messages in any minute; 30 unless given. */
  readonly rate?: number;
  /** Also to those who have had the same files. */
  readonly again?: boolean;
  /** Sends without calling `confirm`. */
  readonly yes?: boolean;
  /** Asked before any mail is sent, once the reporter has had the first message. */
  readonly confirm?: (count: number) => boolean | Promise<boolean>;
  /** Asked if the server has a login and `PROBLEMS_SMTP_PASSWORD` is not set. */
  readonly askPassword?: (user: string) => string | Promise<string>;
  /** Only to these students, each an id, an email or part of a name. */
  readonly students?: readonly string[];
  /** The folder that has the files; `out/<set>` unless given. */
  readonly out?: string;
  /** PDF if there is any, unless given. */
  readonly format?: "pdf" | "html";
}

const { copies: _, ...ROSTER_OPTIONS } = CLASS_OPTIONS;

const KINDS: OptionKinds<SendOptions> = {
  ...SET_OPTIONS,
  ...ROSTER_OPTIONS,
  what: "needed text",
  moodle: "text",
  submissions: "text",
  email: "switch",
  from: "text",
  to: "text",
  message: "text",
  smtp: "text",
  rate: "number",
  again: "switch",
  yes: "switch",
  confirm: "other",
  askPassword: "other",
  students: "list",
  out: "text",
  format: "text",
};

/** Flags that mean nothing without another. */
const GOES_WITH = {
  from: "email",
  to: "email",
  message: "email",
  smtp: "email",
  rate: "smtp",
  again: "smtp",
} as const;

export function checkUsage(options: SendOptions, reporter: Reporter): void {
  checkApiOptions("send", options, KINDS, reporter);
  const { what, moodle, submissions, email, from, smtp, rate, format } = options;
  checkChoices("send", [what], SENDABLE);
  if (format !== undefined) checkChoices("--format", [format], ["pdf", "html"]);
  if ([moodle, submissions, email].filter(Boolean).length !== 1)
    throw new UsageError(
      "Choose one way to send: --moodle worksheet.csv, --submissions download.zip, or --email.",
    );
  for (const [flag, needed] of Object.entries(GOES_WITH))
    if (Reflect.get(options, flag) && !options[needed])
      throw new UsageError(`--${flag} goes with --${needed}.`);
  if (submissions && what === "sheets")
    throw new UsageError(
      "Canvas and Brightspace take files back only for work that was handed in. Send sheets with --email.",
    );
  if (email && !from) throw new UsageError("--email needs your address, as in --from me@example.edu.");
  if (smtp === "")
    throw new UsageError("--smtp is empty. Name the mail server, or leave it out to get drafts.");
  if (rate !== undefined && !isWhole(rate, 1, 100_000))
    throw new UsageError("--rate needs a whole number of messages a minute, such as 30.");
}
