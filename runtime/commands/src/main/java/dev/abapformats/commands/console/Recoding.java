package dev.abapformats.commands.console;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;

/**
 * Shows UTF-8 on a terminal that has another encoding. A character that the terminal lacks is spelled out, as JSON
 * would, so that two different texts never look alike.
 */
public final class Recoding extends FilterOutputStream {
    private static final Map<Character, String> SIGNS = Map.of('→', "->", '×', "x", '·', ".", '…', "...");

    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
    private final CharsetEncoder terminal;
    private ByteBuffer unfinished = ByteBuffer.allocate(0);

    private Recoding(OutputStream out, Charset charset) {
        super(out);
        terminal = charset.newEncoder();
    }

    /** The stream itself if the encoding is UTF-8, or unknown. So too for ASCII, which only says that no locale is set. */
    public static OutputStream of(OutputStream out, String encoding) {
        Charset charset;
        try {
            charset = Charset.forName(encoding);
        } catch (IllegalArgumentException unknown) {
            return out;
        }
        boolean passes = charset.equals(StandardCharsets.UTF_8) || charset.equals(StandardCharsets.US_ASCII);
        return passes || !charset.canEncode() ? out : new Recoding(out, charset);
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        unfinished = ByteBuffer.allocate(unfinished.remaining() + length)
                .put(unfinished)
                .put(bytes, offset, length)
                .flip();
        CharBuffer text = CharBuffer.allocate(unfinished.remaining());
        utf8.decode(unfinished, text, false);
        StringBuilder shown = new StringBuilder();
        for (text.flip(); text.hasRemaining(); ) {
            char c = text.get();
            if (c < 0x80 || terminal.canEncode(c)) {
                shown.append(c);
            } else {
                shown.append(SIGNS.getOrDefault(c, "\\u" + HexFormat.of().toHexDigits(c)));
            }
        }
        out.write(shown.toString().getBytes(terminal.charset()));
    }
}
