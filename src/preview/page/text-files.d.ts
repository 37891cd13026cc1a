// The bundler puts the page's files into the package as text.
declare module "*.html" {
  const text: string;
  export default text;
}
declare module "*.css" {
  export { default } from "*.html";
}
declare module "*.browser.js" {
  export { default } from "*.html";
}
