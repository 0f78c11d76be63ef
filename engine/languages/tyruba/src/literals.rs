//! The values of numbers and strings. Each function takes a token's decoded text, and may say what is wrong with it.

pub(crate) fn integer(text: &str) -> Result<i32, String> {
    let digits = text.trim_start_matches('-');
    let too_large = |_| format!("`{text}` does not fit in an integer, which has 32 bits");
    if text.ends_with(['l', 'L']) {
        Err("there are no long integers; leave out the `L`".to_owned())
    } else if let Some(hexadecimal) = digits.strip_prefix("0x").or(digits.strip_prefix("0X")) {
        let value = u32::from_str_radix(hexadecimal, 16).map_err(too_large)?.cast_signed();
        Ok(if digits == text { value } else { value.wrapping_neg() })
    } else if digits.starts_with('0') && (digits != text || digits.contains(['8', '9'])) {
        Err(format!("`{text}` is not an integer; leave out the {}", if text == "-0" { "sign" } else { "leading zero" }))
    } else {
        text.parse().map_err(too_large)
    }
}

pub(crate) fn float(text: &str) -> Result<f32, String> {
    text.trim_end_matches(['f', 'F', 'd', 'D']).parse().map_err(|_| format!("`{text}` is not a number"))
}

pub(crate) fn string(text: &str) -> Result<String, String> {
    let mut characters = text[1..text.len() - 1].chars();
    let mut value = String::with_capacity(text.len());
    while let Some(character) = characters.next() {
        value.push(match (character, (character == '\\').then(|| characters.next()).flatten()) {
            (_, Some('n')) => '\n',
            (_, Some('t')) => '\t',
            (_, Some(kept @ ('\\' | '"' | '\'' | 'b' | 'r' | 'f' | '0'..='7'))) => kept,
            (_, Some(other)) => return Err(format!("`\\{other}` is not an escape; write `\\\\` for a backslash")),
            (plain, None) => plain,
        });
    }
    Ok(value)
}
