import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import PostalMime from "postal-mime";
import { afterEach, expect, test, vi } from "vitest";
import { Journal } from "../../src/send/mail/journal.js";
import { post } from "../../src/send/mail/post.js";
import { mailServerOf } from "../../src/send/mail/server.js";
import { CLI, readCsv } from "../support/course.js";
import { HTML, handedOut, ROSTER } from "./class.js";
import { attachedTo, mailServer, refusal } from "./mail-server.js";

const MAIL = { email: true, from: "Pat Teacher <pat@x.test>" };
const ALL = ["ann@x.test", "bob@x.test", "cy@x.test"];

afterEach(() => vi.unstubAllEnvs());

async function mailing(roster = ROSTER, serverOptions = {}) {
  const [course, server] = await Promise.all([handedOut(roster), mailServer(serverOptions)]);
  return {
    course,
    server,
    mail: (options = {}) => course.send({ ...MAIL, smtp: server.url, yes: true, ...options }),
  };
}

test("without a server there are drafts and a table for mail merge", async () => {
  const course = await handedOut("id,name,Lab\n1,Zoë Alpha,A\n2,=Bob,B");
  course.write({ "templates/m.hbs": "Subject: Lab {{student.Lab}}\n\nDear {{student.name}} & co\n" });
  await expect(course.send(MAIL)).rejects.toThrow(/nobody to send to.*--to/s);
  await course.send({ ...MAIL, to: "s{{student.id}}@x.test", message: "m.hbs", roster: "class.csv" });
  const draft = await PostalMime.parse(course.read("out/s/mail/1.eml"));
  expect(draft).toMatchObject({
    to: [{ address: "s1@x.test" }],
    from: { name: "Pat Teacher" },
    subject: "Lab A",
  });
  expect(draft.text?.trim()).toBe("Dear Zoë Alpha & co");
  expect(draft.headers).toContainEqual(expect.objectContaining({ key: "x-unsent", value: "1" }));
  expect(attachedTo(draft)).toEqual([course.own("1"), course.own("1", "sheets", "-p.csv")]);
  expect(readCsv(course.path("out/s/mail-merge.csv"))[1]).toMatchObject({
    email: "s2@x.test",
    name: "'=Bob",
    attachment: course.path("out/s/sheets/2.html"),
  });
  await expect(course.send({ ...MAIL, to: "{{student.lab}}@x.test" })).rejects.toThrow(
    /--to:1: There is no "lab"/,
  );
  await expect(course.send({ ...MAIL, to: "me@x.test" })).rejects.toThrow("share an address");
});

test("it shows the first message and asks; nobody gets the same files twice unless asked", async () => {
  const { course, server, mail } = await mailing();
  await expect(mail({ yes: false })).rejects.toThrow("--yes");
  const { notes } = await mail({ yes: false, confirm: () => false });
  expect([notes.join(), server.received]).toEqual([
    expect.stringMatching(/^3 messages.*To: ann@x.test.*Hello Ann/s),
    [],
  ]);
  await mail({ yes: false, confirm: (count) => count === 3 });
  expect(server.received.map(({ to, mail }) => [to, attachedTo(mail)[0]])).toEqual(
    ALL.map((to, at) => [[to], course.own(`${at + 1}`)]),
  );
  rmSync(course.path("out"), { recursive: true });
  await course.generate({ ...HTML, redraw: ["p"], students: ["3"] });
  expect(await mail()).toMatchObject({ already: 2, students: [{ id: "3" }] });
  await mail({ again: true, students: ["Ann"] });
  await mail({ what: "solutions", students: ["Bob"] });
  expect(server.addresses().slice(3)).toEqual(["cy@x.test", "ann@x.test", "bob@x.test"]);
});

test("a roster's text adds no header and no recipient", async () => {
  const { course, server, mail } = await mailing(
    'id,name,Note,Box\n1,"Ann <b@x.test>, c@x.test","a\r\nBcc: d@x.test",ann\n2,Bob,x,"bob@x.test, e"\n3,Cy,x,"cy\nBcc: f"\n4,Di,x,di%y.test',
  );
  course.write({ "m.hbs": "Subject: {{student.Note}} {{student.name}}\n\n{{student.Note}}" });
  const { leftOut } = await mail({ roster: "class.csv", message: "m.hbs", to: "{{student.Box}}@x.test" });
  expect([server.addresses(), leftOut.map(({ id }) => id)]).toEqual([["ann@x.test"], ["2", "3", "4"]]);
  const keys = server.received[0].mail.headers.map(({ key }) => key).sort();
  expect(keys).toEqual(["content-type", "date", "from", "message-id", "mime-version", "subject", "to"]);
});

test("one student's file does not go to a classmate's address, even if --to says so", async () => {
  const { server, mail } = await mailing();
  await expect(mail({ students: ["Ann"], to: "Bob@x.test" })).rejects.toThrow("a classmate's");
  expect(server.addresses()).toEqual([]);
});

