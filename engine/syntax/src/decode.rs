//! Turns the bytes of a file into text.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// How many bytes are looked at to recognise UTF-16 that has no byte-order mark.
const SAMPLE_LENGTH: usize = 512;

/// Reads UTF-8 or UTF-16, with or without a byte-order mark, and anything else as Windows-1252.
pub fn decode(bytes: Vec<u8>) -> String {
    let marked = Encoding::for_bom(&bytes).map(|(encoding, _)| encoding);
    if let Some(encoding) = marked.or_else(|| unmarked_utf16(&bytes)) {
        return encoding.decode_with_bom_removal(&bytes).0.into_owned();
    }
    String::from_utf8(bytes)
        .unwrap_or_else(|error| WINDOWS_1252.decode_without_bom_handling(error.as_bytes()).0.into_owned())
}

/// Programs are mostly ASCII, which in UTF-16 leaves every other byte zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let (units, _) = bytes[..bytes.len().min(SAMPLE_LENGTH)].as_chunks::<2>();
    let mostly_zero =
        |side: usize| units.iter().filter(|unit| unit[side] == 0 && unit[1 - side] != 0).count() > units.len() / 2;
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|&(side, _)| mostly_zero(side)).map(|(_, encoding)| encoding)
}

#[cfg(test)]
mod tests {
    use super::decode;

    const TEXT: &str = "price('Zürich', '€5').\r\n";

    #[test]
    fn unicode_is_read_with_and_without_a_mark() {
        for marked in [TEXT.to_owned(), format!("\u{feff}{TEXT}")] {
            assert_eq!(decode(marked.encode_utf16().flat_map(u16::to_le_bytes).collect()), TEXT);
            assert_eq!(decode(marked.encode_utf16().flat_map(u16::to_be_bytes).collect()), TEXT);
            assert_eq!(decode(marked.into_bytes()), TEXT);
        }
    }

    #[test]
    fn other_bytes_are_windows_1252() {
        assert_eq!(decode(b"price('Z\xfcrich', '\x805').\r\n".to_vec()), TEXT);
    }

    #[test]
    fn short_files_are_utf8() {
        assert_eq!(decode(Vec::new()), "");
        assert_eq!(decode(b"a".to_vec()), "a");
    }
}
