package dev.abapformats.toolkit.screens;

import dev.abapformats.api.model.Struct;

/** What follows from a field's attributes, whichever way they are stored. */
final class Attributes {
    static final String MODIFICATION = "dictionaryModification";

    /** The most characters of a text or template. */
    private static final int LONGEST_TEXT = 132;

    private Attributes() {}

    /** Whether it is a check box or radio button. */
    static boolean isBox(Struct field) {
        return is(field, "checkBox") || is(field, "radioButton");
    }

    /** Whether it shows a variable, and so has a template in place of a text. */
    static boolean hasTemplate(Struct field) {
        return is(field, "inputOutput")
                || is(field, "outputPushButton")
                || is(field, "outputFrame")
                || is(field, "okCode");
    }

    /** Whether the dictionary supplies its text or template. */
    static boolean followsDictionary(Struct field) {
        return field.flag("fromDictionary")
                && !field.text(MODIFICATION).equals("ownLabel")
                && !field.text(MODIFICATION).equals("modified");
    }

    /** Whether it has a text of its own, which D021T holds in each language. */
    static boolean hasOwnText(Struct field) {
        return !hasTemplate(field) && !followsDictionary(field) && (!isBox(field) || hasLabel(field));
    }

    /** Whether a box has a text beside it. Box and gap take two characters of its length. */
    static boolean hasLabel(Struct field) {
        return isBox(field) && field.number("length") > 2;
    }

    static boolean is(Struct field, String type) {
        return field.text("type").equals(type);
    }

    /** The template that it has, or else the plain one. */
    static String template(Struct field) {
        String own = field.text(followsDictionary(field) ? "dictionaryText" : "template");
        return own.isEmpty() ? underscores(field.number("length")) : own;
    }

    static Struct withTemplate(Struct field, String template) {
        return template.equals(underscores(field.number("length")))
                ? field
                : field.with(followsDictionary(field) ? "dictionaryText" : "template", template);
    }

    static String underscores(int count) {
        return "_".repeat(Math.max(0, Math.min(count, LONGEST_TEXT)));
    }
}
