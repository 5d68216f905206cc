import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Format } from '../format.js';
import { printableJson } from '../text.js';
import { reportData } from './report-data.js';

/** The build makes these of `page/`, and puts them beside the command. */
const asset = (name: string): string => readFileSync(new URL(name, import.meta.url), 'utf8');

const allowed = (text: string): string =>
  `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** One page that needs no other file. Its policy lets it run only its own script, and load nothing. */
export const html: Format = function* (run, { rules }) {
  const [script, style] = [asset('./report-page.js'), asset('./report-page.css')];
  const policy = `default-src 'none'; script-src ${allowed(script)}; style-src ${allowed(style)}`;
  yield `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>parrot-lint report</title>
<style>${style}</style>
</head>
<body>
<noscript>This report needs JavaScript.</noscript>
<script type="application/json" id="report">`;
  // With no `<` in it, no name or source text can end the element.
  yield printableJson(reportData(run, rules)).replaceAll('<', '\\u003c');
  yield `</script>\n<script>${script}</script>\n</body>\n</html>\n`;
};
