package dev.abapformats.toolkit.text;

/**
 * SAP leaves control characters in values unescaped. An XML parser turns a CR into LF and refuses most others, so those
 * that are data become character references first.
 */
final class ControlCharacters {
    private ControlCharacters() {}

    static String keep(String text) {
        String xml = TextFiles.startsWithCrLf(text) ? TextFiles.withLf(text) : text;
        if (!occursIn(xml)) {
            return xml;
        }
        StringBuilder kept = new StringBuilder(xml.length());
        int depth = 0;
        int at = 0;
        while (at < xml.length()) {
            String piece = xml.substring(at, endOfPiece(xml, at));
            at += piece.length();
            if (piece.startsWith("<![CDATA[")) {
                piece = escape(piece, "]]>", "<![CDATA[");
            } else if (!piece.startsWith("<")) {
                piece = depth > 0 ? escape(piece, "", "") : piece;
            } else if (!piece.startsWith("<!") && !piece.startsWith("<?") && !piece.endsWith("/>")) {
                depth += piece.startsWith("</") ? -1 : 1;
            }
            kept.append(piece);
        }
        return kept.toString();
    }

    // Every XML file passes here, and the quick compiler is faster on an array.
    @SuppressWarnings("LoopOverCharArray")
    private static boolean occursIn(String xml) {
        for (char c : xml.toCharArray()) {
            if (isControl(c)) {
                return true;
            }
        }
        return false;
    }

    private static String escape(String text, String before, String behind) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isControl(c)) {
                escaped.append(before).append("&#").append((int) c).append(';').append(behind);
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }

    private static boolean isControl(char c) {
        return c < ' ' && c != '\n' && c != '\t' && c != 0;
    }

    /** The end of the text, comment, CDATA section, instruction or tag that starts at an offset. */
    private static int endOfPiece(String xml, int start) {
        if (xml.charAt(start) != '<') {
            int next = xml.indexOf('<', start);
            return next < 0 ? xml.length() : next;
        }
        if (xml.startsWith("<!--", start)) {
            return behind(xml, "-->", start);
        }
        if (xml.startsWith("<![CDATA[", start)) {
            return behind(xml, "]]>", start);
        }
        if (xml.startsWith("<?", start)) {
            return behind(xml, "?>", start);
        }
        int at = start;
        while (at < xml.length() && xml.charAt(at) != '>') {
            char c = xml.charAt(at);
            at = c == '"' || c == '\'' ? behind(xml, String.valueOf(c), at + 1) : at + 1;
        }
        return Math.min(at + 1, xml.length());
    }

    private static int behind(String xml, String mark, int from) {
        int at = xml.indexOf(mark, from);
        return at < 0 ? xml.length() : at + mark.length();
    }
}
