// Writes wwwroot/radio.min.js. With --check, fails instead if that file is out of date.
// The result is committed so that building FormGen needs no Node.js.
import { readFileSync, writeFileSync } from "node:fs";
import { minify } from "terser";

const source = new URL("radio.js", import.meta.url);
const target = new URL("../wwwroot/radio.min.js", import.meta.url);
const { code } = await minify(readFileSync(source, "utf8"), { module: true, ecma: 2020 });
const minified = `${code}\n`;

if (!process.argv.includes("--check")) {
  writeFileSync(target, minified);
} else if (readFileSync(target, "utf8") !== minified) {
  console.error("radio.min.js does not match radio.js. Run `npm run build`.");
  process.exitCode = 1;
}
