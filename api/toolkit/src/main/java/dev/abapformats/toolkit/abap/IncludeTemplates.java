package dev.abapformats.toolkit.abap;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Set;
import java.util.zip.CRC32;

/** Recognises the comment that a system puts into each new local include of a class. */
public final class IncludeTemplates {
    /** The CRC-32 of each wording that some release uses. Any other comment is someone's own. */
    private static final Set<Long> CHECKSUMS = Set.of(
            0x3DFF5054L,
            0x53ED7B74L,
            0x68B40148L,
            0x739E809AL,
            0x8D12D7D2L,
            0x99F97AC4L,
            0xC0FB3B1FL,
            0xC5E2A100L,
            0xD06F0CE5L,
            0xF06AC021L);

    private static final int LONGEST = 4000;

    private IncludeTemplates() {}

    /** Whether an include holds nothing but that comment, or nothing at all. */
    public static boolean isUntouched(String include) {
        if (!include.startsWith("*\"*") || include.length() > LONGEST) {
            return include.isBlank();
        }
        CRC32 checksum = new CRC32();
        checksum.update(
                include.strip().replaceFirst("(?<=for public class) \\S+", "").getBytes(UTF_8));
        return CHECKSUMS.contains(checksum.getValue());
    }
}