test("of a student's several addresses, only the roster can say which is right", async () => {
  const { course, server, mail } = await mailing();
  course.write({ "rosters/class.csv": ROSTER.replace("bob@", "robert@") });
  await course.generate();
  expect((await mail()).leftOut).toMatchObject([{ id: "2", why: expect.stringContaining("--roster") }]);
  await mail({ roster: "class.csv" });
  expect(server.addresses()).toEqual(["ann@x.test", "cy@x.test", "robert@x.test"]);
});

test("it tries again after a passing failure, and goes on past a refused address", async () => {
  const { server, mail } = await mailing();
  const busy = [refusal(451)];
  server.rules.address = (to) => (to === ALL[0] ? refusal(550, "No such user") : undefined);
  server.rules.arrived = () => busy.pop();
  expect(await mail()).toMatchObject({
    failed: 1,
    leftOut: [{ id: "1", why: expect.stringContaining("No such user") }],
  });
  server.rules.address = () => undefined;
  await mail();
  expect(server.addresses()).toEqual([ALL[1], ALL[2], ALL[0]]);
});

test("a message that may have arrived is named, and not sent again", async () => {
  const { server, mail } = await mailing();
  server.rules.arrived = (to) => to === ALL[1] && "hang up";
  for (const _ of [1, 2]) expect((await mail()).warnings.join()).toMatch(/may or may not have arrived/);
  expect(server.addresses()).toEqual(ALL);
});

test("a run that is killed resumes where it was, also after half a line in the journal", async () => {
  const { course, server, mail } = await mailing();
  const flags = ["--email", "--from", "pat@x.test", "--smtp", server.url];
  const run = spawn(process.execPath, [CLI, "send", "s", "sheets", ...flags], { cwd: course.root });
  run.stdin.end("y\n");
  server.rules.address = (to) => (to === ALL[1] && run.kill("SIGKILL") ? refusal(451) : undefined);
  await once(run, "exit");
  server.rules.address = () => undefined;
  const journal = "rosters/sent/s.jsonl";
  course.write({ [journal]: `${course.read(journal)}{"version":1,"ti` });
  await mail();
  expect([server.addresses(), (await mail()).already]).toEqual([ALL, 3]);
  course.write({ [journal]: `${course.read(journal)}nonsense\n` });
  await expect(mail()).rejects.toThrow(/s\.jsonl:8: .*damaged/);
});

test("it logs in over TLS, and the password is neither stored nor shown", async () => {
  const onAuth = ({ username, password }, { secure }, done) =>
    secure && password === "s3cret" ? done(null, { user: username }) : done(refusal(535, `Not ${password}`));
  const { course, server, mail } = await mailing(ROSTER, { authOptional: false, onAuth });
  const smtp = server.url.replace("//", "//pat@x.test@");
  await expect(mail()).rejects.toThrow("wants a login");
  await expect(mail({ smtp })).rejects.toThrow("pat@x.test needs a password");
  await expect(mail({ smtp, askPassword: () => "guess1" })).rejects.toThrow(
    /^(?!.*guess1).*did not take the login/,
  );
  await expect(mail({ smtp: smtp.replace("test@", "test:s3cret@") })).rejects.toThrow(
    /^(?!.*s3cret)Leave the password out/,
  );
  vi.stubEnv("PROBLEMS_SMTP_PASSWORD", "s3cret");
  const result = await mail({ smtp });
  expect(server.addresses()).toEqual(ALL);
  expect(JSON.stringify([result, course.snapshot()])).not.toContain("s3cret");
});

/** Posts five letters to the loopback server, with pauses that take no time. */
async function posting(server, { options = {}, rate = 100 } = {}) {
  const course = await handedOut();
  const letters = [1, 2, 3, 4, 5].map((id) => ({
    student: { id: `${id}` },
    to: `s${id}@x.test`,
    from: { name: "", address: "pat@x.test" },
    files: [],
    subject: "a",
    body: "b",
  }));
  const pauses: number[][] = [];
  const job = {
    server: { user: "", options: { ...mailServerOf(server.url).options, ...options } },
    login: undefined,
    journal: new Journal(course.path("j.jsonl"), "j.jsonl"),
    rate,
    reporter: { note() {}, warn() {}, progress() {} },
    wait: async (ms) => void pauses.push([server.received.length, ms]),
    onFailure() {},
  };
  await post(letters as never, job);
  return pauses;
}

test("a server that is not on loopback must encrypt, with a certificate that holds", async () => {
  // Only its settings are taken; the connection goes to the test's own server.
  const { requireTLS, tls } = mailServerOf("smtp://127.0.0.1.example.edu").options;
  for (const serverOptions of [{ disabledCommands: ["STARTTLS"] }, {}]) {
    const server = await mailServer(serverOptions);
    await expect(posting(server, { options: { requireTLS, tls } })).rejects.toThrow(
      "No encrypted connection",
    );
    expect(server.received).toEqual([]);
  }
});

test("it waits once a minute's messages have gone, and stops when the server takes none", async () => {
  const server = await mailServer();
  const [[sentBefore, ms]] = await posting(server, { rate: 4 });
  expect([sentBefore, ms > 30_000 && ms <= 60_000]).toEqual([4, true]);
  server.rules.arrived = () => refusal(554, "Daily limit reached");
  await expect(posting(server)).rejects.toThrow(/Daily limit reached.*sends the rest/);
});
