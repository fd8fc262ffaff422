//! Random links over every key of the table of options.

use experiment::{Group, Kind, Link, Setting, options, resolve};

/// SplitMix64.
pub struct Random(pub u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let bits = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        (bits ^ (bits >> 31)) as usize % bound
    }

    fn word(&mut self, words: &str) -> String {
        let words: Vec<_> = words.split(' ').collect();
        words[self.below(words.len())].into()
    }

    fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.below(101) as f64 / 100.0
    }

    fn value(&mut self, setting: &Setting, dimension: usize) -> String {
        if !setting.choices.is_empty() && (setting.kind == Kind::Choice || self.below(3) > 0) {
            return setting.choices[self.below(setting.choices.len())].value.into();
        }
        match setting.kind {
            Kind::Flag => self.word("0 1 1"),
            Kind::Integer { .. } if ["n", "ny", "nz"].contains(&setting.key) => self.cells(dimension),
            Kind::Integer { min, max } => (min + self.below((max - min).min(7) as usize + 1) as u32).to_string(),
            Kind::Number { min, max, .. } if self.below(12) == 0 => [min, max][self.below(2)].to_string(),
            Kind::Number { slider: Some(slider), .. } if slider.logarithmic => {
                format!("{:.2e}", self.between(slider.min.ln(), slider.max.ln()).exp())
            }
            Kind::Number { slider: Some(slider), .. } => format!("{:.2}", self.between(slider.min, slider.max)),
            Kind::Number { max, .. } if max <= 1.0 => self.word("1e-3 1e-8 1e-14 0.25"),
            Kind::Number { .. } => self.word("0.1 0.5 1.5 2 3 8"),
            Kind::Sweeps { .. } => self.word("0 1 2 3 0,2 2,0 1,0,3"),
            Kind::Formula if setting.key == "reaction" => self.word("u u^3 -6*exp(u) -9*exp(u) log(u) sqrt(u) 1/u abs(u) 10*u*exp(u) x*u"),
            Kind::Formula if setting.key == "domain" => self.word("x-y 0.1-(x-0.5)^2-(y-0.5)^2 sin(9*x)*sin(9*y) -1 1 abs(x-0.5)-0.2 0.001-abs(y-0.5)"),
            Kind::Formula => self.word(
                "1 0 -1 x 1+x 2+sin(7*x) exp(x+y) 1+999*(x>0.5) abs(x-0.3) 1/x log(x) sqrt(x-0.5) 1e200 1e-200 x==0.5 \
                 delta(x-0.5) x*y*z x-0.5 1+u^2",
            ),
            Kind::Boundaries => (0..dimension).map(|_| self.word("DD DD DN ND NN PP RR DR RN")).collect(),
            Kind::Coarsening => self.word("x,full y,x,full x,y full,x xy,z,full x,x,x,x,y"),
            Kind::Stencil => self.word("-1,2,-1 -1,3,-2 1,-4,6,-4,1 -1,-1,-1;-1,8,-1;-1,-1,-1 -1,0,-1;0,4,0;-1,0,-1 0,1,0;1,1,1;0,1,0 1"),
            Kind::Strokes => self.word("1,0.2,0.5,0.5 -3,0.01,0,0,1,1"),
            _ => String::new(),
        }
    }

    fn cells(&mut self, dimension: usize) -> String {
        self.word(["4 5 8 12 33 64 100 256", "4 5 6 7 8 8 9 10 12 16 16 17 20", "4 4 5 6 8"][dimension - 1])
    }

    /// A small experiment in which about a fifth of the keys that apply are changed.
    pub fn link(&mut self) -> String {
        let given = std::env::var("WITH").unwrap_or_default();
        let is_given = |key| given.split('&').any(|pair| pair.split('=').next() == Some(key));
        let dimension = [1, 2, 2, 2, 2, 3][self.below(6)];
        let mut link = Link::parse(&format!("dim={dimension}&n={}&{given}", self.cells(dimension)));
        for setting in
            options().into_iter().filter(|setting| setting.group != Group::Page && setting.key != "dim")
        {
            // The keys of the first view shape an experiment most.
            if self.below(if setting.advanced { 7 } else { 2 }) > 0 || is_given(setting.key) {
                continue;
            }
            let (resolved, value) = (resolve(&link.to_string()), self.value(setting, dimension));
            let is_idle = resolved.idle.contains(&format!("{}={value}", setting.key));
            if resolved.applies.contains(&setting.key) && (!is_idle || self.below(10) == 0) {
                link.set(setting.key, &value);
            }
        }
        link.to_string()
    }

    /// Such an experiment with data, in which the data, the coefficient and the lengths are scaled by up to twelve
    /// orders of magnitude. Most keep the default tolerance.
    pub fn scaled_link(&mut self) -> String {
        let mut link = Link::parse(&self.link());
        if link.get("rhs") == "0" {
            link.set("rhs", &self.word("1 1+x sin(7*x)"));
        }
        for keys in [
            &["rhs", "boundary", "solution"][..],
            &["coefficient"],
            &["lx", "ly", "lz"],
            &["robin"],
            &["jump"],
        ] {
            let reach = if keys[0] == "lx" { 5 } else { 12 };
            let power = self.below(2 * reach + 1) as i32 - reach as i32;
            for key in keys.iter().filter(|_| keys[0] == "rhs" || power % 3 != 0) {
                match (*key, link.get(key).to_owned()) {
                    ("robin" | "jump" | "lx" | "ly" | "lz", _) => link.set(key, &format!("1e{power}")),
                    (_, value) if !value.is_empty() => link.set(key, &format!("1e{power}*({value})")),
                    _ => {}
                }
            }
        }
        link.set("cycles", "");
        if self.below(4) > 0 {
            link.set("tol", "");
        }
        link.to_string()
    }
}
