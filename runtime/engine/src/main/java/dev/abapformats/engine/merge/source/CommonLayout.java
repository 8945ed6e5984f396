package dev.abapformats.engine.merge.source;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.engine.compare.SourceLayout;
import dev.abapformats.engine.merge.rules.Three;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives three versions one layout, so that a line which one side only laid out anew is no edit to the merge. */
public final class CommonLayout {
    private CommonLayout() {}

    /** Each line is laid out as the side has it that changed its layout; if both did, as ours. */
    public static Three<AbapObject> of(Three<AbapObject> objects) {
        Three<Map<String, String>> bases = objects.map(
                side -> SourceLayout.spelledLike(objects.base(), side).sources());
        Map<String, String> sources = new HashMap<>(bases.base());
        sources.replaceAll((role, text) -> {
            Three<String[]> lines =
                    bases.map(base -> base.getOrDefault(role, text).split("\n", -1));
            return IntStream.range(0, lines.base().length)
                    .mapToObj(at -> lines.map(side -> side[at]).agreedOrOurs())
                    .collect(Collectors.joining("\n"));
        });
        AbapObject base = objects.base().withSources(sources);
        return objects.map(side -> SourceLayout.spelledLike(side, base));
    }
}
