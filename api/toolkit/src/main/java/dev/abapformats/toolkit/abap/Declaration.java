package dev.abapformats.toolkit.abap;

import java.util.List;

/**
 * How a class or interface declares one of its components.
 *
 * @param name its name, in upper case
 * @param kind what it is
 * @param section the section that it stands in; an interface has only a public one
 * @param statements its statement; for a structure or an enumeration, all from {@code BEGIN OF} to {@code END OF}
 * @param parameters the parameters and exceptions of a method or event, in order
 */
public record Declaration(
        String name,
        Component.Kind kind,
        ClassSource.Role section,
        List<Statement> statements,
        List<Parameter> parameters) {

    /**
     * A parameter or an exception.
     *
     * @param section the keyword that it follows, such as {@code IMPORTING} or {@code RAISING}
     * @param name its name, in upper case
     * @param wrapper the keyword around that name: {@code VALUE}, {@code REFERENCE}, {@code RESUMABLE}, or empty
     * @param typing the words that type it in upper case, such as {@code TYPE REF TO DATA}; empty if there are none
     * @param defaultValue its default as it is written, or empty
     * @param isOptional whether it is marked {@code OPTIONAL}
     */
    public record Parameter(
            String section, String name, String wrapper, String typing, String defaultValue, boolean isOptional) {

        /** Whether it is an exception, class-based or classic. */
        public boolean isException() {
            return section.equals("RAISING") || section.equals("EXCEPTIONS");
        }
    }

    /** Copies the lists. */
    public Declaration {
        statements = List.copyOf(statements);
        parameters = List.copyOf(parameters);
    }

    /** The statement that names the component. */
    public Statement head() {
        return statements.get(0);
    }

    /** What an outline keeps of it. */
    public Component component() {
        boolean isMethod = kind == Component.Kind.METHOD;
        return new Component(
                name,
                kind,
                kind == Component.Kind.ALIAS ? head().word(3) : "",
                isMethod && head().indexOf("FOR", "EVENT") > 1,
                isMethod && parameters.isEmpty() && head().indexOf("REDEFINITION") > 1,
                names(false),
                names(true));
    }

    private List<String> names(boolean ofExceptions) {
        return parameters.stream()
                .filter(parameter -> parameter.isException() == ofExceptions)
                .map(Parameter::name)
                .toList();
    }
}
