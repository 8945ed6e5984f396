package dev.abapformats.engine.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A place in an object, such as {@code fields[AMOUNT].length}. An item's key may hold any character. */
public record ModelPath(List<Step> steps) {
    /** The whole object. */
    public static final ModelPath ROOT = new ModelPath(List.of());

    /** A member of a structure by its name, or an item of a list by its key. */
    public record Step(String name, boolean isItem) {}

    public ModelPath {
        steps = List.copyOf(steps);
    }

    public ModelPath member(String name) {
        return resolve(new ModelPath(List.of(new Step(name, false))));
    }

    public ModelPath item(String key) {
        return resolve(new ModelPath(List.of(new Step(key, true))));
    }

    public ModelPath resolve(ModelPath below) {
        List<Step> all = new ArrayList<>(steps);
        all.addAll(below.steps);
        return new ModelPath(all);
    }

    public boolean isRoot() {
        return steps.isEmpty();
    }

    /** Whether one of the two places is the other, or lies within it. */
    public boolean overlaps(ModelPath other) {
        int shared = Math.min(steps.size(), other.steps.size());
        return steps.subList(0, shared).equals(other.steps.subList(0, shared));
    }

    /** The path as declarations spell it, without items: {@code fields.length}. */
    public String withoutItems() {
        return steps.stream().filter(step -> !step.isItem()).map(Step::name).collect(Collectors.joining("."));
    }

    /** The path as reports spell it. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (Step step : steps) {
            text.append(step.isItem() ? "[" + step.name() + "]" : (text.isEmpty() ? "" : ".") + step.name());
        }
        return text.toString();
    }
}
