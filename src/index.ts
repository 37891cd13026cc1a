// The package: what problem files import, and every command as a function.

export type { AnswerSpread } from "./check/answer-spread.js";
export type { ProblemReport } from "./check/check-problem.js";
export type { Finding } from "./check/findings.js";
export { type CheckOptions, type CheckResult, check } from "./commands/check.js";
export { type GenerateOptions, type GenerateResult, generate } from "./commands/generate.js";
export { type GradeOptions, type GradeResult, grade } from "./commands/grade.js";
export { type InitOptions, type InitResult, init } from "./commands/init.js";
export { type ListedProblem, type ListedSet, list } from "./commands/list.js";
export { type NewProblemOptions, type NewProblemResult, newProblem } from "./commands/new-problem.js";
export { type PreviewOptions, type PreviewResult, preview } from "./commands/preview.js";
export { type LivePreview, type ServeOptions, servePreview } from "./commands/serve.js";
export type { AnswerOptions, FractionOptions } from "./dsl/answers.js";
export * from "./dsl/index.js";
export type { Mistake } from "./dsl/mistakes.js";
export type { ChoiceOptions } from "./dsl/multiple-choice.js";
export type { NumericOptions } from "./dsl/numeric.js";
export type { Choice, Parameter } from "./dsl/parameter.js";
export type { PhraseOptions } from "./dsl/phrase.js";
export type { PlotOptions } from "./dsl/plot.js";
export type { DataTable, Drawn, Problem, ProblemDefinition, Wording } from "./dsl/problem.js";
export type { PickGroup, ProblemSet, SetDefinition } from "./dsl/problem-set.js";
export type { Answer, Markdown, Showable, Tex, Visual } from "./dsl/snippets.js";
export type { FigureOptions, Shape } from "./dsl/visuals.js";
export type { ClassOptions, CommonOptions, Remarks, SetOptions } from "./setup/options.js";
export { InputError, type Place, UsageError } from "./support/errors.js";
export type { Reporter } from "./support/reporter.js";
