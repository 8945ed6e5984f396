package dev.abapformats.pages.words;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The place of a property, read from its path, such as {@code screens[0100].fields[X,text].group3}.
 *
 * @param language that of the translation; empty for the original
 * @param isOrder whether it is about the order of a list's items
 */
public record Place(String language, List<Step> steps, boolean isOrder) {
    /** A key may hold any character, so it ends at the first bracket that the next name or the end follows. */
    private static final Pattern STEP =
            Pattern.compile("\\G([^.\\[]++)(?:\\[(.*?)])?(?:\\.(?=[a-zA-Z])|$)", Pattern.DOTALL);

    private static final Pattern SOURCE = Pattern.compile("sources\\[([^]]+)](?:\\.(.+))?");
    private static final Pattern LANGUAGE = Pattern.compile("translations\\[([^]]+)]");
    private static final String ORDER = " (order)";

    /** A path that is not in this notation is one step. */
    public static Place of(String type, String path) {
        boolean isOrder = path.endsWith(ORDER);
        String rest = isOrder ? path.substring(0, path.length() - ORDER.length()) : path;
        String language = "";
        List<Step> steps = new ArrayList<>();
        Step at = Step.root(type);
        int end = 0;
        for (Matcher step = STEP.matcher(rest); step.find(); end = step.end()) {
            if (end == 0 && step.group(1).equals("translations") && step.group(2) != null) {
                language = step.group(2);
            } else {
                at = at.member(step.group(1));
                steps.add(step.group(2) == null ? at : at.item(step.group(2)));
            }
        }
        return end == rest.length() && !steps.isEmpty()
                ? new Place(language, steps, isOrder)
                : new Place("", List.of(Step.root(type).member(path)), false);
    }

    /** The path of a finding in words. An element or column of a file keeps its name. */
    public static String wordsForFinding(String type, String path) {
        Matcher source = SOURCE.matcher(path);
        if (source.matches()) {
            return SourcePlace.of(source.group(1) + (source.group(2) == null ? "" : ": " + source.group(2)))
                    .words();
        }
        Matcher language = LANGUAGE.matcher(path);
        if (language.matches()) {
            return "translation " + language.group(1);
        }
        Place place = of(type, path);
        // "GUI status MAIN" needs no "GUI statuses" before it.
        List<Step> fromItem =
                place.steps.stream().dropWhile(step -> !step.isItem()).toList();
        return !place.isDeclared()
                ? path
                : fromItem.isEmpty() ? place.words() : new Place(place.language, fromItem, place.isOrder).words();
    }

    /** Some steps as "screen 0100 › label X › modification group 3". */
    public static String words(List<Step> steps) {
        return steps.stream().map(Step::words).filter(words -> !words.isEmpty()).collect(Collectors.joining(" › "));
    }

    /** The whole place in words. */
    public String words() {
        return (language.isEmpty() ? "" : "translation " + language + " › ")
                + words(steps)
                + (isOrder ? " › order" : "");
    }

    /** Whether the type's vocabulary has the first step. */
    public boolean isDeclared() {
        return steps.getFirst().declared() != null;
    }
}
