// A message to one student, as a mail server or a mail program takes it.
import MailComposer from "nodemailer/lib/mail-composer";
import { BYTE_ORDER_MARK, spreadsheetLine } from "../../spreadsheet/write-csv.js";
import { contentOf } from "../parcels.js";
import type { Delivery } from "../recipients.js";
import type { Mailbox } from "./addresses.js";

export interface Letter extends Delivery<string> {
  readonly from: Mailbox;
  readonly subject: string;
  readonly body: string;
}

/** Outlook opens a draft ready to send. The student's name stays out of the headers, where it could pose as an address. */
export function bytesOf(
  { from, to, subject, body, files }: Letter,
  kind: "draft" | "final",
): Promise<Buffer> {
  return new MailComposer({
    from,
    to: { name: "", address: to },
    subject,
    text: body,
    // Base64 keeps a data file's line ends as they are.
    attachments: files.map((file) => ({
      filename: file.name,
      content: contentOf(file),
      contentTransferEncoding: "base64",
    })),
    headers: kind === "draft" ? { "X-Unsent": "1" } : {},
    newline: "windows",
  })
    .compile()
    .build();
}

/** As the instructor is shown it before anything is sent. */
export function showLetter({ from, to, subject, body, files }: Letter): string {
  const head = [
    `From: ${from.address}`,
    `To: ${to}`,
    `Subject: ${subject}`,
    `Attached: ${files.map(({ name }) => name).join(", ")}`,
  ];
  return [...head, "", ...body.trimEnd().split("\n")].map((line) => `  ${line}`.trimEnd()).join("\n");
}

/** For a mail program's mail merge, with the full path of each attachment. */
export function mailMergeTable(letters: readonly Letter[]): string {
  const most = letters.reduce((count, { files }) => Math.max(count, files.length), 0);
  const places = Array.from({ length: most }, (_, at) => at);
  const rows = letters.map(({ to, student, subject, body, files }) =>
    spreadsheetLine([
      to,
      student.id,
      student.name,
      subject,
      body,
      ...places.map((at) => files[at]?.path ?? ""),
    ]),
  );
  const attachments = places.map((at) => `attachment${at === 0 ? "" : at + 1}`);
  return (
    BYTE_ORDER_MARK +
    spreadsheetLine(["email", "id", "name", "subject", "body", ...attachments]) +
    rows.join("")
  );
}
