// Reads an export back as the importers of Moodle and Canvas do, with a parser that we do not write with.
import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { expect } from "vitest";
import { exportQuiz } from "../../src/index.js";
import { makeCourse, problemFile } from "../support/course.js";

class Element {
  children = [];
  text = "";
  constructor(
    readonly name,
    readonly attributes,
  ) {}
  /** Descendants of this name, at any depth. */
  all(name) {
    return this.children.flatMap((child) => [...(child.name === name ? [child] : []), ...child.all(name)]);
  }
  at(...path) {
    return path.reduce((element, name) => element?.children.find((child) => child.name === name), this);
  }
}

/** Throws unless the text is well-formed. */
export function parseXml(text) {
  const open = [new Element("", {})];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const element = new Element(name, attributes);
    open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on("text", (piece) => {
    open.at(-1).text += piece;
  });
  parser.on("closetag", () => open.pop());
  parser.write(text).close();
  return open[0].children[0];
}

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"' };
const decoded = (text) =>
  text.replace(
    /&(?:(amp|lt|gt|quot)|#(\d+));/g,
    (_, name, code) => ENTITIES[name] ?? String.fromCodePoint(code),
  );

/** What a browser shows of some HTML. */
export const seen = (html) => decoded(html.replace(/<\/p>/g, " ").replace(/<[^>]*>/g, "")).trim();

const GAP = /\{(\d*):(NUMERICAL|SHORTANSWER(?:_C)?|MULTICHOICE_VS?|MULTIRESPONSE(?:_S)?):(.*?)(?<!\\)\}/gs;
const ENTRY = /^(?:(=)|%(-?\d+)%)(.+?)(?:(?<!\\)#(.*))?$/s;

/** The gaps of a cloze, and the text that is left around them. */
export function gapsIn(html) {
  const unescaped = (text = "") => decoded(text).replaceAll("\\}", "}").replaceAll("\\#", "#");
  const gaps = [...html.matchAll(GAP)].map(([, weight, type, body]) => {
    const entries = body.split("~").map((entry) => {
      const [, right, percent, text, feedback] = ENTRY.exec(entry);
      expect(text).not.toMatch(/(\\|&|&amp;)$/);
      if (type === "NUMERICAL") expect(text).toMatch(/^-?\d+(\.\d+)?:\d+(\.\d+)?$/);
      return { percent: right ? 100 : Number(percent), text: unescaped(text), feedback: unescaped(feedback) };
    });
    expect(entries.map(({ percent }) => percent)).toContain(100);
    return { weight: Number(weight), type, entries };
  });
  const around = html.replace(GAP, "[gap]");
  expect(around).not.toMatch(/\{#\d|\{\d*:[A-Z_]+:/);
  return { gaps, around };
}

const PERCENTS = [
  0, 5, 10, 11.11111, 12.5, 14.28571, 16.66667, 20, 25, 30, 33.33333, 40, 50, 60, 66.66667, 70, 75, 80,
  83.33333, 90, 100,
];

function moodleQuestion(element, category) {
  const { type } = element.attributes;
  const html = element.at("questiontext", "text").text;
  const answers = element.all("answer").map((answer) => ({
    percent: Number(answer.attributes.fraction),
    text: answer.at("text").text,
    tolerance: Number(answer.at("tolerance")?.text),
    feedback: seen(answer.at("feedback", "text").text),
  }));
  for (const { percent } of answers) expect(PERCENTS).toContain(Math.abs(percent));
  const earned = answers.map(({ percent }) => Math.max(0, percent));
  if (element.at("single")?.text === "false") expect(earned.reduce((a, b) => a + b)).toBeCloseTo(100, 3);
  else if (answers.length > 0) expect(earned).toContain(100);
  for (const field of [element, ...element.all("answer")].flatMap((each) => [each, ...each.children])) {
    expect(field.at("text")?.children ?? []).toEqual([]);
    for (const [, name] of field.at("text")?.text.matchAll(/@@PLUGINFILE@@\/([^"]+)/g) ?? [])
      expect(field.children.map(({ attributes }) => attributes.name)).toContain(name);
  }
  /** The first answer that matches counts. */
  const mark = (value) =>
    answers.find(({ text, tolerance }) => Math.abs(value - text) <= tolerance + 1e-14)?.percent ?? 0;
  return {
    element,
    category,
    type,
    html,
    text: seen(html),
    answers,
    mark,
    ...(type === "cloze" && gapsIn(html)),
  };
}

function moodleQuestions(text) {
  const root = parseXml(text);
  expect(root.name).toBe("quiz");
  let category = "";
  return root.children.flatMap((element) => {
    if (element.attributes.type !== "category") return moodleQuestion(element, category);
    category = element.at("category", "text").text;
    return [];
  });
}

function canvasQuestion(item, group, listed) {
  const fields = item.all("qtimetadatafield").map(({ children }) => children.map(({ text }) => text));
  const html = item.at("presentation", "material", "mattext").text;
  for (const [, path] of html.matchAll(/%24IMS-CC-FILEBASE%24\/([^"]+)/g)) expect(listed).toContain(path);
  const scoring = item.all("respcondition").filter((condition) => condition.at("setvar"));
  expect(item.all("vargt")).toEqual([]);
  // Every such condition counts as fully right, with the margin of either bound.
  const ranges = scoring.flatMap((condition) => {
    const [value, low, high] = ["varequal", "vargte", "varlte"].map((name) =>
      Number(condition.all(name)[0]?.text),
    );
    if (!Number.isNaN(low)) expect(value - low).toBeCloseTo(high - value, 9);
    return Number.isNaN(low) ? [] : { low, high };
  });
  const right = scoring.flatMap((each) =>
    (each.at("conditionvar", "and") ?? each.at("conditionvar")).children.map(({ text }) => text),
  );
  const options = item
    .all("response_label")
    .filter((label) => label.at("material"))
    .map((label) => ({
      text: label.at("material", "mattext").text,
      correct: right.includes(label.attributes.ident),
    }));
  const mark = (value) => (ranges.some(({ low, high }) => value >= low && value <= high) ? 100 : 0);
  return {
    element: item,
    category: group.attributes.title,
    type: Object.fromEntries(fields).question_type,
    html,
    text: seen(html),
    options,
    right,
    mark,
  };
}

function canvasQuestions(bytes) {
  const files = unzipSync(bytes);
  const read = (path) => parseXml(Buffer.from(files[path]).toString());
  const resources = read("imsmanifest.xml").all("resource");
  const pathOf = (resource) => resource.at("file").attributes.href;
  const quiz = resources.find(({ attributes }) => attributes.type === "imsqti_xmlv1p2");
  const meta = resources.find(
    ({ attributes }) => attributes.identifier === quiz.at("dependency").attributes.identifierref,
  );
  expect(Object.keys(files).sort()).toEqual(["imsmanifest.xml", ...resources.map(pathOf)].sort());
  const root = read(pathOf(quiz));
  expect(root.attributes.xmlns).toBe("http://www.imsglobal.org/xsd/ims_qtiasiv1p2");
  const { identifier } = quiz.attributes;
  expect([root.at("assessment").attributes.ident, read(pathOf(meta)).attributes.identifier]).toEqual([
    identifier,
    identifier,
  ]);
  const idents = root.all("item").map(({ attributes }) => attributes.ident);
  expect(new Set(idents.filter((ident) => /^[a-z]\w*$/i.test(ident))).size).toBe(idents.length);
  const listed = resources.filter(({ attributes }) => attributes.type === "webcontent").map(pathOf);
  return root.at("assessment", "section").children.flatMap((group) => {
    expect(group.at("selection_ordering", "selection", "selection_number").text).toBe("1");
    const points = Number(group.all("points_per_item")[0].text);
    return group.all("item").map((item) => ({ ...canvasQuestion(item, group, listed), points }));
  });
}

/** Exports a set with these problems, by the inside of `problem({ ... })`, and imports it again. */
export async function exported(to, problems, options = {}, files = {}) {
  const course = makeCourse(files);
  for (const [id, inside] of Object.entries(problems))
    course.write({ [`problems/s/${id}.ts`]: problemFile(inside) });
  const result = await exportQuiz({ cwd: course.root, set: "s", to, variants: 4, ...options });
  const bytes = readFileSync(course.path(`out/s/quiz-${to}.${to === "moodle" ? "xml" : "zip"}`));
  const questions = to === "moodle" ? moodleQuestions(bytes.toString()) : canvasQuestions(bytes);
  return { ...result, course, bytes, questions, said: result.warnings.join("\n") };
}
