package dev.abapformats.toolkit.text;

/** An XML parser turns each CR into LF, so those that are data become character references first. */
final class CarriageReturns {
    private CarriageReturns() {}

    static String keep(String xml) {
        if (xml.indexOf('\r') < 0) {
            return xml;
        }
        if (TextFiles.startsWithCrLf(xml)) {
            return TextFiles.withLf(xml);
        }
        StringBuilder kept = new StringBuilder(xml.length());
        int depth = 0;
        int at = 0;
        while (at < xml.length()) {
            String piece = xml.substring(at, endOfPiece(xml, at));
            at += piece.length();
            if (piece.startsWith("<![CDATA[")) {
                piece = piece.replace("\r", "]]>&#13;<![CDATA[");
            } else if (!piece.startsWith("<")) {
                piece = depth > 0 ? piece.replace("\r", "&#13;") : piece;
            } else if (!piece.startsWith("<!") && !piece.startsWith("<?") && !piece.endsWith("/>")) {
                depth += piece.startsWith("</") ? -1 : 1;
            }
            kept.append(piece);
        }
        return kept.toString();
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
