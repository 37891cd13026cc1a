// A QTI 1.2 package for Canvas: one quiz, with a question group for each of ours.

import { createHash } from "node:crypto";
import { zipSync } from "fflate";
import { QuizHtml } from "../html.js";
import { eachQuestion, type Quiz } from "../quiz.js";
import { decimalText, type Xml, xmlText } from "../xml.js";
import { itemOf } from "./item.js";

/** A zip keeps local time, so this is the same in every time zone. */
const FIXED_TIME = new Date(2000, 0, 1);

function manifestOf(id: string, files: readonly string[]): Xml {
  const resource = (identifier: string, type: string, href: string): Xml => ({
    "@identifier": identifier,
    "@type": type,
    "@href": href,
    file: { "@href": href },
  });
  return {
    "@identifier": `${id}_manifest`,
    "@xmlns": "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1",
    metadata: { schema: "IMS Content", schemaversion: "1.1.3" },
    organizations: "",
    resources: {
      resource: [
        {
          ...resource(id, "imsqti_xmlv1p2", `${id}/${id}.xml`),
          "@href": undefined,
          dependency: { "@identifierref": `${id}_meta` },
        },
        resource(
          `${id}_meta`,
          "associatedcontent/imscc_xmlv1p1/learning-application-resource",
          `${id}/assessment_meta.xml`,
        ),
        ...files.map((file, at) => resource(`${id}_file${at + 1}`, "webcontent", file)),
      ],
    },
  };
}

export function canvasQuiz(quiz: Quiz): Uint8Array {
  const { style, groups } = quiz;
  // Canvas replaces an earlier import of the same identifier, so it stands for the set and its variants.
  const codes = groups.map(({ questions }) => questions.map(({ code }) => code));
  const id = `quiz${createHash("sha1")
    .update(JSON.stringify([quiz.name, codes]))
    .digest("hex")
    .slice(0, 16)}`;
  const files = new Map<string, Uint8Array>();
  const html = new QuizHtml(quiz.figures, (name, data) => {
    const path = `${id}_files/${name}`;
    files.set(path, data);
    return `%24IMS-CC-FILEBASE%24/${path}`;
  });
  const section = groups.map((group, place) => ({
    "@ident": `${id}_group${place + 1}`,
    "@title": group.title,
    selection_ordering: {
      selection: { selection_number: 1, selection_extension: { points_per_item: decimalText(group.points) } },
    },
    item: eachQuestion(quiz, group, (question) =>
      itemOf(question, `${id}_${question.code}`, group.points, html, quiz),
    ).flat(),
  }));
  const questestinterop = {
    "@xmlns": "http://www.imsglobal.org/xsd/ims_qtiasiv1p2",
    assessment: { "@ident": id, "@title": style.title, section: { "@ident": "root_section", section } },
  };
  const settings = {
    "@identifier": id,
    "@xmlns": "http://canvas.instructure.com/xsd/cccv1p0",
    title: style.title,
    description: html.blocks(quiz.instructions),
    // Each variant has its own order already, and Canvas would also shuffle what has to stay last.
    shuffle_answers: "false",
    quiz_type: "assignment",
    points_possible: decimalText(groups.reduce((sum, { points }) => sum + points, 0)),
    allowed_attempts: 1,
    available: "false",
  };
  const documents = {
    "imsmanifest.xml": { manifest: manifestOf(id, [...files.keys()]) },
    [`${id}/${id}.xml`]: { questestinterop },
    [`${id}/assessment_meta.xml`]: { quiz: settings },
  };
  const entries = Object.entries(documents).map(([path, root]) => [path, Buffer.from(xmlText(root))]);
  return zipSync(Object.fromEntries([...entries, ...files]), { mtime: FIXED_TIME });
}
