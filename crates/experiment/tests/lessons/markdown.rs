//! Markdown and TeX as a lecturer types them, and the lessons of earlier releases.

use experiment::lessons::{ProseBlock, ProsePiece, blocks, check, mathml, read};

use super::lesson;

/// The structure of a text, with `kind(…)` around everything but plain words.
fn outline(text: &str) -> String {
    fn inline(pieces: &[ProsePiece]) -> String {
        let piece = |piece: &ProsePiece| match piece.kind {
            "words" => piece.text.clone(),
            "link" | "claim" => format!("{}({} → {})", piece.kind, inline(&piece.pieces), piece.target),
            kind if piece.pieces.is_empty() => format!("{kind}({})", piece.text),
            kind => format!("{kind}({})", inline(&piece.pieces)),
        };
        pieces.iter().map(piece).collect()
    }
    fn nested(blocks: &[ProseBlock]) -> String {
        let block = |block: &ProseBlock| {
            let number = block.number.map_or(String::new(), |number| number.to_string());
            format!("{}{number}({}{})", block.kind, inline(&block.pieces), nested(&block.blocks))
        };
        blocks.iter().map(block).collect()
    }
    nested(&blocks(text, &mut |line, message| panic!("{text}:{line}: {message}")))
}

#[test]
fn ordinary_markdown_is_read() {
    for (text, expected) in [
        ("1. a\n2. b\n   - c\n   - d", "item1(a)item2(bitem(c)item(d))"),
        ("3. a\n\n   b\n\n4. c", "item3(aparagraph(b))item4(c)"),
        (
            "| a | b |\n|---|--:|\n| $|x|$ | [1](cell:a:b c) |",
            "table(row(cell(a)cell(b))row(cell(math(|x|))cell(claim(1 → cell:a:b c))))",
        ),
        ("```c\n# $a\n\nb[i](x) < 1\n```", "code(code(# $a\n\nb[i](x) < 1))"),
        ("a\n\n    b = 1\n    c < 2", "paragraph(a)code(code(b = 1\nc < 2))"),
        ("`$x` and ``a ` $b``", "paragraph(code($x) and code(a ` $b))"),
        ("**a $x$ *b* [1](cycles)**", "paragraph(strong(a math(x) emphasis(b) claim(1 → cycles)))"),
        (
            "[a $x$](https://example.org/a_(b) \"Title\")",
            "paragraph(link(a math(x) → https://example.org/a_(b)))",
        ),
        (
            "<https://example.org> [a][B]\n\n[b]: https://example.org/b",
            "paragraph(link(https://example.org → https://example.org) link(a → https://example.org/b))",
        ),
        ("> a\n> $$\n> x\n> $$", "quote(paragraph(a display(  x  )))"),
        ("#### A ~~b~~\n\n---", "heading4(A struck(b))rule()"),
        ("<div>\n*a* <script>b</script>", "paragraph(<div> emphasis(a) <script>b</script>)"),
    ] {
        assert_eq!(outline(text), expected);
    }
}

#[test]
fn formulas_are_found_in_every_usual_delimiter() {
    for (text, expected) in [
        (r"\(a_1\) $ b*c $ \[d = e\] $$f$$", "math(a_1) math( b*c ) display(d = e) display(f)"),
        ("$$\nr = f\n- Au\n$$", "display( r = f - Au )"),
        (r"$\text{for $x$ small}$ $2 $ a", r"math(\text{for $x$ small}) math(2 ) a"),
        (r"\[Au\]", "display(Au)"),
        ("a\n\n    $$x$$", "a)paragraph(display(x)"),
        (r"\[\begin{matrix} a \\[2pt] b \end{matrix}\]", r"display(\begin{matrix} a \\[2pt] b \end{matrix})"),
        (
            "\\begin{align}\n a &= b \\label{x}\n\\end{align} \\eqref{x}",
            r"display(\begin{align}  a &= b \label{x} \end{align}) math(\eqref{x})",
        ),
        // These brackets and dollars stand for themselves.
        (r"\[1\] on \[0, 1\] costs \$5, as \[a](b) does", "[1] on [0, 1] costs $5, as [a](b) does"),
    ] {
        assert_eq!(outline(text), format!("paragraph({expected})"));
    }
}

