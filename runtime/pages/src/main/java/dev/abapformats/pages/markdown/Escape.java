package dev.abapformats.pages.markdown;

import dev.abapformats.commands.pages.Wording;
import java.util.regex.Pattern;

/** Makes any text mean only itself, both in Markdown and in the HTML that Markdown allows. */
final class Escape {
    /** An underscore inside a word, as in most ABAP names, is no markup. */
    private static final Pattern MARKUP = Pattern.compile("[&<>\\\\`*\\[\\]|~$]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])");

    /** GitHub finds mentions, references, emoji and links in the rendered text, but not across elements. */
    private static final Pattern TRIGGER = Pattern.compile("@|(?<!&)#|:(?=\\S)|(?<=(?i:www))\\.");

    private Escape() {}

    static String text(String text) {
        return TRIGGER.matcher(entities(text)).replaceAll("<span>$0</span>");
    }

    static String code(String text) {
        return "<code>" + entities(text) + "</code>";
    }

    private static String entities(String text) {
        return MARKUP.matcher(Wording.visible(text))
                .replaceAll(found -> "&#" + (int) found.group().charAt(0) + ";");
    }
}
