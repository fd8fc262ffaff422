//! Links that went through mail or chat.

use experiment::{Experiment, Link, holds_link, host_query};

use super::{canonical, fix, refused};

const CLEAN: &str =
    "v=1&n=64&solution=exp(y+sin(x))&smoother=gauss-seidel&omega=0.8&pre=1,3&cycle=W&title=A%20%26%20B";
const PAGE: &str = "https://example.org/lab/index.html";

fn escaped(text: &str) -> String {
    let escape = |byte: u8| match byte {
        b'-' | b'.' => char::from(byte).to_string(),
        _ if byte.is_ascii_alphanumeric() => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    };
    text.bytes().map(escape).collect()
}

#[test]
fn mangled_links_give_the_clean_link() {
    let url = format!("{PAGE}#{CLEAN}");
    for text in [
        CLEAN.to_owned(),
        format!("#{CLEAN}"),
        format!("?{CLEAN}"),
        format!("#/{CLEAN}&"),
        url.clone(),
        format!("index.html#{CLEAN}"),
        format!("file:///C:/My Lab/a=b&c/index.html#{CLEAN}"),
        format!("{PAGE}?{CLEAN}"),
        format!("{PAGE}%23{CLEAN}"),
        format!("{PAGE}#{}", escaped(CLEAN)),
        format!("{PAGE}#{}", escaped(&escaped(CLEAN))),
        escaped(&url),
        format!("https://mail.example/redirect?url={}&data=05", escaped(&url)),
        url.replace('+', "%2B").replace('(', "%28").replace(')', "%29").replace(',', "%2c"),
        url.replace('+', "%252B").replace("%20%26%20", "%2520%2526%2520"),
        url.replace('&', "&amp;"),
        url.replace('&', "&AMP;amp;"),
        url.replace('&', "&#38;"),
        url.replace('&', "&amp%3B"),
        url.replace('&', " & ").replace('=', " = "),
        url.replace('&', "%20&%20"),
        url.replace("gauss-seidel", "Gauss–Seidel").replace("omega", "OMEGA").replace("=W", "=w"),
        url.replace("v=1&", ""),
        url.replace('=', "=3D").replace("smoother", "smoo=\r\nther"),
        format!("{PAGE}?utm_source=mail&fbclid=x_1#{CLEAN}"),
        format!("{url}&utm_campaign=a%20b&gclid=1"),
        format!("{url}?utm_source=chat"),
        format!("{url}?embed=1"),
        format!("  <{url}>.\r\n"),
        format!("\"{url}\""),
        format!("({url})"),
        format!("[the lab]({url})"),
        format!("\u{feff}{}", url.replace('&', "\u{200b}&")),
    ] {
        assert_eq!(canonical(&text), CLEAN, "{text}");
        assert_eq!(Link::parse(&text).warnings(), [], "{text}");
    }
    assert_eq!(Experiment::from_link(&url.to_uppercase()), Experiment::from_link(CLEAN));
}

#[test]
fn a_line_break_or_a_space_may_fall_anywhere() {
    let url = format!("{PAGE}#{CLEAN}");
    for stray in ["\n", "\r\n", " ", "\r\n> ", "\n    "] {
        for at in 0..url.len() {
            let text = format!("{}{stray}{}", &url[..at], &url[at..]);
            assert_eq!(canonical(&text), CLEAN, "{text:?}");
        }
    }
}

#[test]
fn a_browser_escapes_the_strays_that_are_pasted_into_it() {
    let link = CLEAN.split("&title").next().unwrap();
    for stray in ["%20", "%0A", "%0D%0A"] {
        for at in 0..=link.len() {
            let text = format!("#{}{stray}{}", &link[..at], &link[at..]);
            assert_eq!(canonical(&text), link, "{text:?}");
        }
    }
}

#[test]
fn the_end_of_a_sentence_is_not_part_of_a_link() {
    for text in
        ["n=64&smoother=jacobi.", "smoother=jacobi&n=64,", "n=64&smoother=jacobi).", "n=64&smoother=jacobi>"]
    {
        assert_eq!(canonical(text), "v=1&n=64&smoother=jacobi", "{text}");
    }
    assert_eq!(canonical("omega=0.8."), "v=1&omega=0.8");
    assert_eq!(canonical("rhs=sin(x))."), "v=1&rhs=sin(x)");
}

#[test]
fn an_address_without_keys_is_the_default_experiment() {
    for text in
        ["", "#", "v=1", PAGE, "https://example.org/#", "index.html", "https://example.org/?utm_source=x"]
    {
        assert_eq!(canonical(text), "v=1", "{text}");
        assert_eq!(Link::parse(text).warnings(), [], "{text}");
    }
    assert_eq!(Experiment::from_link(""), Ok(Experiment::default()));
}

