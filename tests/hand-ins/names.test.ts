import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { readEntryName } from "../../src/grade/hand-ins/entry-names.js";
import { listZip } from "../../src/grade/hand-ins/zip.js";
import { scratchFolder } from "../support/tools.js";

const at = (iso) => Date.parse(`${iso}Z`);

test.each([
  ["alphaann_51_900_my_sheet.pdf", "Canvas", "alphaann", "51", 900, "my_sheet.pdf"],
  ["week 4/alphaann_LATE_51_900_1_2_a.pdf", "Canvas", "alphaann", "51", 900, "1_2_a.pdf"],
  ["alphaann_51_text.html", "Canvas", "alphaann", "51", undefined, "text.html"],
  ["anon_x7Kq2_900_a.pdf", "Canvas", "", "anon_x7Kq2", 900, "a.pdf"],
  [
    "alphaann_51_900_x_bob_attempt_2026-10-05-14-07-09_a.pdf",
    "Canvas",
    "alphaann",
    "51",
    900,
    expect.any(String),
  ],
  ["Ann Alpha_47_assignsubmission_file/a.pdf", "Moodle", "Ann Alpha", "47", undefined, "a.pdf"],
  ["Ann Alpha_47_assignsubmission_file_/a.pdf", "Moodle", "Ann Alpha", "47", undefined, "a.pdf"],
  [
    "Ann Alpha_47_assignsubmission_file_Bob_48_assignsubmission_file_a",
    "Moodle",
    "Ann Alpha",
    "47",
    undefined,
    expect.any(String),
  ],
  [
    "8-77 - Ann Alpha - Oct 5, 2026 207 PM/a - b.pdf",
    "Brightspace",
    "Ann Alpha",
    "8",
    at("2026-10-05T14:07"),
    "a - b.pdf",
  ],
  [
    "8-77 - ann Ann Alpha - 5 October 2026 1107 AM - a.pdf",
    "Brightspace",
    "ann Ann Alpha",
    "8",
    at("2026-10-05T11:07"),
    "a.pdf",
  ],
  [
    "Set_4_ann_attempt_2026-10-05-14-07-09_a.pdf",
    "Blackboard",
    "",
    "ann",
    at("2026-10-05T14:07:09"),
    "a.pdf",
  ],
  [
    "hw_4_123456_attempt_2026-10-05-14-07-09_a.pdf",
    "Blackboard",
    "",
    "123456",
    at("2026-10-05T14:07:09"),
    "a.pdf",
  ],
  ["Set 4_ann_attempt_2026-10-05-14-07-09.txt", "Blackboard", "", "ann", at("2026-10-05T14:07:09"), ""],
])("%s", (entry, system, name, key, order, file) =>
  expect(readEntryName(entry)).toEqual({ system, name, key, order, file }),
);

test.each(["11.pdf", "Ann Alpha/sheet.pdf", "Scan_2026_10_05.pdf"])("%s is no system's", (entry) =>
  expect(readEntryName(entry)).toBeUndefined(),
);

function listed(files, change = (zip) => zip) {
  const path = join(scratchFolder(), "a.zip");
  writeFileSync(path, change(Buffer.from(zipSync(files))));
  return listZip(path, "a.zip");
}

/** Changes the size that the zip's list states for its first file. */
const claiming = (size) => (zip) => {
  zip.writeUInt32LE(size, zip.indexOf("PK\x01\x02") + 24);
  return zip;
};

test("a zip gives its files, packed or stored, under their names", () => {
  const files = listed({ "Zoë/a": Buffer.from("one"), b: [Buffer.from("two"), { level: 0 }], empty: {} });
  expect(files.map(({ name, read }) => [name, `${read()}`])).toEqual([
    ["Zoë/a", "one"],
    ["b", "two"],
  ]);
});

test("an entry is not unpacked beyond the limit, nor beyond the size that it claims", () => {
  const files = { a: new Uint8Array(1e6) };
  expect(listed(files, claiming(26e6))[0].read).toThrow("more than 25 megabytes");
  expect(listed(files, claiming(100))[0].read).toThrow("damaged");
});

test("a changed byte spoils one entry, and a zip that is cut short or too full is refused", () => {
  const files = { a: [Buffer.from("x = 12"), { level: 0 }] };
  expect(
    listed(files, (zip) => Buffer.from(zip.toString("latin1").replace("x = 12", "x = 13"), "latin1"))[0].read,
  ).toThrow("damaged");
  expect(() => listed(files, (zip) => zip.subarray(0, -30))).toThrow("a.zip: This is no zip, or a damaged");
  const many = Array.from({ length: 10_001 }, (_, name) => [name, [new Uint8Array(), { level: 0 }]]);
  expect(() => listed(Object.fromEntries(many))).toThrow("more than 10,000 files");
});
