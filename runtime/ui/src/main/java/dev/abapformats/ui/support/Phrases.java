package dev.abapformats.ui.support;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IResource;

/** Small pieces of the texts that users read. */
public final class Phrases {
    private Phrases() {}

    /** A resource as the workspace's views name it. */
    public static String of(IResource resource) {
        return resource.getFullPath().makeRelative().toString();
    }

    /** A finding in one line, with its object, place and cause. */
    public static String of(Diagnostic finding) {
        String file = finding.line() > 0 ? finding.file() + ":" + finding.line() : finding.file();
        String subject = finding.name().isEmpty() || finding.severity() == Severity.ERROR
                ? finding.type() + " " + finding.name() + " " + file
                : finding.type() + " " + finding.name();
        return subject.isBlank() ? finding.message() : subject.strip() + ": " + finding.message();
    }

    /** A value with each of its members on a line. */
    public static String of(Value value) {
        return switch (value) {
            case Text text -> text.value();
            case Struct struct ->
                struct.members().entrySet().stream()
                        .map(member -> member.getKey() + ":" + nested(of(member.getValue())))
                        .collect(Collectors.joining("\n"));
            case ValueList list ->
                list.items().stream()
                        .map(item -> "- " + of(item).replace("\n", "\n  "))
                        .collect(Collectors.joining("\n"));
            default -> value.toString();
        };
    }

    private static String nested(String text) {
        return text.contains("\n") ? "\n  " + text.replace("\n", "\n  ") : " " + text;
    }
}