#[test]
fn typed_titles_keep_their_signs() {
    let link = Link::parse("#title=Why? 100% of #3, a+b=c&n=64");
    assert_eq!((link.get("title"), link.get("n")), ("Why? 100% of #3, a+b=c", "64"));
}

#[test]
fn unknown_repeated_and_idle_keys_get_warnings() {
    let link = Link::parse("smother=jacobi&n=32&n=64&eps=0.1&colour=red");
    let warnings: Vec<String> = link.warnings().into_iter().map(|warning| warning.message).collect();
    assert_eq!(
        warnings,
        [
            "The key “smother” is unknown, so it is ignored. Did you mean smoother?",
            "The link gives n twice. The last value is used.",
            "The key “colour” is unknown, so it is ignored.",
            "eps has no effect here. It applies when problem is anisotropic or convection.",
        ]
    );
    assert_eq!(link.experiment().unwrap().link(), "v=1&n=64");
}

#[test]
fn an_unknown_value_is_refused_with_the_nearest() {
    for (text, nearest) in [
        ("smoother=jacoby", "smoother=jacobi"),
        ("smoother=SOR", "smoother=gauss-seidel"),
        ("problem=poison", "problem=poisson"),
        ("coarse=Galerkine", "coarse=galerkin"),
        ("bc=neuman", "bc=neumann"),
        ("guess=randm", "guess=random"),
        ("flow=rotate", "flow=rotating"),
        ("view=residuals", "view=residual"),
    ] {
        let (key, value) = nearest.split_once('=').unwrap();
        let refusal = refused(text, &format!("Did you mean {value}?"));
        assert_eq!((refusal.key, fix(&refusal).as_str()), (Some(key), nearest));
    }
    refused("cycle=FMG", "fmg=1");
    refused("cycle=X", "Use V, W, F or none.");
}

#[test]
fn a_newer_version_is_refused_by_name() {
    refused("v=2&smoother=chebyshev", "version v=2, which needs a newer");
    refused("v=one", "“one” is not a version");
}

#[test]
fn a_cut_off_link_says_what_is_missing() {
    for (text, missing) in [
        ("v=", "cut off at “v”"),
        ("v=1&n=64&smoo", "cut off at “smoo”"),
        ("v=1&smoother", "cut off: the value of smoother is missing"),
        ("v=1&solution=", "cut off: the value of solution is missing"),
        ("v=1&smoother=jac", "may be cut off. Did you mean jacobi?"),
        ("v=1&smoother=jac…", "cut off"),
        ("v=1&n=64&omega=0.8...", "cut off"),
        ("v=1&solution=exp(y+sin(x", "cut off: a closing “)” is missing"),
        ("v=1&rhs=x%2", "cut off"),
        ("v=1&title=Gr%C3%B", "cut off"),
        ("v=1&tol=1e-", "cut off: its exponent is missing"),
        ("v=1&pre=1,", "cut off: a count is missing"),
        (
            "v=1&problem=stencil&stencil=0,-1,0;-1,4",
            "Row 2 of the stencil has 2 weights, but row 1 has 3. It may be cut off",
        ),
        ("v=1&paint=1,0.1,0.5", "cut off: a coordinate is missing"),
        ("v=1&pin1=v:1~smoother:", "pin1: The link is cut off"),
    ] {
        refused(text, missing);
    }
}

#[test]
fn the_query_is_the_hosts_but_for_a_link_in_it() {
    for host in
        ["embed=1", "v=3", "v=1", "embed", "verifier=a%2Bb%3D", "id=7&view=course&step=x", "utm_source=a"]
    {
        let alone = format!("{PAGE}?{host}");
        assert_eq!((holds_link(&alone), host_query(&alone).as_str()), (false, host));
        assert_eq!(canonical(&alone), "v=1");
        let mut addresses = vec![format!("{alone}#{CLEAN}")];
        if !host.starts_with("v=") {
            addresses.extend([format!("{alone}&{CLEAN}"), format!("{PAGE}?{CLEAN}&{host}#top")]);
        }
        for address in addresses {
            assert_eq!((holds_link(&address), host_query(&address).as_str()), (true, host), "{address}");
            assert_eq!((canonical(&address).as_str(), Link::parse(&address).warnings()), (CLEAN, vec![]));
        }
    }
    assert_eq!(canonical("?embed=minimal"), "v=1&embed=minimal");
    assert_eq!(host_query("?n=8#n=16"), "n=8");
}

#[test]
fn the_faults_of_a_link_in_the_query_still_show() {
    for (text, words) in [("?omega=9", "0.01 to 3"), ("?v=2&n=64", "newer"), ("?v=1&n=64&smoo", "cut off")] {
        assert!(Link::parse(text).experiment().unwrap_err().message.contains(words), "{text}");
    }
    assert!(Link::parse("?n=64&omgea=2").warnings()[0].message.contains("Did you mean omega?"));
}
