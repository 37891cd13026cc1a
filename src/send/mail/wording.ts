// The subject and the body of each message, from a Handlebars template.
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import type { LoadedSet } from "../../course/loaded.js";
import type { GradedStudent } from "../../grade/last-run.js";
import { compileTemplate } from "../../render/templates/compile.js";
import { type Scope, scope } from "../../render/templates/scope.js";
import type { Student } from "../../roster/student.js";
import { onDisk } from "../../support/disk-faults.js";
import { InputError } from "../../support/errors.js";
import { tidy } from "../../support/text.js";
import type { Sendable } from "../parcels.js";

const ENGLISH = {
  greeting: "Hello",
  sheets: "Your problems are attached. The numbers in them are yours alone.",
  solutions: "The solutions to your problems are attached.",
  feedback: "The feedback on your answers is attached.",
};

const SENTENCES: Readonly<Record<string, typeof ENGLISH>> = {
  de: {
    greeting: "Guten Tag",
    sheets: "im Anhang finden Sie Ihre Aufgaben. Die Zahlen darin gelten nur für Sie.",
    solutions: "im Anhang finden Sie die Lösungen zu Ihren Aufgaben.",
    feedback: "im Anhang finden Sie die Rückmeldung zu Ihren Antworten.",
  },
  fr: {
    greeting: "Bonjour",
    sheets: "Vous trouverez vos exercices en pièce jointe. Leurs valeurs vous sont propres.",
    solutions: "Vous trouverez le corrigé de vos exercices en pièce jointe.",
    feedback: "Vous trouverez la correction de vos réponses en pièce jointe.",
  },
  es: {
    greeting: "Hola",
    sheets: "Se adjuntan sus problemas. Los números que contienen son solo suyos.",
    solutions: "Se adjuntan las soluciones de sus problemas.",
    feedback: "Se adjunta la corrección de sus respuestas.",
  },
};

export type MailPattern = (values: Scope) => string;

/** `file` is what messages call the template. Values go in as they are, on one line each. */
export function fillerOf(source: string, file: string): MailPattern {
  const fill = compileTemplate(source, file, false);
  return (values) => fill(values, (value) => (typeof value === "object" ? undefined : tidy(String(value))));
}

/** What a template sees. `columns` heads the student's cells. */
export function valuesFor(
  set: LoadedSet,
  student: Student,
  columns: readonly string[],
  grade?: GradedStudent,
): Scope {
  const { id, name, keys, cells } = student;
  const own = { id, name, email: keys.email?.[0] ?? "", login: keys.login?.[0] ?? "" };
  const { title, course, locale } = set.style;
  const points = (value: number): string => value.toLocaleString(locale, { maximumFractionDigits: 2 });
  return scope([
    [
      "student",
      scope([...columns.map((header, at) => [header, cells[at] ?? ""] as const), ...Object.entries(own)]),
    ],
    ["set", scope(Object.entries({ name: set.name, title, course }))],
    ...(grade ? Object.entries({ total: points(grade.total), possible: points(grade.possible) }) : []),
  ]);
}

function readMessage(path: string, file: string): string {
  const bytes = onDisk("read", file, () => readFileSync(path));
  if (!isUtf8(bytes)) throw new InputError("This file is not UTF-8. Save it again as UTF-8.", { file });
  return bytes
    .toString()
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n");
}

/** A template may begin with a line `Subject: ...`. What it leaves open is worded in the set's language. */
export function wordingOf(
  set: LoadedSet,
  what: Sendable,
  template: { readonly path: string; readonly file: string } | undefined,
): (values: Scope) => { subject: string; body: string } {
  const { course, title, words, locale } = set.style;
  const sentences = SENTENCES[locale.split("-")[0] ?? ""] ?? ENGLISH;
  const usual = `${sentences.greeting}{{#if student.name}} {{student.name}}{{/if}},\n\n${sentences[what]}\n`;
  const source = template ? readMessage(template.path, template.file) : usual;
  // Parted before they are filled in, so that no roster's text can begin a subject.
  const [line = "", ownSubject] = /^subject:(.*)/i.exec(source) ?? [];
  const [subject, body] = [ownSubject ?? "", source.slice(line.length)].map((each) =>
    fillerOf(each, template?.file ?? ""),
  ) as [MailPattern, MailPattern];
  const heading = [course, title || set.name, what === "sheets" ? "" : words[what]]
    .filter(Boolean)
    .join(": ");
  return (values) => ({ subject: tidy(subject(values) || heading), body: body(values).trimStart() });
}
