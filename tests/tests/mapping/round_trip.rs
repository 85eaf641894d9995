//! What goes out reads back, in every naming style.

use dispatch_core::EnumMapping;

macro_rules! styles {
    ($($test:ident: $style:literal => $expected:literal,)*) => {$(
        #[test]
        fn $test() {
            #[derive(Debug, Clone, Copy, PartialEq, EnumMapping)]
            #[mapping(all, exact: str, rename_all = $style)]
            #[mapping(loose: str, rename_all = $style, ignore_case, trim, strip_prefix = "Pre", prefix = "X_", suffix = "-é")]
            #[allow(non_camel_case_types)]
            enum Name { HTTPError, Utf8Text, V2, A, PreApproved, snake_name, r#type, ÉtéChaud }

            // Users store these strings, so they are pinned here.
            assert_eq!(Name::ALL.map(|name| name.to_exact()).join(" "), $expected);
            let mut random = fastrand::Rng::with_seed(7);
            for _ in 0..500 {
                let name = Name::ALL[random.usize(..Name::ALL.len())];
                assert_eq!(Name::try_from_exact(name.to_exact()), Ok(name));
                assert_eq!(Name::try_from_loose(&disguise(name.to_loose(), &mut random)), Ok(name));
                let damaged = damage(name.to_exact(), &mut random);
                assert_eq!(Name::try_from_exact(&damaged).ok(), Name::ALL.into_iter().find(|name| name.to_exact() == damaged));
            }
        }
    )*};
}

styles! {
    lowercase: "lowercase" => "httperror utf8text v2 a preapproved snake_name type étéchaud",
    uppercase: "UPPERCASE" => "HTTPERROR UTF8TEXT V2 A PREAPPROVED SNAKE_NAME TYPE ÉTÉCHAUD",
    pascal: "PascalCase" => "HttpError Utf8Text V2 A PreApproved SnakeName Type ÉtéChaud",
    camel: "camelCase" => "httpError utf8Text v2 a preApproved snakeName type étéChaud",
    snake: "snake_case" => "http_error utf8_text v2 a pre_approved snake_name type été_chaud",
    screaming_snake: "SCREAMING_SNAKE_CASE" => "HTTP_ERROR UTF8_TEXT V2 A PRE_APPROVED SNAKE_NAME TYPE ÉTÉ_CHAUD",
    kebab: "kebab-case" => "http-error utf8-text v2 a pre-approved snake-name type été-chaud",
    screaming_kebab: "SCREAMING-KEBAB-CASE" => "HTTP-ERROR UTF8-TEXT V2 A PRE-APPROVED SNAKE-NAME TYPE ÉTÉ-CHAUD",
}

/// The key in random ASCII case, between random white space.
fn disguise(key: &str, random: &mut fastrand::Rng) -> String {
    let (before, after) = (" \t".repeat(random.usize(..3)), "\r\n".repeat(random.usize(..3)));
    let letters = key
        .chars()
        .map(|letter| if random.bool() { letter.to_ascii_uppercase() } else { letter.to_ascii_lowercase() });
    before + &letters.collect::<String>() + &after
}

/// The key with one character replaced.
fn damage(key: &str, random: &mut fastrand::Rng) -> String {
    let mut letters: Vec<char> = key.chars().collect();
    let position = random.usize(..letters.len());
    letters[position] = random.alphanumeric();
    letters.into_iter().collect()
}
