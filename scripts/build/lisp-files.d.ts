/** The text of a Lisp file. Vite knows such imports, and raw-text.mjs teaches them to the other builds. */
declare module "*.el?raw" {
  const text: string;
  export default text;
}
