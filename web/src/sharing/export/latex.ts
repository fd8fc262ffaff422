import type { TableData } from "../../ui/figures.ts";

const IN_TEXT: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  // After the `\\` that ends a row, these would be read as its arguments.
  "[": "{[}",
  "*": "{*}",
  ...Object.fromEntries([..."#$%&_{}"].map((sign) => [sign, `\\${sign}`])),
};

/** Each sign, and the command that sets it in mathematics. pdfLaTeX knows none of these as text. */
const IN_MATHEMATICS = new Map(
  `αalpha βbeta γgamma δdelta εvarepsilon ηeta θtheta κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau φvarphi
   ωomega ΔDelta ΣSigma ΩOmega ∇nabla ∂partial ∞infty ×times ·cdot ±pm ≤le ≥ge ≈approx ≠ne →to ‖| √surd`
    .split(/\s+/)
    .map((entry) => [entry.slice(0, 1), `\\${entry.slice(1)}`]),
);

/** A table that needs no package. A comment gives the link that it came from. */
export function toLatex({ columns, rows }: TableData, caption: string, link: string): string {
  const line = (row: (string | number)[]) => `    ${row.map(cell).join(" & ")} \\\\`;
  const lines = [
    `% Multigrid Lab: #${link}`,
    "\\begin{table}",
    "  \\centering",
    `  \\caption{${text(caption)}}`,
    `  \\begin{tabular}{${"l".padEnd(columns.length, "r")}}`,
    ...["    \\hline", line(columns), "    \\hline", ...rows.map(line), "    \\hline"],
    "  \\end{tabular}",
    "\\end{table}",
  ];
  return `${lines.join("\n")}\n`;
}

function cell(value: string | number): string {
  if (typeof value === "string") return text(value);
  if (Number.isNaN(value)) return "--";
  if (!Number.isFinite(value)) return value > 0 ? "$\\infty$" : "$-\\infty$";
  const size = Math.abs(value);
  if (Number.isInteger(value) && size < 1e7) return `$${value}$`;
  if (size >= 1e-3 && size < 1e3) return `$${value.toPrecision(4)}$`;
  const [mantissa, exponent] = value.toExponential(3).split("e");
  return `$${mantissa} \\times 10^{${Number(exponent)}}$`;
}

function text(plain: string): string {
  return plain.replace(/[⁰¹²³⁴-⁹⁻]+|[₀-₉]+|\s+|./gu, (signs) => {
    const digits = signs.normalize("NFKD").replace("−", "-");
    if (/^\s/.test(signs)) return " ";
    if (/^[⁰¹²³⁴-⁹⁻]/.test(signs)) return `$^{${digits}}$`;
    if (/^[₀-₉]/.test(signs)) return `$_{${digits}}$`;
    const mathematics = "<>|−".includes(signs) ? digits : IN_MATHEMATICS.get(signs);
    return mathematics ? `$${mathematics}$` : (IN_TEXT[signs] ?? signs);
  });
}
