import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { rowsFromBytes } from "../../src/spreadsheet/rows.js";
import { makeCourse, POOL } from "../support/course.js";
import { rosterOf } from "./files.js";

const listOf = (names, encoding) =>
  iconv.encode(`id;name\r\n${names.map((name, at) => `${at + 1};${name}`).join("\r\n")}\r\n`, encoding);

// Common given names and surnames, put together as placeholders.
test.each([
  ["windows-1250", "Łukasz Wójcik, Małgorzata Dąbrowska, Paweł Zieliński"],
  ["windows-1250", "Jiří Dvořák, Tomáš Černý"],
  ["windows-1250", "Anna Nowak, Michał Lis"],
  ["windows-1250", "Ivan Petrović, Ana Kovačić"],
  ["windows-1250", "Ştefan Bălan, Ioana Ţurcanu"],
  ["ISO-8859-2", "Tomáš Šťastný, Žofia Nováková"],
  ["windows-1251", "Иван Петров, Ольга Смирнова"],
  ["windows-1251", "Олег Ткач, Ірина Бойко"],
  ["windows-1251", "ИВАНОВ ИВАН, ПЕТРОВА АННА, СИДОРОВ ОЛЕГ"],
  ["KOI8-R", "Иван Петров, Ольга Смирнова"],
  ["windows-1253", "Γιώργος Παπαδόπουλος, Μαρία Νικολάου, Άννα Δήμου"],
  ["windows-1254", "Ayşe Yılmaz, Çağrı Öztürk, İbrahim Şahin"],
  ["gbk", "王伟, 李娜, 张敏"],
  ["gbk", "陈婷婷, 刘鑫, 赵喆, 欧阳明, 黄磊"],
  ["big5", "陳大文, 林美玲, 黃志明"],
  ["shift_jis", "山田 太郎, 佐藤 花子"],
  ["shift_jis", "スズキ イチロウ, 高橋　さくら, 渡邊 翔"],
  ["euc-kr", "김민준, 이서연, 박지호"],
  ["macintosh", "José Müller, Zoë Lefèvre"],
  ["macintosh", "Ann Lee, François Roy"],
  ["macintosh", "María García, Iñigo Pérez, Søren Åberg"],
  ["cp850", "Jürgen Weiß, Jörg Schäfer"],
  ["windows-1252", "José Müller, Zoë D’Arcy, Søren Åberg, João Gonçalves, ÉLODIE CŒUR, Seán O´Neill"],
  ["windows-1252", "Sigurður Þórsson, Tõnu Mägi, Šárka Nováková, Begoña Muñoz, Niccolò Weiß"],
  ["windows-1252", "12 µm, 20 °C, 3 m², ½, 4 × 10³, 5 €, ±2, “a”, 1–2, 5µg, 3 Å, 2¾"],
])("%s is told by its words: %s", async (encoding, text) => {
  const names = text.split(", ");
  const { rows, warnings } = await rowsFromBytes(listOf(names, encoding), "class.csv");
  expect(rows.slice(1).map(({ cells }) => cells[1])).toEqual(names);
  expect(warnings).toEqual([expect.stringContaining("--encoding")]);
});

test("--encoding settles a doubt, leaves Unicode alone, and is checked", async () => {
  const read = async (bytes, encoding) => {
    const { rows, warnings } = await rowsFromBytes(bytes, "class.csv", { encoding });
    return [rows[1].cells[1], ...warnings];
  };
  const bytes = listOf(["Ana Kovač"], "windows-1250");
  expect((await rosterOf(bytes)).students[0].name).toBe("Ana Kovaè");
  expect(await read(bytes, "cp1250")).toEqual(["Ana Kovač"]);
  expect(await read(listOf(["Zoë"], "macintosh"), "Mac Roman")).toEqual(["Zoë"]);
  expect(await read(listOf(["Ana Kovač"], "utf8"), "cp1250")).toEqual(["Ana Kovač"]);
  await expect(read(bytes, "polish")).rejects.toThrow(/does not know "polish".*windows-1250/);
  await expect(read(bytes, "utf-8")).rejects.toThrow(/class.csv:2: This line cannot be read as utf-8/);
});

test.each(["name\nИван Петров\nОльга Смирнова\n", "id,name\n1,Иван Петров\n2,Ольга Смирнова\n"])(
  "students who were recorded with garbled names keep their numbers: %j",
  async (text) => {
    const course = makeCourse({ "problems/s/p.ts": POOL, "rosters/class.csv": iconv.encode(text, "cp1251") });
    const before = await course.generate({ encoding: "windows-1252" });
    const after = await course.generate();
    expect(after.newcomers).toBe(0);
    expect(after.rows.map((row) => row.name)).toEqual(["Иван Петров", "Ольга Смирнова"]);
    expect(after.rows.map((row) => row.p_liters)).toEqual(before.rows.map((row) => row.p_liters));
  },
);
