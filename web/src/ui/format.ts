const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

const withMinus = (text: string) => text.replace("-", "−");

/** 10⁻⁵ for −5. */
export function formatPower(exponent: number): string {
  const digits = [...String(Math.abs(exponent))].map((digit) => SUPERSCRIPTS[Number(digit)]).join("");
  return `10${exponent < 0 ? "⁻" : ""}${digits}`;
}

/** A number to so many significant digits: 0.0123, 4100 or 1.2×10⁻⁹. Whole numbers stay exact. */
export function formatNumber(value: number, digits = 3): string {
  if (Number.isNaN(value)) return "not a number";
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "−∞";
  const size = Math.abs(value);
  if (Number.isInteger(value) && size < 1e7) return withMinus(String(value));
  if (size >= 1e-3 && size < 1e5) return withMinus(String(Number(value.toPrecision(digits))));
  const [mantissa, exponent] = value.toExponential(digits - 1).split("e");
  return `${withMinus(String(Number(mantissa)))}×${formatPower(Number(exponent))}`.replace(/^(−?)1×/, "$1");
}

/** A convergence factor, to three decimals as the literature gives it, and to more where it is near 1. */
export function formatFactor(value: number): string {
  const gap = Math.abs(1 - value);
  if (gap >= 1e-9 && gap < 0.00095) return value.toFixed(Math.ceil(-Math.log10(gap / 0.95)));
  // Round-off must not turn 1/16 into 0.062, nor the factor of an exact method into 1.6×10⁻¹⁵.
  if ((value >= 1e-3 && value < 10) || value < 1e-12) return (value + 1e-12).toFixed(3);
  return formatNumber(value, value >= 10 && value < 1e5 ? 3 : 2);
}

export function formatSeconds(seconds: number): string {
  return seconds < 1 ? `${formatNumber(seconds * 1000, 2)} ms` : `${formatNumber(seconds)} s`;
}

/** "1 cycle", "9 cycles". */
export function count(number: number, noun: string): string {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}

/** 2/3 for the link's 0.6666666666666666. It reads back as the same number. */
export function asFraction(text: string): string {
  const value = Number(text);
  for (let denominator = 3; denominator <= 100 && text.length > 15; denominator++) {
    const numerator = Math.round(value * denominator);
    if (numerator / denominator === value) return `${numerator}/${denominator}`;
  }
  return text;
}
