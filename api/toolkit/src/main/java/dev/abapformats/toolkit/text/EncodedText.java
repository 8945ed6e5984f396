package dev.abapformats.toolkit.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;

/** A text that a cell holds as UTF-8 in base64. */
public final class EncodedText {
    private EncodedText() {}

    /** The text, with LF line ends; empty if the cell is, or holds anything else. */
    public static Optional<String> decode(String cell) {
        try {
            ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(cell.replace("\n", "")));
            return Optional.of(TextFiles.withLf(
                            StandardCharsets.UTF_8.newDecoder().decode(bytes).toString()))
                    .filter(text -> !text.isEmpty());
        } catch (IllegalArgumentException | CharacterCodingException noText) {
            return Optional.empty();
        }
    }

    /** The cell for a text. An earlier cell stays if it differs only in its line ends. */
    public static String encode(String text, String earlier) {
        return decode(earlier).equals(Optional.of(text))
                ? earlier.replace("\n", "")
                : Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
    }
}