#[test]
fn formulas_are_set_as_tex_sets_them() {
    for (tex, expected) in [
        (r"\mathbf{u_h}", "<msub><mi>𝐮</mi><mi>𝐡</mi></msub>"),
        (r"\sqrt[3]{x}", "<mroot><mi>x</mi><mn>3</mn></mroot>"),
        (r"\begin{pmatrix} 1 & 2 \end{pmatrix}", "<mtd><mn>1</mn></mtd><mtd><mn>2</mn></mtd>"),
        (r"\text{if $x$ or a_b}", "<mi>x</mi><mtext>\u{a0}or\u{a0}a_b</mtext>"),
        (r"\text{<b>}", "<mtext>&lt;b&gt;</mtext>"),
        (r"a \tag{7}", "(7)"),
        (r"\begin{split} a &= \mbox{b} \end{split}", "<mtext>b</mtext>"),
        (r"\begin{aligned} a &= \textstyle b \\ &' \end{aligned}", "</mtd></mtr><mtr><mtd"),
        (r"\begin{matrix} \color{red} a & b \end{matrix}", "</mtd><mtd><mi>b</mi></mtd>"),
        (r"\begin{eqnarray} a &=& \hdots \end{eqnarray}", "<mo>=</mo><"),
        (r"a \\ b", "</mtr><mtr>"),
        (r"\sum_{\substack{a \\ b}}", "</mtr><mtr>"),
        (r"\begin{align} a \label{x} & b \nonumber \\[2pt] c \end{align}", "(1)"),
        (r"\begin{array}{c|c} \hline a & 1 \\ \hline & \left(b\right) \end{array}", "<mn>1</mn></mtd>"),
        ("50% + x", "<mi>x</mi>"),
        (r"\boxed{x}", "border-top"),
        (r"\textcolor{red}{x}", "color:#F"),
    ] {
        let found = mathml(tex, false).unwrap();
        assert!(found.contains(expected), "{found}");
    }
    // Equations are numbered through a whole lesson.
    let equation = "\\begin{equation} a \\end{equation}";
    let read = read(&lesson(&format!("## A\nlink:\n\n{equation}\n## B\n\n{equation}")));
    assert!(read.steps[1].text[0].pieces[0].mathml.as_ref().unwrap().contains("(2)"));
}

#[test]
fn a_broken_formula_is_a_fault_on_its_own_line() {
    for (text, line, cause) in [
        ("$\\frac{1}$", 0, "Expected argument"),
        ("a\n$$\nb \\\\\n\\omgea\n$$", 3, "\\omgea"),
        ("$$\na\n$$ b\n\\(c^\\)", 3, "Expected argument"),
        ("- a\n- b\n  - $\\left( c$", 2, "\\right"),
        ("| a |\n|---|\n| $x_a_b$ |", 2, "Duplicate"),
        ("a\n\\begin{align}\nb", 1, "has no \\end{align}"),
        ("\\begin{itemize} a \\end{itemize}", 0, "Unknown environment"),
        ("\\[ a\n\nb", 0, "never closed"),
        ("$$\\begin{matrix} \\frac{1} & 2 \\end{matrix}$$", 0, "lacks its argument"),
        ("$$\\begin{matrix} x^ \\\\ 2 \\end{matrix}$$", 0, "lacks its argument"),
        ("a[^1]\n\n[^1]: note", 2, "footnotes"),
        ("\\(a", 0, "never closed"),
        ("\\eqref{x}", 0, "label"),
        ("### Is $\\frac{1}$?", 0, "Expected argument"),
        ("### Q\n- [x] a\n- [ ] $\\frac{1}$", 2, "Expected argument"),
    ] {
        let mistakes = read(&lesson(&format!("## A\nlink:\n\n{text}"))).mistakes;
        assert!(
            matches!(&mistakes[..], [only] if only.line == 8 + line && only.message.contains(cause)),
            "{text}: {mistakes:?}"
        );
    }
}

#[test]
fn prices_are_no_formula_and_tex_outside_a_formula_gets_a_note() {
    let read = read(&lesson(
        "## A\nlink:\n\nIt costs $5 or $10.\n\nA \\textbf{word}.\n\nA `\\command` and a \\* sign.",
    ));
    assert!(read.mistakes[0].line == 8 && read.mistakes[0].message.contains("dollar sign"));
    let notes: Vec<_> = read.notes.iter().filter(|note| note.message.contains("only in a formula")).collect();
    assert!(matches!(notes[..], [only] if only.line == 10));
}

