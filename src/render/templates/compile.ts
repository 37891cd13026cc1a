// Compiles a Handlebars template so that every value goes through our escaping and every slip has a line.
import Handlebars from "handlebars";
import { fixed } from "../../answers/number/numeric.js";
import { InputError, messageOf } from "../../support/errors.js";
import { suggestion } from "../../support/phrases.js";
import { hideLiterals, reveal, unclosedTag } from "./braces.js";
import type { Scope } from "./scope.js";

type Node = hbs.AST.Node;
type Call = hbs.AST.MustacheStatement | hbs.AST.BlockStatement | hbs.AST.SubExpression;

const OWN_HELPERS = {
  eq: (a: unknown, b: unknown): boolean => String(a) === String(b),
  fixed: (value: unknown, decimals: unknown): unknown =>
    value === "" ? "" : fixed(Number(value), Number(decimals)),
};
const HELPERS = ["each", "if", "unless", "with", "lookup", ...Object.keys(OWN_HELPERS)];

function callOf(helper: string, params: readonly unknown[], { loc }: Node): hbs.AST.MustacheStatement {
  const path = { type: "PathExpression", data: false, depth: 0, parts: [helper], original: helper, loc };
  return { type: "MustacheStatement", path, params, escaped: false, loc } as hbs.AST.MustacheStatement;
}

function literal(value: number | string, { loc }: Node): unknown {
  return { type: typeof value === "number" ? "NumberLiteral" : "StringLiteral", value, original: value, loc };
}

function nameOf({ path }: Call): string {
  return "original" in path ? String(path.original) : "";
}

function checkHelpers(call: Call, file: string): void {
  const name = nameOf(call);
  if (call.params.length > 0 && !HELPERS.includes(name)) {
    const remedy = name.includes(".")
      ? "Write a name with a space in square brackets: student.[First name]."
      : suggestion(name, HELPERS);
    throw new InputError(`There is no helper "${name}". ${remedy}`, { file, line: call.loc.start.line });
  }
  for (const param of call.params) if (param.type === "SubExpression") checkHelpers(param as Call, file);
}

/** Puts a call of `$line` before each tag, and `$show` around each value. */
function instrument(program: hbs.AST.Program | undefined, file: string): void {
  if (!program) return;
  program.body = program.body.flatMap((node): hbs.AST.Statement[] => {
    if (node.type === "ContentStatement") {
      const content = node as hbs.AST.ContentStatement;
      content.value = reveal(content.value);
      return [node];
    }
    const mark = callOf("$line", [literal(node.loc.start.line, node)], node);
    const call = node as hbs.AST.BlockStatement;
    if (node.type.endsWith("Statement") && "path" in node) checkHelpers(call, file);
    instrument(call.program, file);
    instrument(call.inverse, file);
    // Handlebars expects the block of an `{{else if}}` to stand alone.
    if ("chained" in program && program.chained) return [node];
    if (node.type !== "MustacheStatement") return [mark, node];
    const value = call.params.length > 0 ? { ...call, type: "SubExpression" } : call.path;
    return [mark, callOf("$show", [value, literal(nameOf(call), node)], node)];
  });
}

function parse(hidden: string, file: string): hbs.AST.Program {
  const unclosed = unclosedTag(hidden);
  if (unclosed)
    throw new InputError(`"${unclosed.text}" is never closed. End the name with }}.`, {
      file,
      line: unclosed.line,
    });
  try {
    return Handlebars.parse(hidden);
  } catch (thrown) {
    const message = reveal(messageOf(thrown));
    const line = Number(/on line (\d+)| - (\d+):\d+$/.exec(message)?.slice(1).find(Boolean) ?? 1);
    const [, opened, closed] = /^(\S+) doesn't match (\S+)/.exec(message) ?? [];
    const what = opened
      ? `{{#${opened}}} is closed by {{/${closed}}}. Close it with {{/${opened}}}.`
      : message.includes("got 'EOF'")
        ? "A block is never closed. Each {{#each}} needs its {{/each}}, and each {{#if}} its {{/if}}."
        : `Handlebars cannot read this tag. Check its brackets and quotes.\n  ${message.split("\n").slice(1, 3).join("\n  ")}`;
    throw new InputError(what, { file, line });
  }
}

/** A function that fills the template in. `show` writes one value, or gives `undefined` if it cannot. */
export function compileTemplate(
  source: string,
  file: string,
  isLatex: boolean,
): (scope: Scope, show: (value: unknown) => string | undefined) => string {
  const program = parse(hideLiterals(source, isLatex, HELPERS), file);
  instrument(program, file);
  const template = Handlebars.compile(program, { noEscape: true });
  return (scope, show) => {
    let line = 1;
    const helpers = {
      ...OWN_HELPERS,
      $line: (number: number): string => {
        line = number;
        return "";
      },
      $show: (value: unknown, name: string): string => {
        const shown = value === undefined || value === null ? undefined : show(value);
        if (shown !== undefined) return shown;
        const isGroup = typeof value === "object" && value !== null;
        throw new InputError(
          isGroup
            ? `"${name}" holds several things. Go through them with {{#each ${name}}}.`
            : `There is no "${name}" here. Check the name.`,
        );
      },
    };
    try {
      return template(scope, { helpers });
    } catch (thrown) {
      if (thrown instanceof InputError && thrown.place) throw thrown;
      throw new InputError(messageOf(thrown), { file, line });
    }
  };
}
