package dev.abapformats.gcts.types.enhancement;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.abap.ClassSource;
import dev.abapformats.toolkit.mapping.Row;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** How gCTS stores a classic BAdI implementation: with a row for each method that says how it is implemented. */
public final class SxciStorage implements Storage {
    private static final String TABLE = "SXC_IMPSWH";
    private static final String METHODS = "methods";

    /** The class need not be in the repository. */
    @Override
    public void read(Input input) {
        input.tables().rows(TABLE).forEach(row -> input.hints().add(METHODS, "").set("name", row.get("METHO_NAME")));
    }

    @Override
    public void write(Output output) {
        Row implementation = output.tables().first("SXC_CLASS");
        String prefix = implementation.get("INTER_NAME") + "~";
        Optional<ClassSource> source = implementation.has("IMP_CLASS")
                ? output.writing()
                        .context()
                        .find(new ObjectKey("CLAS", implementation.get("IMP_CLASS")))
                        .flatMap(found -> ClassSource.split(found.sources().getOrDefault(AbapObject.MAIN, "")))
                : Optional.empty();
        Set<String> methods = new TreeSet<>();
        output.hints().list(METHODS).forEach(method -> methods.add(method.text("name")));
        source.ifPresent(found -> found.methods().keySet().stream()
                .filter(method -> method.startsWith(prefix))
                .forEach(method -> methods.add(method.substring(prefix.length()))));
        methods.forEach(
                method -> output.tables().add(TABLE).fillFrom(implementation).set("METHO_NAME", method));
    }
}