#[test]
fn deep_nesting_fits_the_stack_of_the_page() {
    let reading = std::thread::Builder::new().stack_size(900_000).spawn(|| {
        for unit in [
            "{", "\\hat", "\\not", "\\sqrt", "\\frac1", "\\left(", "x^{", "\\bf ", "\\boxed", "\\text{",
            "\\bm",
        ] {
            for count in [33, 50, 100, 3990 / unit.len()] {
                _ = mathml(&format!("{}x", unit.repeat(count)), true);
            }
        }
        for unit in [">", "- ", "*a **b ", "[", ">     "] {
            let text = lesson(&format!("## A\nlink:\n\n{}$x$", unit.repeat(5000)));
            assert!(serde_json::to_string(&read(&text)).unwrap().contains('x'));
        }
    });
    reading.unwrap().join().unwrap();
}

/// The commands without an argument that the first release of the format listed.
const RELEASED_COMMANDS: &str = r"
    \alpha \beta \gamma \delta \epsilon \varepsilon \zeta \eta \theta \vartheta \iota \kappa \lambda \mu \nu
    \xi \pi \rho \varrho \sigma \tau \phi \varphi \chi \psi \omega \ell \Gamma \Delta \Theta \Lambda \Xi \Pi
    \Sigma \Phi \Psi \Omega \nabla \partial \infty \cdot \times \pm \mp \circ \ast \oplus \otimes \sum \prod
    \int \cup \cap \setminus \le \leq \ge \geq \ne \neq \approx \sim \simeq \equiv \propto \ll \gg \lesssim
    \to \gets \leftarrow \rightarrow \mapsto \Rightarrow \implies \iff \in \notin \subset \forall \perp \top
    \prime \dots \ldots \cdots \langle \rangle \lfloor \rfloor \lceil \rceil \mid \lvert \rvert \lVert \rVert
    \| \{ \} \% \sin \cos \tan \cot \sinh \cosh \tanh \arctan \exp \log \ln \min \max \sup \inf \lim \det \dim
    \ker \, \; \! \quad \qquad";

#[test]
fn the_commands_and_habits_of_the_first_release_still_work() {
    let others = r"\hat{a} \widehat{a} \tilde{a} \widetilde{a} \bar{a} \overline{a} \dot{a} \frac12 \tfrac12 \dfrac12 \sqrt2
        \left(a\right) \text{a} \mathrm{a} \operatorname{a} \mathbf{a} \mathcal{A} \mathbb{A}";
    for command in RELEASED_COMMANDS.split_whitespace().chain(others.split_whitespace()) {
        assert_eq!(mathml(&format!("x {command} y"), false).err(), None, "{command}");
    }
    // A lesson could be indented as a whole, and a sentence could break before any word.
    let text = lesson(
        "## A\nlink: n=8\n\nIt has four\npoints: two are *coarse*.\n\n- One\n- Two\n### Q\n- [x] - 1\n- [ ] 1. *a*",
    );
    let read = read(&text.lines().flat_map(|line| ["        ", line, "\n"]).collect::<String>());
    let kinds: Vec<_> = read.steps[0].text.iter().map(|block| block.kind).collect();
    assert_eq!((&kinds[..], &read.mistakes[..]), (&["paragraph", "item", "item"][..], &[][..]));
    let options = &read.steps[0].question.as_ref().unwrap().options;
    assert_eq!((&*options[0][0].text, &*options[1][0].text, options[1][1].kind), ("- 1", "1. ", "emphasis"));
}

#[test]
fn released_lesson_files_open_whole() {
    // The steps, the claims and the sum of the claims' lines are those that the release reported.
    for (text, expected) in [
        (include_str!("released/omega.md"), (4, 14, 734)),
        (include_str!("released/two-grid.md"), (6, 13, 1097)),
        (include_str!("released/recap-harder.md"), (3, 6, 210)),
        (include_str!("released/nonlinear.md"), (6, 16, 1460)),
    ] {
        let report = check(text);
        assert_eq!((report.faults(), &report.notes), (vec![], &vec![]));
        let lines: usize = report.claims.iter().map(|claim| claim.line).sum();
        assert_eq!((report.steps, report.claims.len(), lines), expected, "{}", report.title);
    }
}
