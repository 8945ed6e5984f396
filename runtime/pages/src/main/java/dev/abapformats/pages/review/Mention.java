package dev.abapformats.pages.review;

/**
 * Something that changed, as a card's header names it and leads to it.
 *
 * @param noun such as "method"; empty for what an object has only once, such as its definition
 */
public record Mention(String noun, String name) {
    static Mention of(String noun, String name) {
        return name.isEmpty() ? new Mention("", noun) : new Mention(noun, name);
    }

    /** What the page's script looks for. */
    public String anchor() {
        return noun + " " + name;
    }
}
