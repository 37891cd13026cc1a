// What `init` and `new` write.

/** Where a course keeps a copy of our types, so that an editor has them with nothing installed. */
export const TYPES_FOLDER = ".problemsets/types";

/** The lines that keep student data out of git. */
export const IGNORED = [
  "/rosters/",
  "/grading/",
  "/out/",
  "*.csv",
  "*.xls",
  "*.xlsx",
  "!/problems/**/*.csv",
  "node_modules/",
  "/.problemsets/",
];

export function setText(title: string): string {
  return `import { defineProblemSet } from "problemsets";

export default defineProblemSet({ title: ${JSON.stringify(title)} });
`;
}

export function settingsText(course: string): string {
  return `import { defineProblemSet } from "problemsets";

// Settings for every set. A set's own index.ts can override them.
export default defineProblemSet({
  course: ${JSON.stringify(course)},
  paper: "a4", // or "letter"
  // A new term takes a new seed. It gives everyone new numbers, so change it only between terms.
  // seed: "second-term",
});
`;
}

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    noEmit: true,
    target: "ES2022",
    module: "ESNext",
    moduleResolution: "Bundler",
    allowImportingTsExtensions: true,
    allowJs: true,
    checkJs: true,
    skipLibCheck: true,
    paths: {
      problemsets: ["./node_modules/problemsets/dist/types/index.d.ts", `./${TYPES_FOLDER}/index.d.ts`],
    },
  },
  include: ["problems"],
};

const PLACEHOLDERS = ["Ada Example", "Bruno Sample", "Chloé Exemple", "Dmitri Placeholder", "Elif Muster"];

/** The files of every new course, by path. */
export const COURSE_FILES: Readonly<Record<string, string>> = {
  "tsconfig.json": `${JSON.stringify(TSCONFIG, null, 2)}\n`,
  ".gitignore": `# Student data stays out of git, so back up rosters/issued/ and grading/ in another way.\n${IGNORED.join("\n")}\n`,
  "README.md": `# This course

| Folder | Holds |
| --- | --- |
| \`problems/<set>/\` | a set's problems, in one file each or several to a file |
| \`rosters/\` | class lists, as your LMS or registrar exports them |
| \`rosters/issued/\` | the numbers handed out. **Back it up**: git ignores it, and marking needs it |
| \`templates/\` | Handlebars templates for layouts of your own |
| \`out/\` | sheets, keys and tables; safe to delete |

\`\`\`sh
problems new set1 speed
problems preview set1 --serve
problems check set1
problems generate set1
\`\`\`
`,
};

export const SAMPLE_ROSTER = `# These names are placeholders. Replace this file with your own class list.\nid,name,email\n${PLACEHOLDERS.map((name, index) => `sample${index + 1},${name},sample${index + 1}@example.edu`).join("\n")}\n`;
