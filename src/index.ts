export { InputError, UsageError } from "./support/errors.js";
