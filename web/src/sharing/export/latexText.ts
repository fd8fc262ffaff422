// Plain text and numbers as LaTeX that compiles under any engine, with no package.

const commands = (list: string, wrap: (command: string) => string) =>
  Object.fromEntries(list.split(/\s+/).map((entry) => [entry.slice(0, 1), wrap(`\\${entry.slice(1)}`)]));

/** The default encoding lacks some letters of Europe. This one is always at hand. */
const inT1 = (latex: string) => `{\\fontencoding{T1}\\selectfont${latex}}`;

const SIGNS: Record<string, string> = {
  ...commands("## $$ %% && __ {{ }}", (command) => command),
  ...commands("\\textbackslash ^textasciicircum ~textasciitilde", (command) => `${command}{}`),
  // After the `\\` that ends a row, these would be read as its arguments.
  "[": "{[}",
  "*": "{*}",
  ...{ "<": "$<$", ">": "$>$", "|": "$|$", "−": "$-$", "′": "$'$" },
  ...commands(
    `"textquotedbl «guillemotleft »guillemotright ‹guilsinglleft ›guilsinglright „quotedblbase ‚quotesinglbase
     ðdh ÐDH þth ÞTH đdj ĐDJ ŋng ŊNG`,
    inT1,
  ),
  ...commands(
    `αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho
     σsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi
     ΩOmega ℓell ∇nabla ∂partial ∞infty ×times ·cdot ⋅cdot ±pm ≤le ≥ge ≈approx ≠ne →to ←gets ‖| √surd ∈in ∑sum`,
    (command) => `$${command}$`,
  ),
};

/** The combining accents. */
const ACCENTS = commands(
  "\u0300` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308\" \u030ar \u030bH \u030cv \u0323d \u0326textcommabelow \u0327c \u0328k",
  (command) => command,
);

/** What pdfLaTeX reads as it stands. */
const KNOWN = /[ -~ßæÆœŒøØłŁı¡¿–—‘’“”…§¶†‡•°€£¥©®™µ¼½¾÷‰]/;

/** Starts a choice between a letter, for the engines that read all of Unicode, and its stand-in. */
export const LACKING = "\\ifdefined\\Uchar";

export function text(plain: string): string {
  return plain.normalize().replace(/[⁰¹²³⁴-⁹⁻]+|[₀-₉]+|[\s\p{Cc}]+|./gu, (signs) => {
    const digits = signs.normalize("NFKD").replace("−", "-");
    if (/^[\s\p{Cc}]/u.test(signs)) return " ";
    if (/^[⁰¹²³⁴-⁹⁻]/.test(signs)) return `$^{${digits}}$`;
    if (/^[₀-₉]/.test(signs)) return `$_{${digits}}$`;
    return SIGNS[signs] ?? (KNOWN.test(signs) ? signs : letter(signs));
  });
}

function letter(sign: string): string {
  const [, base, marks = ""] = sign.normalize("NFD").match(/^([a-z])(.+)$/i) ?? [];
  const accent = ACCENTS[marks];
  if (!accent) return `{${LACKING} ${sign}\\else ${base ?? "?"}\\fi}`;
  const isAbove = marks < "\u0320";
  const accented = `${accent}{${isAbove && (base === "i" || base === "j") ? "\\" : ""}${base}}`;
  return accent === "\\k" ? inT1(accented) : accented;
}

/** A number to four digits. */
export function number(value: number): string {
  if (Number.isNaN(value)) return "--";
  if (!Number.isFinite(value)) return value > 0 ? "$\\infty$" : "$-\\infty$";
  const size = Math.abs(value);
  if (Number.isInteger(value) && size < 1e7) return `$${value}$`;
  if (size >= 1e-3 && size < 999.95) return `$${value.toPrecision(4)}$`;
  const [mantissa, exponent] = value.toExponential(3).split("e");
  return `$${mantissa} \\times 10^{${Number(exponent)}}$`;
}
