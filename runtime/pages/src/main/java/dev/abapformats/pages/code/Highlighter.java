package dev.abapformats.pages.code;

import dev.abapformats.toolkit.abap.Syntax;
import dev.abapformats.toolkit.text.Resources;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the keywords, literals and comments of one version of a source, line after line. */
final class Highlighter {
    private static final Set<String> ABAP_KEYWORDS = keywords("abap-keywords.txt");
    private static final Set<String> CDS_KEYWORDS = keywords("cds-keywords.txt");

    /** A word after a selector, or before one or an equals sign, is a name however it is spelled. */
    private static final Pattern ABAP = Pattern.compile("(?<comment>^\\*.*+|\".*+)"
            + "|(?<literal>'[^']*+'?|`[^`]*+`?|\\|(?:[^|\\\\]++|\\\\.)*+\\|?|\\d++\\b)"
            + "|(?<annotation>##\\w++)"
            + "|[<>~!][\\w/-]++|[\\w/]++(?=~|[-=]>| ++= )|(?<word>[\\w/]++(?:-\\w++)*+)");

    private static final Pattern CDS = Pattern.compile("(?<comment>//.*+|--.*+|/\\*.*?(?:\\*/|$))"
            + "|(?<literal>'(?:[^'\\\\]++|\\\\.)*+'?|#\\w++|\\d++\\b)"
            + "|(?<annotation>@<?[\\w.]++)"
            + "|[.$]\\w++|(?<word>\\w++)");

    /** What a character belongs to. The value is its class in the style sheet. */
    enum Style {
        PLAIN(""),
        KEYWORD("k"),
        LITERAL("s"),
        COMMENT("c"),
        ANNOTATION("a");

        final String css;

        Style(String css) {
            this.css = css;
        }
    }

    private final Syntax syntax;
    private boolean inBlockComment;

    Highlighter(Syntax syntax) {
        this.syntax = syntax;
    }

    /** The style of each character of the next line. */
    Style[] next(String line) {
        Style[] styles = new Style[line.length()];
        Arrays.fill(styles, Style.PLAIN);
        if (syntax == Syntax.OTHER) {
            return styles;
        }
        int from = 0;
        if (inBlockComment) {
            inBlockComment = !line.contains("*/");
            from = inBlockComment ? line.length() : line.indexOf("*/") + 2;
            Arrays.fill(styles, 0, from, Style.COMMENT);
        }
        Matcher token = (syntax == Syntax.ABAP ? ABAP : CDS).matcher(line).region(from, line.length());
        boolean shouts = false;
        while (token.find()) {
            Style style = styleOf(token);
            if (style == Style.KEYWORD && syntax == Syntax.ABAP) {
                // After a keyword in upper case, a word in lower case is a name, as in DATA entity.
                boolean upper = Character.isUpperCase(line.charAt(token.start()));
                style = shouts && !upper ? Style.PLAIN : style;
                shouts |= upper;
            }
            Arrays.fill(styles, token.start(), token.end(), style);
            inBlockComment = syntax == Syntax.CDS
                    && token.group().startsWith("/*")
                    && !token.group().endsWith("*/");
        }
        return styles;
    }

    private Style styleOf(Matcher token) {
        if (token.start("word") >= 0) {
            Set<String> keywords = syntax == Syntax.ABAP ? ABAP_KEYWORDS : CDS_KEYWORDS;
            return keywords.contains(token.group().toLowerCase(Locale.ROOT)) ? Style.KEYWORD : Style.PLAIN;
        }
        if (token.start("comment") >= 0) {
            return Style.COMMENT;
        }
        if (token.start("literal") >= 0) {
            return Style.LITERAL;
        }
        return token.start("annotation") >= 0 ? Style.ANNOTATION : Style.PLAIN;
    }

    private static Set<String> keywords(String resource) {
        return Set.of(
                String.join(" ", Resources.lines(Highlighter.class, resource)).split(" "));
    }
}
