import fc from "fast-check";
import PostalMime from "postal-mime";
import { expect, test } from "vitest";
import { InputError } from "../../src/index.js";
import { handedOut, participantOf, worksheet } from "./class.js";
import { attachedTo } from "./mail-server.js";

// Ids whose file names are easily confused, with one another and with the systems' own numbers.
const IDS = ["1", "01", "2", "3", "1-p", "1.html", "a", "A", "../1", "1_2"];
const NAMES = [
  "Ann Alpha",
  "Alpha Ann",
  "Ann Alpha",
  "Ann Beta",
  "Bob Beta",
  "Cy_2_Gamma",
  "Di Delta",
  "Ed Eta",
];

const person = fc.record({
  id: fc.constantFrom(...IDS),
  name: fc.constantFrom(...NAMES),
  hasEmail: fc.boolean(),
  // Someone who is in the system alone must have a name or an email of their own, or nothing could tell.
  place: fc.constantFrom("both", "both", "both", "roster", "system"),
});

test("no student ever gets another's file, by any way of sending", async () => {
  let delivered = 0;
  const classes = fc.uniqueArray(person, { selector: ({ id }) => id, minLength: 3, maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(classes, fc.nat(7), async (drawn, shift) => {
      const people = drawn.map((each, at) => ({
        ...each,
        email: `p${at}@x.test`,
        number: `${((at + shift) % 8) + 1}`,
      }));
      const enrolled = people.filter(({ place }) => place !== "system");
      const isAway = (name) =>
        enrolled.some((one) => one.place === "roster" && one.name.includes(name.slice(0, 3)));
      const inSystem = people.filter(
        ({ place, name }) => place === "both" || (place === "system" && !isAway(name)),
      );
      fc.pre(enrolled.length > 0 && inSystem.length > 0);
      const course = await handedOut(
        `id,name,email\n${enrolled.map(({ id, name, email, hasEmail }) => `${id},${name},${hasEmail ? email : ""}`).join("\n")}`,
      );
      const check = (owner, text) => {
        expect(enrolled).toContain(owner);
        const { id } = owner;
        expect([course.own(id), course.own(id, "solutions"), course.own(id, "sheets", "-p.csv")]).toContain(
          text,
        );
        delivered++;
      };
      const sent = (options) =>
        course.send(options).catch((thrown) => {
          if (!(thrown instanceof InputError && thrown.message.includes("nobody to send to"))) throw thrown;
        });
      const withNumber = (wanted) => people.find(({ number }) => number === wanted);

      course.write({ "w.csv": worksheet(inSystem.map(({ number, name, email }) => [number, name, email])) });
      if (await sent({ moodle: "w.csv" }))
        for (const [name, text] of course.unzip("sheets-moodle.zip"))
          check(withNumber(participantOf(name)), text);

      const canvas = ({ name, number }) =>
        `${name
          .split(" ")
          .reverse()
          .join("")
          .toLowerCase()
          .replace(/[^a-z]/g, "")}_${number}_9${number}_a.html`;
      const brightspace = ({ name, number }) => `${number}-7 - ${name} - Oct 1, 2026 905 PM/a.pdf`;
      for (const entryOf of [canvas, brightspace]) {
        course.download(inSystem.map(entryOf));
        if (await sent({ what: "solutions", submissions: "all.zip" }))
          for (const [name, text] of course.unzip("solutions-return.zip"))
            check(withNumber(/\d+/.exec(name)?.[0]), text);
      }

      for (const file of (await sent({ email: true, from: "pat@x.test" }))?.files ?? []) {
        if (!file.endsWith(".eml")) continue;
        const mail = await PostalMime.parse(course.read(`out/s/${file}`));
        for (const text of attachedTo(mail))
          check(
            people.find(({ email }) => email === mail.to?.[0].address),
            text,
          );
      }
    }),
    { seed: 15, numRuns: 30 },
  );
  expect(delivered).toBeGreaterThan(200);
});
