/** Users' text in LaTeX, using only what a minimal TeX Live has. */
import { printable } from "../../src/support/html.js";
import type { Label, Term } from "../notation.js";

const COMMANDS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  '"': "\\textquotedbl{}",
  "'": "\\textquotesingle{}",
  "`": "\\textasciigrave{}",
  "≤": "$\\le$",
  "−": "$-$",
};

const GREEK = `α alpha β beta γ gamma δ delta ε varepsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda μ mu ν nu ξ xi
  π pi ρ rho ς varsigma σ sigma τ tau υ upsilon φ varphi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi
  Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega`;

export function texLabel(label: Label): string {
  return label.map((part) => (typeof part === "string" ? texText(part) : texTerm(part))).join("");
}

/**
 * The preamble that lets pdfLaTeX read every character of `body`. A Greek letter is set in mathematics, and any other
 * character that the fonts lack is printed as its code in a frame. Copying either from the PDF gives the character.
 */
export function texFallbacks(body: string): string[] {
  const characters = [...new Set(body.match(/[^\0-~]/gu))];
  if (characters.length === 0) return [];
  return [
    "\\newcommand\\codeglyph[2]{{\\fboxsep=.4pt\\fboxrule=.2pt%",
    "  \\fbox{\\ttfamily\\tiny\\shortstack{#1\\\\[-2pt]#2}}}}",
    "\\newcommand\\fallback[4]{\\ifcsname u8:\\detokenize{#1}\\endcsname\\else",
    "  \\DeclareUnicodeCharacter{#2}{\\leavevmode",
    "  \\pdfliteral page{/Span<</ActualText<FEFF#3>>>BDC}#4\\pdfliteral page{EMC}}\\fi}",
    ...characters.map(fallback),
  ];
}

function fallback(character: string): string {
  const hex = (code: number): string => code.toString(16).toUpperCase().padStart(4, "0");
  const code = hex(character.codePointAt(0) as number);
  const utf16 = character.split("").map((unit) => hex(unit.charCodeAt(0)));
  const greek = GREEK.match(new RegExp(`${character} (\\w+)`, "u"))?.[1];
  const glyph = greek ? `$\\${greek}$` : `\\codeglyph{${code.slice(0, -2)}}{${code.slice(-2)}}`;
  return `\\fallback{${character}}{${code}}{${utf16.join("")}}{${glyph}}`;
}

function texText(text: string): string {
  return printable(text)
    .normalize("NFC")
    .replace(/[\\^~<>"'`≤−#$%&_{}]/g, (character) => COMMANDS[character] ?? `\\${character}`)
    .replace(/([-,])(?=\1)/g, "$1{}"); // Doubled, these would join into a dash or a quotation mark.
}

function texTerm({ letter, sub, sup }: Term): string {
  const base = letter
    .replace(/(.)\u0302/, "\\hat{$1}")
    .replace(/(.)\u0303/, "\\tilde{$1}")
    .replace("δ", "\\delta");
  const raised = sup === undefined ? "" : `^{${sup}}`;
  const lowered = sub === undefined ? "" : `_{\\mbox{\\small ${texText(sub)}}}`;
  return `$${base}${raised}${lowered}$`;
}
