package dev.abapformats.api.diagnostics;

/**
 * Why something was lost or assumed. It is the same for every object that it happens to, so reports group by it.
 *
 * @param id a stable word for programs, such as {@code original-language}
 * @param topic what {@code words} are about, if that is a larger thing such as "screens"; or else the same words
 * @param words what an ABAP developer calls it, without a full stop
 * @param risk a sentence on how the object behaves differently in a system; empty if it does not
 * @param remedy a sentence on what to do about it; empty if nothing is known
 */
public record Cause(String id, String topic, String words, String risk, String remedy) {
    /** A cause that is a topic of its own, with no risk and no remedy. */
    public static Cause of(String id, String words) {
        return new Cause(id, words, words, "", "");
    }

    /** A copy with other words, on the same topic. */
    public Cause withWords(String other) {
        return new Cause(id, topic.equals(words) ? other : topic, other, risk, remedy);
    }

    /** A copy with a risk. */
    public Cause withRisk(String sentence) {
        return new Cause(id, topic, words, sentence, remedy);
    }

    /** A copy with a remedy. */
    public Cause withRemedy(String sentence) {
        return new Cause(id, topic, words, risk, sentence);
    }
}
