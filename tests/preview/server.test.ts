import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { createServer } from "node:net";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../support/course.js";
import { serve, sumCourse } from "./serving.js";

/** Not `fetch`, which would tidy the path and the headers. */
async function ask(url, path, options = {}) {
  const [response] = await once(request(url, { path, ...options }).end(), "response");
  return {
    status: response.statusCode,
    headers: response.headers,
    body: (await response.toArray()).join(""),
  };
}

test("answers only the page itself, and serves no file from the disk", async () => {
  const { url } = await serve(sumCourse(), "--port", "0", "--roster", "class.csv");
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const { port } = new URL(url);

  for (const headers of [{}, { host: `localhost:${port}` }, { "sec-fetch-site": "same-origin" }]) {
    const reply = await ask(url, "/view", { headers });
    expect(reply.body).toContain("Placeholder 1");
    expect(reply.headers["cache-control"]).toBe("no-store");
  }
  const policy = (await ask(url, "/")).headers["content-security-policy"];
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toContain("unsafe");

  for (const headers of [
    { host: `school.example:${port}` },
    { host: `localhost.school.example:${port}` },
    { origin: "https://school.example" },
    { origin: "null" },
    { "sec-fetch-site": "cross-site" },
    { "sec-fetch-site": "same-site" },
  ]) {
    for (const path of ["/", "/view", "/changes", "/sheet.pdf?student=1"])
      expect((await ask(url, path, { headers })).status).toBe(403);
  }
  for (const path of [
    "/class.csv",
    "/../class.csv",
    "/problems/s/1-sum.ts",
    "/data.csv?student=1&file=class.csv",
    "/sheet.pdf?student=9",
  ])
    expect((await ask(url, path)).status).toBe(404);
  expect((await ask(url, "/view", { method: "POST" })).status).toBe(405);
});

test("moves on from a usual port that is taken, but not from one that was asked for", async () => {
  const course = sumCourse();
  const [first, second] = await Promise.all([serve(course), serve(course)]);
  expect(second.url).not.toBe(first.url);

  const other = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => void other.close());
  await once(other, "listening");
  const { port } = other.address();
  expect(course.run("preview", "s", "--serve", "--port", String(port))).toEqual({
    status: 1,
    stdout: "",
    stderr: `Error: Port ${port} is in use by another program. Choose another, or leave out --port.\n`,
  });
});

test.each([
  ["s --port 5000", 2, "Add --serve"],
  ["s --serve --port 70000", 2, "--port needs a whole number"],
  ["s --serve --roster class.csv --copies 2", 2, "not both"],
  ["t --serve", 1, 'There is no set "t"'],
  ["s --serve --roster clas.csv", 1, 'Did you mean "class.csv"'],
  ["s --serve --roster class.csv --student nobody", 1, "No student has"],
])("preview %s is an ordinary error", (line, status, message) => {
  const run = sumCourse().run("preview", ...line.split(" "));
  expect(run).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
});

test("servePreview listens on loopback alone, prints nothing, and leaves nothing running once closed", () => {
  const script = `
    const { servePreview } = await import(${JSON.stringify(pathToFileURL(`${ROOT}dist/index.js`))});
    const { url, close } = await servePreview({ set: "s", roster: "class.csv", port: 0 });
    const servers = process._getActiveHandles().filter((handle) => handle.listening);
    console.log(...servers.map((server) => server.address().address));
    await fetch(url + "changes");
    const { status } = await fetch(url + "sheet.pdf?student=2");
    await close();
    console.log(status, await fetch(url).catch(() => "closed"));`;
  const options = { cwd: sumCourse().root, encoding: "utf8", timeout: 60_000 } as const;
  const run = spawnSync(process.execPath, ["--input-type=module", "-e", script], options);
  expect(run).toMatchObject({ status: 0, stdout: "127.0.0.1\n200 closed\n", stderr: "" });
});
