package dev.abapformats.adt.objects;

import dev.abapformats.adt.files.Node;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Accounts for the values of a document that no mapping took. One that is not known to be derived is authored. */
final class Surplus {
    /** Links, hints for an editor, and the words for values that were taken. */
    private static final Pattern PRESENTATION = Pattern.compile(
            "(^|/)(link|valueHelps|syntaxConfiguration|packageRef|containerRef|subPackages|lockModules)([/@].*)?$"
                    + "|@(uri|sourceUri|descriptionTextLimit|granularity|encoding|is\\w*(Editable|Visible)|\\w+[_a-z][dD]escription)$"
                    + "|^@(type|language|releaseSupported|allowedAction)$|^include@\\w+$|MaxLength$|supportsLoggingAssessment$"
                    + "|(Ref|ref|Package|Component|Layer|Definition|messageClass)@(type|description|packageName)$|^secondaryKeys/.*@language$");

    private static final Pattern ADMINISTRATIVE = Pattern.compile(
            "(?i)@(responsible|masterSystem|version|(last)?(changed|created|modified)\\w*|bindingCreated)$");

    /** What the source says too, or what other objects say. */
    private static final Pattern DERIVED = Pattern.compile(
            "^@(final|abstract|visibility|sharedMemoryEnabled|hasTests|constructorGenerated|source_type|contextRefCount|activeUnicodeCheck"
                    + "|fixPointArithmetic|implementation_type)$|^(superClassRef|interfaceRef|rootEntityRef|contextRef|packageInterfaces|binding/implementation)[/@]"
                    + "|@documented$|appendExists$");

    /** Flags that no other format would write while they are off. */
    private static final Set<String> INITIAL = Set.of("false", "0");

    private Surplus() {}

    static List<Leftover> of(String file, Node document) {
        Map<String, List<Value>> authored = new LinkedHashMap<>();
        Set<String> omitted = new LinkedHashSet<>();
        document.forEachLeft((path, value) -> {
            if (ADMINISTRATIVE.matcher(path).find()) {
                omitted.add("users, systems and time stamps");
            } else if (PRESENTATION.matcher(path).find()) {
                omitted.add("links and hints for ADT's editors");
            } else if (DERIVED.matcher(path).find() || INITIAL.contains(value)) {
                omitted.add("attributes that follow from the source, or are initial");
            } else {
                authored.computeIfAbsent(path, any -> new ArrayList<>()).add(new Text(value));
            }
        });
        List<Leftover> leftovers = new ArrayList<>();
        omitted.forEach(
                what -> leftovers.add(new Leftover(Leftover.Kind.DERIVED, file, document.name(), what, Struct.EMPTY)));
        authored.forEach((path, values) -> leftovers.add(new Leftover(
                Leftover.Kind.AUTHORED,
                file,
                path,
                "ADT's " + path,
                values.size() == 1 ? values.get(0) : new ValueList(values))));
        return leftovers;
    }
}
